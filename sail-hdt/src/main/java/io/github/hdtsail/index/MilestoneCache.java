package io.github.hdtsail.index;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the milestones of the large patterns that were paged last: at most 32 MiB, and far less unless each has a
 * million matches. Threads that want the same pattern share one walk. Safe for any number of threads.
 */
final class MilestoneCache {
    private static final int MAX_PATTERNS = 256;

    /** A shorter walk is repeated, so that many small patterns do not push out the large ones. */
    private static final int MIN_PLACES = 4 * Milestones.MIN_STRIDE;

    private final Map<Key, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    /** Returns the milestones of a pattern, from a walk of at most {@code places} places if they are not at hand. */
    Milestones get(long s, long p, long o, long graph, long places, Consumer<Milestones.Builder> walk) {
        Slot slot = places < MIN_PLACES ? new Slot() : slot(new Key(s, p, o, graph));
        return slot.get(places, walk);
    }

    private synchronized Slot slot(Key key) {
        Slot slot = slots.computeIfAbsent(key, unused -> new Slot());
        if (slots.size() > MAX_PATTERNS) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }

    private record Key(long subject, long predicate, long object, long graph) {}

    private static final class Slot {
        private @Nullable Milestones milestones;

        synchronized Milestones get(long places, Consumer<Milestones.Builder> walk) {
            if (milestones == null) {
                Milestones.Builder builder = new Milestones.Builder(places);
                walk.accept(builder);
                milestones = builder.build();
            }
            return milestones;
        }
    }
}

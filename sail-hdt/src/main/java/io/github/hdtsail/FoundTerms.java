package io.github.hdtsail;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.TermScanner;
import io.github.hdtsail.format.TermSearch;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.succinct.Bytes;
import java.util.Optional;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** The values that a term search finds. It holds the store only within a step, so it needs no closing. */
final class FoundTerms extends Spliterators.AbstractSpliterator<Value> {
    private final HDTStore store;
    private final ValueBridge values;
    private final TermSearch search;
    private final Bytes scratch = new Bytes();
    private @Nullable TermScanner scanner;
    private long @Nullable [] ids = {};
    private int next;

    FoundTerms(StatementSource source, TermSearch search) {
        super(Long.MAX_VALUE, ORDERED | NONNULL | IMMUTABLE);
        this.store = source.store();
        this.values = source.values();
        this.search = search;
    }

    @Override
    public boolean tryAdvance(Consumer<? super Value> action) {
        while (ids != null) {
            Value found = step(ids);
            if (found != null) {
                action.accept(found);
                return true;
            }
        }
        return false;
    }

    /** Returns the round's next value, or else runs the next round. */
    private @Nullable Value step(long[] round) {
        Optional<Value> found = store.read(() -> {
            if (next < round.length) {
                return Optional.of(value(round[next++]));
            }
            if (scanner == null) {
                scanner = new TermScanner(store.dictionary(), search);
            }
            ids = scanner.next();
            next = 0;
            return Optional.empty();
        });
        return found.orElse(null);
    }

    private Value value(long id) {
        Dictionary dictionary = store.dictionary();
        long predicate = id - dictionary.nodeCount();
        if (predicate <= 0) {
            return values.node(id, scratch);
        }
        return predicate <= dictionary.predicateCount()
                ? values.predicate(predicate, scratch)
                : values.graph(predicate - dictionary.predicateCount(), scratch);
    }
}

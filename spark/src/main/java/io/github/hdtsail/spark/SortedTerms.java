package io.github.hdtsail.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** The terms of all shards in order, and what each partition must know to number and to encode its own. */
final class SortedTerms {
    private final JavaRDD<byte[]> keys;
    private final List<SectionSizes> totals = new ArrayList<>();

    /** For each partition, the terms of its shard in the partitions before it. */
    private final List<SectionSizes> earlier = new ArrayList<>();

    private record Count(int shard, SectionSizes sizes) implements Serializable {}

    SortedTerms(ParsedInput input, Layout layout) {
        boolean scopes = input.scopesBlankNodes();
        BitSet named = input.survey().shardsWithNamedGraphs;
        JavaRDD<byte[]> unsorted = input.chunks().flatMap(chunk -> TermKeys.of(chunk, scopes, named));
        keys = KeySort.overall(unsorted, input.survey().termBytes, layout, TermKeys::group)
                .persist(StorageLevel.DISK_ONLY());
        totals.addAll(Collections.nCopies(layout.shards(), new SectionSizes()));
        for (Count count : keys.mapPartitions(SortedTerms::count).collect()) {
            SectionSizes before = totals.get(count.shard());
            earlier.add(before);
            totals.set(count.shard(), before.plus(count.sizes()));
        }
    }

    private static Iterator<Count> count(Iterator<byte[]> keys) {
        TermWalk walk = new TermWalk(keys);
        boolean more = true;
        while (more) {
            more = walk.next();
        }
        return List.of(new Count(walk.shard(), walk.sizes())).iterator();
    }

    /** Returns the sizes of each shard's dictionary. */
    List<SectionSizes> totals() {
        return totals;
    }

    /** Writes the dictionaries, and returns their pieces in order. */
    List<SectionPiece> encode(WorkFolder work) {
        List<SectionSizes> starts = earlier;
        return keys.mapPartitionsWithIndex(
                        (index, part) -> SectionPiece.encode(new TermWalk(part), starts.get(index), work)
                                .iterator(),
                        true)
                .collect();
    }

    /** Returns a key of {@link IdJoin} for each term of each chunk. */
    JavaRDD<byte[]> ids() {
        List<SectionSizes> starts = earlier;
        List<SectionSizes> sizes = totals;
        return keys.mapPartitionsWithIndex((index, part) -> ids(new TermWalk(part), starts.get(index), sizes), true);
    }

    private static Iterator<byte[]> ids(TermWalk walk, SectionSizes earlier, List<SectionSizes> totals) {
        SectionSizes total = totals.get(walk.shard());
        return new Lazily<>() {
            @Override
            @Nullable
            Iterator<byte[]> nextBatch() {
                if (!walk.next()) {
                    return null;
                }
                long id = total.idsBefore(walk.section()) + earlier.get(walk.section()) + walk.place();
                return IdJoin.idKeys(walk.uses(), id);
            }
        };
    }
}

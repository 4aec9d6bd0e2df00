package io.github.hdtsail.spark;

import io.github.hdtsail.format.LayerFormat;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** The statements of all shards in order, as IDs, and their encoded triples. */
final class SortedQuads {
    private final QuadKeys quads;
    private final Layout layout;
    private final long count;
    private final JavaRDD<byte[]> keys;
    private final List<TriplesPiece> pieces;

    SortedQuads(ParsedInput input, SortedTerms terms, Layout layout, WorkFolder work) {
        List<SectionSizes> dictionaries = terms.totals();
        QuadKeys format = QuadKeys.fitting(dictionaries);
        quads = format;
        this.layout = layout;
        count = input.survey().statements;
        JavaRDD<byte[]> unsorted = IdJoin.join(input.chunks(), terms.ids(), format, layout.partitions());
        keys = KeySort.overall(unsorted, count * format.length(), layout, format::triple);
        if (hasGraphs()) {
            keys.persist(StorageLevel.DISK_ONLY());
        }
        pieces = keys.mapPartitionsWithIndex(
                        (index, part) -> TriplesPiece.encode(index, part, format, dictionaries, work), true)
                .collect();
    }

    private boolean hasGraphs() {
        return quads.graphBytes() > 0;
    }

    List<TriplesPiece> pieces(int shard) {
        return pieces.stream().filter(piece -> piece.shard() == shard).toList();
    }

    /** Sorts the quads by graph, writes the layers of the shards that have graphs, and returns their pieces in order. */
    List<LayersPiece> encodeLayers(List<LayerFormat> formats, WorkFolder work) {
        if (!hasGraphs()) {
            return List.of();
        }
        long[] firstPositions = new long[keys.getNumPartitions()];
        long[] triples = new long[layout.shards()];
        for (TriplesPiece piece : pieces) {
            firstPositions[piece.partition()] = triples[piece.shard()];
            triples[piece.shard()] += piece.triples();
        }
        QuadKeys format = quads;
        JavaRDD<byte[]> runs = keys.mapPartitionsWithIndex(
                (index, part) -> new LayerKeys(part, format, formats, firstPositions[index]), true);
        return KeySort.overall(runs, count * Integer.BYTES, layout, LayerKeys::group)
                .mapPartitions(part -> LayersPiece.encode(part, formats, work))
                .collect();
    }
}

package io.github.hdtsail.spark;

import io.github.hdtsail.build.Flaw;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;

/**
 * All statements, kept on the executors' disks.
 *
 * @param survey of all inputs together
 * @param scopesBlankNodes whether more than one input has blank nodes, so that their labels need prefixes
 * @param skippedLines the first few, each with its file and place
 */
record ParsedInput(JavaRDD<Chunk> chunks, Survey survey, boolean scopesBlankNodes, List<String> skippedLines) {
    /** Reads the splits, and throws an {@code InvalidInputException} for the first flaw that cannot be skipped. */
    static ParsedInput read(JavaSparkContext spark, List<Split> splits, Storage storage, int shards, boolean lenient) {
        JavaRDD<Chunk> chunks = spark.parallelize(splits, splits.size())
                .flatMap(split -> new SplitReader(split, storage, shards, lenient))
                .persist(StorageLevel.DISK_ONLY());
        List<Survey> surveys = chunks.mapPartitions(ParsedInput::sum).collect();

        Survey total = new Survey();
        BitSet inputsWithBlankNodes = new BitSet();
        List<String> skippedLines = new ArrayList<>();
        long earlierLines = 0;
        for (int i = 0; i < splits.size(); i++) {
            Split split = splits.get(i);
            Survey survey = surveys.get(i);
            earlierLines = split.start() == 0 ? 0 : earlierLines;
            if (survey.failure != null) {
                throw survey.failure.after(earlierLines).toException(split.name());
            }
            for (Flaw flaw : survey.examples) {
                if (skippedLines.size() < Survey.MAX_EXAMPLES) {
                    skippedLines.add(flaw.after(earlierLines).describe(split.name()));
                }
            }
            if (survey.hasBlankNodes) {
                inputsWithBlankNodes.set(split.input());
            }
            earlierLines += survey.lineEnds;
            total.add(survey);
        }
        return new ParsedInput(chunks, total, inputsWithBlankNodes.cardinality() > 1, skippedLines);
    }

    private static Iterator<Survey> sum(Iterator<Chunk> chunks) {
        Survey sum = new Survey();
        chunks.forEachRemaining(chunk -> sum.add(chunk.survey()));
        return List.of(sum).iterator();
    }

    /** Spreads the chunks if they come from a few large archives, so that only the parsing is left to a few tasks. */
    ParsedInput spreadOver(int partitions) {
        if (2 * chunks.getNumPartitions() > partitions) {
            return this;
        }
        JavaRDD<Chunk> spread = chunks.keyBy(Chunk::id)
                .partitionBy(new HashPartitioner(partitions))
                .values();
        return new ParsedInput(spread, survey, scopesBlankNodes, skippedLines);
    }
}

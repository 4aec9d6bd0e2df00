package io.github.hdtsail.spark;

import io.github.hdtsail.build.HDTBuilderOptions;
import io.github.hdtsail.format.LayerFormat;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoSerializer;

/**
 * The steps of a build:
 *
 * <ol>
 *   <li>tasks parse the input into chunks, each with term numbers of its own ({@link ParsedInput});
 *   <li>Spark sorts the chunks' terms, and counts give each partition its first IDs ({@link SortedTerms});
 *   <li>the IDs go back to their chunks ({@link IdJoin});
 *   <li>Spark sorts the statements, and quads once more by graph ({@link SortedQuads});
 *   <li>the driver streams the pieces that each of those partitions has encoded into the output ({@link ShardPieces}).
 * </ol>
 *
 * Every sort is total, so neither the partitions nor a retry changes a byte.
 *
 * @param shards 0 for a single file
 * @param partitions 0 to choose them by the size of the input
 * @param layerChunkBits see {@link LayerFormat}
 */
record DistributedBuild(
        List<String> inputs, String output, int shards, boolean lenient, int partitions, int layerChunkBits) {
    private static final long MIN_SPLIT_BYTES = 1 << 20;
    private static final long MAX_SPLIT_BYTES = 128 << 20;

    /** Either sorts within the memory of an executor with 1 GB. */
    private static final long STATEMENTS_PER_PARTITION = 1 << 20;

    private static final long TERM_BYTES_PER_PARTITION = 64 << 20;

    /**
     * What was built.
     *
     * @param file the HDT file, or the manifest
     * @param skippedLines the first few, each with its file and place
     */
    record Result(
            String file,
            long triples,
            boolean hasGraphs,
            long skipped,
            List<String> skippedLines,
            long bytesRead,
            long bytesWritten) {}

    /** Sets what the job needs. */
    static SparkConf configure(SparkConf conf) {
        return conf.setIfMissing("spark.app.name", "hdt-spark")
                .set("spark.serializer", KryoSerializer.class.getName())
                .set("spark.kryo.registrator", Serializers.class.getName())
                .set("spark.kryo.registrationRequired", "false")
                .set("spark.kryo.referenceTracking", "false");
    }

    Result run(JavaSparkContext spark) throws IOException {
        HDTBuilderOptions options = HDTBuilderOptions.defaults();
        Storage storage = new Storage(spark.hadoopConfiguration());
        Inputs files = Inputs.find(inputs, storage);
        Path named = new Path(output);
        Output target = new Output(storage.of(named).makeQualified(named), shards);
        target.check(files);
        try (WorkFolder work = WorkFolder.beside(target.named(), storage)) {
            List<Split> splits = files.splits(splitBytes(files.bytes(), spark.defaultParallelism()));
            ParsedInput input = ParsedInput.read(spark, splits, storage, Math.max(1, shards), lenient);
            Survey survey = input.survey();
            Layout layout = new Layout(Math.max(1, shards), partitionsFor(survey, spark.defaultParallelism()));
            List<ShardPieces> contents = encode(input.spreadOver(layout.partitions()), layout, work);
            return new Result(
                    Storage.name(target.entry()),
                    contents.stream()
                            .mapToLong(shard -> shard.totals().triples())
                            .sum(),
                    !survey.shardsWithNamedGraphs.isEmpty(),
                    survey.skipped,
                    input.skippedLines(),
                    files.bytes(),
                    target.write(contents, options, work));
        }
    }

    private long splitBytes(long total, int cores) {
        long even = partitions > 0 ? total / partitions + 1 : Math.max(MIN_SPLIT_BYTES, total / cores + 1);
        return Math.min(even, MAX_SPLIT_BYTES);
    }

    private int partitionsFor(Survey survey, int cores) {
        long needed =
                1 + Math.max(survey.statements / STATEMENTS_PER_PARTITION, survey.termBytes / TERM_BYTES_PER_PARTITION);
        return partitions > 0 ? partitions : Math.toIntExact(Math.max(cores, needed));
    }

    private List<ShardPieces> encode(ParsedInput input, Layout layout, WorkFolder work) {
        SortedTerms terms = new SortedTerms(input, layout);
        List<SectionPiece> sections = terms.encode(work);
        SortedQuads quads = new SortedQuads(input, terms, layout, work);
        List<TriplesJoiner> triples = IntStream.range(0, layout.shards())
                .mapToObj(shard ->
                        new TriplesJoiner(quads.pieces(shard), terms.totals().get(shard), work.storage()))
                .toList();
        List<LayerFormat> formats = triples.stream()
                .map(shard ->
                        new LayerFormat(shard.triples(), shard.dictionary().get(Section.GRAPHS), layerChunkBits))
                .toList();
        List<LayersPiece> layers = quads.encodeLayers(formats, work);
        return IntStream.range(0, layout.shards())
                .mapToObj(shard -> new ShardPieces(
                        sections.stream()
                                .filter(piece -> piece.shard() == shard)
                                .toList(),
                        triples.get(shard),
                        layers.stream().filter(piece -> piece.shard() == shard).toList(),
                        formats.get(shard),
                        input.survey().shardsWithDefaultGraph.get(shard)))
                .toList();
    }
}

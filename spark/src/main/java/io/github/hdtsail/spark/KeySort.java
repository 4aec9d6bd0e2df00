package io.github.hdtsail.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import scala.Tuple2;

/** Shuffles keys so that each partition is in unsigned order. Spark sorts on disk what does not fit its memory. */
final class KeySort {
    private static final int SAMPLES_PER_PARTITION = 64;

    private KeySort() {}

    static JavaRDD<byte[]> within(Partitioner partitioner, JavaRDD<byte[]> keys) {
        return keys.mapToPair(key -> new Tuple2<>(key, true))
                .repartitionAndSortWithinPartitions(partitioner, new Unsigned())
                .keys();
    }

    /**
     * Sorts the keys over about so many partitions of like size, none of which holds two shards.
     *
     * @param bytes the total length of the keys, roughly
     * @param group gives a prefix of a key that is at most as long as what it must share a partition by
     */
    static JavaRDD<byte[]> overall(JavaRDD<byte[]> keys, long bytes, Layout layout, Function<byte[], byte[]> group) {
        double gap = Math.max(1.0, (double) bytes / layout.partitions() / SAMPLES_PER_PARTITION);
        List<byte[]> samples =
                new ArrayList<>(keys.mapPartitionsWithIndex((index, part) -> sample(part, gap, index, group), true)
                        .collect());
        samples.sort(new Unsigned());
        Set<byte[]> borders = new TreeSet<>(new Unsigned());
        for (long i = 1; i < layout.partitions() && !samples.isEmpty(); i++) {
            borders.add(samples.get((int) (i * samples.size() / layout.partitions())));
        }
        for (int shard = 1; shard < layout.shards(); shard++) {
            borders.add(Keys.toArray(Keys.start(shard)));
        }
        return within(new Ranges(borders.toArray(byte[][]::new)), keys);
    }

    /** Draws keys in proportion to their length, at random gaps, since the input may be periodic. */
    private static Iterator<byte[]> sample(Iterator<byte[]> keys, double gap, int seed, Function<byte[], byte[]> group)
            throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        List<byte[]> samples = new ArrayList<>();
        double untilNext = gap * random.nextExponential();
        while (keys.hasNext()) {
            byte[] key = keys.next();
            for (untilNext -= key.length; untilNext < 0; untilNext += gap * random.nextExponential()) {
                samples.add(group.call(key));
            }
        }
        return samples.iterator();
    }

    private static final class Unsigned implements Comparator<byte[]>, Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public int compare(byte[] a, byte[] b) {
            return Arrays.compareUnsigned(a, b);
        }
    }

    /** A key's partition is the number of borders that are not above it. */
    private static final class Ranges extends Partitioner {
        private static final long serialVersionUID = 1L;

        private final byte[][] borders;

        Ranges(byte[][] borders) {
            this.borders = borders;
        }

        @Override
        public int numPartitions() {
            return borders.length + 1;
        }

        @Override
        public int getPartition(Object key) {
            int found = Arrays.binarySearch(borders, (byte[]) key, Arrays::compareUnsigned);
            return found >= 0 ? found + 1 : -found - 1;
        }
    }
}

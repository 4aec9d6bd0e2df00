package io.github.hdtsail.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.NodeReader;
import io.github.hdtsail.format.SimpleHDTWriter;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The contract of {@link TripleIndex} and {@link TripleCursor}, against a list that is filtered and sorted. */
class TripleIndexTest {
    @Property(tries = 160, seed = "7")
    void everyPatternAgreesWithAScan(
            @ForAll @IntRange(max = 1500) int size,
            @ForAll @IntRange(min = 1, max = 400) int nodes,
            @ForAll @IntRange(min = 1, max = 40) int predicates,
            @ForAll IndexKind kind,
            @ForAll PredicateLayout layout,
            @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        Set<List<String>> stored = new HashSet<>();
        for (int i = 0; i < size; i++) {
            String object = random.nextInt(4) == 0 ? "\"" + skewed(random, nodes) + "\"" : "n:" + random.nextInt(nodes);
            stored.add(List.of("n:" + (skewed(random, nodes) + nodes / 4), "p:" + skewed(random, predicates), object));
        }
        Path file = Files.createTempFile("index", ".hdt");
        IndexSettings settings = IndexSettings.defaults().withKind(kind).withPredicateLayout(layout);
        SimpleHDTWriter.writeStored(stored, file);
        try (HDTStore store = HDTStore.open(file, settings)) {
            Dictionary dictionary = store.dictionary();
            List<List<Long>> triples = stored.stream()
                    .map(triple -> List.of(
                            dictionary.locateNode(Bytes.of(triple.get(0))),
                            dictionary.locatePredicate(Bytes.of(triple.get(1))),
                            dictionary.locateNode(Bytes.of(triple.get(2)))))
                    .toList();
            checkNodeReader(dictionary, random);
            checkStatistics(store.index(), triples, dictionary.predicateCount());
            for (int shape = 0; shape < 8; shape++) {
                checkShape(store.index(), triples, shape, dictionary.nodeCount(), random);
            }
        } finally {
            HDTStore.deleteIndex(file, settings);
            Files.delete(file);
        }
    }

    private static void checkNodeReader(Dictionary dictionary, Random random) {
        NodeReader reader = new NodeReader(dictionary);
        Bytes expected = new Bytes();
        for (long id = 1; id <= dictionary.nodeCount(); id = Math.max(1, id + random.nextInt(12) - 3)) {
            dictionary.extractNode(id, expected);
            assertEquals(expected, reader.read(id));
        }
    }

    private static int skewed(Random random, int bound) {
        return random.nextInt(random.nextInt(bound) + 1);
    }

    private static void checkStatistics(TripleIndex index, List<List<Long>> triples, long predicateCount) {
        assertEquals(triples.size(), index.size());
        for (long predicate = -1; predicate <= predicateCount + 1; predicate++) {
            long sought = predicate;
            List<List<Long>> matches =
                    triples.stream().filter(t -> t.get(1) == sought).toList();
            assertEquals(matches.size(), index.triples(predicate));
            assertEquals(matches.stream().map(t -> t.get(0)).distinct().count(), index.distinctSubjects(predicate));
            assertEquals(matches.stream().map(t -> t.get(2)).distinct().count(), index.distinctObjects(predicate));
        }
    }

    private static void checkShape(TripleIndex index, List<List<Long>> triples, int shape, long nodes, Random random) {
        boolean s = (shape & 1) != 0;
        boolean p = (shape & 2) != 0;
        boolean o = (shape & 4) != 0;
        for (TripleOrder order : index.orders(s, p, o)) {
            TripleCursor cursor = index.cursor(s, p, o, order);
            assertEquals(0, cursor.read(null, null, null, 0, 1));
            for (int round = 0; round < 12; round++) {
                long[] pattern = randomPattern(triples, shape, nodes, random);
                List<List<Long>> expected = triples.stream()
                        .filter(triple -> matches(triple, pattern))
                        .sorted(comparator(order))
                        .toList();
                assertEquals(expected.size(), index.count(pattern[0], pattern[1], pattern[2]));
                cursor.reset(pattern[0], pattern[1], pattern[2]);
                assertThat(read(cursor, expected.size() + 1)).isEqualTo(expected);
                cursor.reset(pattern[0], pattern[1], pattern[2]);
                checkRandomWalk(cursor, expected, order.firstUnbound(s, p, o), random);
                if (Integer.bitCount(shape) < 2) {
                    cursor.reset(pattern[0], pattern[1], pattern[2]);
                    checkKeys(cursor, expected, order.firstUnbound(s, p, o), random);
                }
            }
        }
    }

    private static long[] randomPattern(List<List<Long>> triples, int shape, long nodes, Random random) {
        List<Long> model = triples.isEmpty() ? List.of(1L, 1L, 1L) : triples.get(random.nextInt(triples.size()));
        long[] pattern = new long[3];
        for (int i = 0; i < 3; i++) {
            long stray = random.nextInt(4) == 0 ? Dictionary.ABSENT : 1 + random.nextLong(nodes + 2);
            pattern[i] = (shape >> i & 1) == 0 ? TripleIndex.ANY : random.nextInt(5) == 0 ? stray : model.get(i);
        }
        return pattern;
    }

    private static void checkRandomWalk(TripleCursor cursor, List<List<Long>> expected, int sorted, Random random) {
        int at = 0;
        for (int step = 0; step < 25; step++) {
            int amount = random.nextInt(random.nextInt(expected.size() / 4 + 2) + 1);
            int end = Math.min(at + amount, expected.size());
            int action = random.nextInt(3);
            if (action == 0) {
                assertEquals(end - at, cursor.skip(amount));
                at = end;
            } else if (action == 1 || sorted < 0 || expected.isEmpty()) {
                assertThat(read(cursor, amount)).isEqualTo(expected.subList(at, end));
                at = end;
            } else {
                long key = expected.get(Math.min(end, expected.size() - 1)).get(sorted) + random.nextInt(4) - 2;
                cursor.seek(key);
                while (at < expected.size() && expected.get(at).get(sorted) < key) {
                    at++;
                }
            }
        }
        cursor.seek(Long.MAX_VALUE);
        assertEquals(sorted < 0 ? expected.size() - at : 0, cursor.skip(Long.MAX_VALUE));
    }

    private static void checkKeys(TripleCursor cursor, List<List<Long>> matches, int sorted, Random random) {
        TreeMap<Long, Long> expected = new TreeMap<>();
        matches.forEach(triple -> expected.merge(triple.get(sorted), 1L, Long::sum));
        long[] keys = new long[1];
        long[] counts = random.nextBoolean() ? new long[1] : null;
        while (cursor.readKeys(keys, counts, 0, 1) == 1) {
            Map.Entry<Long, Long> first = expected.pollFirstEntry();
            assertEquals(first.getKey(), keys[0]);
            assertEquals(first.getValue(), counts == null ? first.getValue() : counts[0]);
            long key = keys[0] + random.nextInt(4);
            cursor.seek(key);
            expected.headMap(key).clear();
        }
        assertThat(expected).isEmpty();
    }

    private static List<List<Long>> read(TripleCursor cursor, int max) {
        long[][] columns = new long[3][max + 1];
        int count = cursor.read(columns[0], columns[1], columns[2], 1, max);
        List<List<Long>> triples = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            triples.add(List.of(columns[0][i], columns[1][i], columns[2][i]));
        }
        return triples;
    }

    private static boolean matches(List<Long> triple, long[] pattern) {
        for (int i = 0; i < 3; i++) {
            if (pattern[i] != TripleIndex.ANY && pattern[i] != triple.get(i)) {
                return false;
            }
        }
        return true;
    }

    private static Comparator<List<Long>> comparator(TripleOrder order) {
        return Comparator.<List<Long>, Long>comparing(triple -> triple.get(order.position(0)))
                .thenComparing(triple -> triple.get(order.position(1)))
                .thenComparing(triple -> triple.get(order.position(2)));
    }
}

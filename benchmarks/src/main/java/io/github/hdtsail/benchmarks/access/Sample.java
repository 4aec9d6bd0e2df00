package io.github.hdtsail.benchmarks.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.index.TripleCursor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Triples drawn at random from a file, in random order. They are kept as text, because each library
 * numbers terms in its own way.
 */
record Sample(List<Triple> triples) {
    private static final long SEED = 20_120_527;

    /** A triple's terms in their stored form. */
    record Triple(String subject, String predicate, String object) {
        String term(Role role) {
            return switch (role) {
                case SUBJECT -> subject;
                case PREDICATE -> predicate;
                case OBJECT -> object;
            };
        }
    }

    /** Draws {@code size} times, uniformly; the same file always gives the same sample. */
    static Sample draw(HdtSailStore store, int size) {
        Random random = new Random(SEED);
        long[] positions =
                random.longs(size, 0, store.index().size()).sorted().distinct().toArray();
        TripleCursor cursor = store.index().search(Store.ANY, Store.ANY, Store.ANY);
        long[] s = new long[1];
        long[] p = new long[1];
        long[] o = new long[1];
        List<Triple> triples = new ArrayList<>();
        long next = 0;
        for (long position : positions) {
            cursor.skip(position - next);
            cursor.read(s, p, o, 0, 1);
            next = position + 1;
            triples.add(new Triple(
                    store.extract(s[0], Role.SUBJECT),
                    store.extract(p[0], Role.PREDICATE),
                    store.extract(o[0], Role.OBJECT)));
        }
        Collections.shuffle(triples, random);
        return new Sample(triples);
    }

    /** Writes a term a line, in Base64 since literals may hold line ends. */
    void write(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Triple triple : triples) {
            for (Role role : Role.values()) {
                lines.add(Base64.getEncoder().encodeToString(triple.term(role).getBytes(UTF_8)));
            }
        }
        Files.write(file, lines);
    }

    static Sample read(Path file) throws IOException {
        List<String> terms = Files.readAllLines(file).stream()
                .map(line -> new String(Base64.getDecoder().decode(line), UTF_8))
                .toList();
        List<Triple> triples = new ArrayList<>();
        for (int i = 0; i < terms.size(); i += 3) {
            triples.add(new Triple(terms.get(i), terms.get(i + 1), terms.get(i + 2)));
        }
        return new Sample(triples);
    }
}

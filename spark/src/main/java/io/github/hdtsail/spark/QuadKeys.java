package io.github.hdtsail.spark;

import io.github.hdtsail.succinct.Bytes;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The keys of the triple sort: shard, subject, predicate, object and graph, with so many bytes for each ID. */
record QuadKeys(int subjectBytes, int predicateBytes, int objectBytes, int graphBytes) implements Serializable {
    static QuadKeys fitting(List<SectionSizes> dictionaries) {
        return new QuadKeys(
                width(dictionaries, Section.SUBJECTS),
                width(dictionaries, Section.PREDICATES),
                width(dictionaries, Section.OBJECTS),
                width(dictionaries, Section.GRAPHS));
    }

    private static int width(List<SectionSizes> dictionaries, Section section) {
        return Keys.widthOf(dictionaries.stream()
                .mapToLong(sizes -> sizes.lastId(section))
                .max()
                .orElse(0));
    }

    byte[] of(int shard, long subject, long predicate, long object, long graph) {
        Bytes key = Keys.append(new Bytes(length()), shard, Keys.SHARD_BYTES);
        Keys.append(key, subject, subjectBytes);
        Keys.append(key, predicate, predicateBytes);
        Keys.append(key, object, objectBytes);
        return Keys.toArray(Keys.append(key, graph, graphBytes));
    }

    int length() {
        return tripleLength() + graphBytes;
    }

    private int tripleLength() {
        return Keys.SHARD_BYTES + subjectBytes + predicateBytes + objectBytes;
    }

    /** Returns the key without its graph. As a border it parts the triples of a subject, but no triple's graphs. */
    byte[] triple(byte[] key) {
        return Arrays.copyOf(key, tripleLength());
    }

    boolean sameTriple(byte[] a, byte[] b) {
        return Arrays.equals(a, 0, tripleLength(), b, 0, tripleLength());
    }

    long subject(byte[] key) {
        return Keys.read(key, Keys.SHARD_BYTES, subjectBytes);
    }

    long predicate(byte[] key) {
        return Keys.read(key, Keys.SHARD_BYTES + subjectBytes, predicateBytes);
    }

    long object(byte[] key) {
        return Keys.read(key, tripleLength() - objectBytes, objectBytes);
    }

    long graph(byte[] key) {
        return Keys.read(key, tripleLength(), graphBytes);
    }
}

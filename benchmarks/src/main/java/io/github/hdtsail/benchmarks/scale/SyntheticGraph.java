package io.github.hdtsail.benchmarks.scale;

import io.github.hdtsail.benchmarks.scale.Term.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * An exact number of distinct triples, each a function of its number and a seed. So the graph takes no memory, is the
 * same on every machine, and can be read anywhere.
 *
 * <p>Triples are numbered by subject. Half of them have subjects with 5 triples each, a quarter subjects with 20, an
 * eighth with 80, and so on. Predicates, and objects that recur, have Zipf-like frequencies. The predicate decides the
 * {@linkplain Kind kind} of the object.
 */
public final class SyntheticGraph {
    /** Predicates are numbered from 1 to this. */
    static final int PREDICATES = 1023;

    /** Names of entities have 40 bits. */
    private static final long MAX_SIZE = 1L << 38;

    private static final int LEAST_DEGREE = 5;
    private static final int TEXT_PREDICATE_EVERY = 32;
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
    private static final List<Kind> OBJECT_KINDS =
            List.of(Kind.INTEGER, Kind.ENTITY, Kind.CONCEPT, Kind.LABEL, Kind.ENTITY);

    private final long size;
    private final long seed;
    private final Spelling spelling;
    private final List<Tier> tiers = new ArrayList<>();
    private final long subjectCount;

    record Triple(Term subject, Term predicate, Term object) {}

    /** The subjects that have one number of triples, but for the last, which may have fewer. */
    private record Tier(long firstTriple, long endTriple, long firstSubject, long endSubject, long degree) {}

    /** Describes a graph whose long literals have from 128 to 2,047 bytes, times {@code stretch}. */
    public SyntheticGraph(long size, long seed, int stretch) {
        if (size < 1 || size > MAX_SIZE) {
            throw new IllegalArgumentException("a graph has from 1 to " + MAX_SIZE + " triples, not " + size);
        }
        this.size = size;
        this.seed = mix(seed + GOLDEN_GAMMA);
        spelling = new Spelling(this.seed, stretch);
        long triples = 0;
        long subjects = 0;
        for (long degree = LEAST_DEGREE; triples < size; degree *= 4) {
            long left = size - triples;
            long more = Math.max(1, left / 2 / degree);
            long end = Math.min(size, triples + more * degree);
            tiers.add(new Tier(triples, end, subjects, subjects + more, degree));
            triples = end;
            subjects += more;
        }
        subjectCount = subjects;
    }

    /** Returns the number of triples. */
    public long size() {
        return size;
    }

    /** Returns the number of subjects, which are the entities from 0 on. */
    long subjectCount() {
        return subjectCount;
    }

    Spelling spelling() {
        return spelling;
    }

    /** Writes N-Triples, in an order that scatters each subject's triples over the whole output. */
    public void write(OutputStream out) throws IOException {
        long stride = (long) (size * 0.6180339887);
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(size)).equals(BigInteger.ONE)) {
            stride++;
        }
        Ascii lines = new Ascii();
        for (long line = 0, number = 0; line < size; line++, number = (number + stride) % size) {
            spelling.appendLine(triple(number), lines);
            if (lines.length() >= 1 << 18) {
                lines.drainTo(out);
            }
        }
        lines.drainTo(out);
    }

    Triple triple(long number) {
        int index = 0;
        while (number >= tiers.get(index).endTriple) {
            index++;
        }
        Tier tier = tiers.get(index);
        long place = number - tier.firstTriple;
        long random = random(seed, number);
        long predicate = zipf(random, PREDICATES);
        Kind kind = predicate % TEXT_PREDICATE_EVERY == 0
                ? Kind.TEXT
                : OBJECT_KINDS.get((int) predicate % OBJECT_KINDS.size());
        long object = number;
        if (kind != Kind.LABEL && kind != Kind.TEXT) {
            // Each triple of a subject gets another remainder, so that none comes twice.
            object = zipf(mix(random), subjectCount) / tier.degree * tier.degree + place % tier.degree;
        }
        return new Triple(
                new Term(Kind.ENTITY, tier.firstSubject + place / tier.degree),
                new Term(Kind.PREDICATE, predicate),
                new Term(kind, object));
    }

    /** Returns the numbers of the triples that have a term as their subject. */
    LongStream numbersOf(Term subject) {
        for (Tier tier : tiers) {
            if (subject.kind() == Kind.ENTITY && subject.number() < tier.endSubject) {
                long first = tier.firstTriple + (subject.number() - tier.firstSubject) * tier.degree;
                return LongStream.range(first, Math.min(first + tier.degree, tier.endTriple));
            }
        }
        return LongStream.empty();
    }

    /** Draws from 1 to {@code max}, as often from each power of two to the next. It needs no floating point. */
    private static long zipf(long random, long max) {
        int octaves = Long.SIZE - Long.numberOfLeadingZeros(max);
        long low = 1L << (((random & 0xFFFF) * octaves) >>> 16);
        return low + (random >>> 16) % Math.min(low, max - low + 1);
    }

    /** Returns a number of the SplitMix64 sequence (Steele, Lea and Flood). */
    static long random(long seed, long index) {
        return mix(seed + index * GOLDEN_GAMMA);
    }

    private static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}

package io.github.hdtsail.benchmarks.indexes;

import static io.github.hdtsail.index.TripleIndex.ANY;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.succinct.Bytes;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;

/** Two-pattern joins on {@code ?x}, in the classes of the k²-triples paper, made from triples that do join. */
final class JoinQueries {
    private static final int QUERIES = 32;
    private static final int MAX_ROWS = 10_000;
    private static final Pattern PLAIN_IRI = Pattern.compile("https?://[\\w:/#.~-]+");
    private static final Pattern PLAIN_LITERAL = Pattern.compile("\"[^\"\\\\\\r\\n]*\"(@[\\w-]+|\\^\\^<[^>]+>)?");

    /** What is free besides the join variable: so many predicates, and perhaps the second pattern's other node. */
    enum JoinClass {
        A(0, false),
        B(1, false),
        C(2, false),
        D(0, true),
        E(1, true),
        F(2, true);

        private final int freePredicates;
        private final boolean freeNode;

        JoinClass(int freePredicates, boolean freeNode) {
            this.freePredicates = freePredicates;
            this.freeNode = freeNode;
        }
    }

    /** Whether the join variable is the subject or the object of each pattern. */
    enum Form {
        SS(true, true),
        OO(false, false),
        SO(true, false);

        private final boolean firstOnSubject;
        private final boolean secondOnSubject;

        Form(boolean firstOnSubject, boolean secondOnSubject) {
            this.firstOnSubject = firstOnSubject;
            this.secondOnSubject = secondOnSubject;
        }
    }

    /** One of the two patterns. Its predicate and its other node may be wildcards. */
    private record Side(boolean onSubject, long predicate, long node) {
        static Side of(Triple triple, boolean onSubject, boolean freePredicate, boolean freeNode) {
            long node = onSubject ? triple.object() : triple.subject();
            return new Side(onSubject, freePredicate ? ANY : triple.predicate(), freeNode ? ANY : node);
        }

        Triple with(long joined) {
            return onSubject ? new Triple(joined, predicate, node) : new Triple(node, predicate, joined);
        }
    }

    private final TripleIndex index;
    private final Dictionary dictionary;
    private final List<Triple> sample;
    private final Random random = new Random(1);
    private final long[] joined = new long[MAX_ROWS];

    JoinQueries(HDTStore store, List<Triple> sample) {
        this.index = store.index();
        this.dictionary = store.dictionary();
        this.sample = sample;
    }

    /** Returns SPARQL queries that have between one and 10,000 rows. Some data has none of a form. */
    List<String> of(JoinClass joinClass, Form form) {
        return sample.stream()
                .flatMap(first -> query(first, joinClass, form).stream())
                .limit(QUERIES)
                .toList();
    }

    private Optional<String> query(Triple first, JoinClass joinClass, Form form) {
        Triple partners =
                new Side(form.secondOnSubject, ANY, ANY).with(form.firstOnSubject ? first.subject() : first.object());
        if (partners.count(index) == 0) {
            return Optional.empty();
        }
        Triple second = partners.randomMatch(index, random);
        boolean firstIsFree = joinClass.freePredicates == 2 || (joinClass.freePredicates == 1 && random.nextBoolean());
        boolean secondIsFree = joinClass.freePredicates == (firstIsFree ? 2 : 1);
        Side left = Side.of(first, form.firstOnSubject, firstIsFree, false);
        Side right = Side.of(second, form.secondOnSubject, secondIsFree, joinClass.freeNode);
        if (second.equals(first) || left.equals(right) || !isSmall(left, right)) {
            return Optional.empty();
        }
        return text(left, "?p")
                .flatMap(one -> text(right, "?q").map(other -> "SELECT * { " + one + " . " + other + " }"));
    }

    private boolean isSmall(Side left, Side right) {
        Triple pattern = left.with(ANY);
        if (pattern.count(index) > MAX_ROWS) {
            return false;
        }
        int matches = index.search(pattern.subject(), pattern.predicate(), pattern.object())
                .read(left.onSubject() ? joined : null, null, left.onSubject() ? null : joined, 0, MAX_ROWS);
        long rows = 0;
        for (int i = 0; i < matches && rows <= MAX_ROWS; i++) {
            rows += right.with(joined[i]).count(index);
        }
        return rows <= MAX_ROWS;
    }

    private Optional<String> text(Side side, String predicateVariable) {
        Optional<String> predicate =
                side.predicate() == ANY ? Optional.of(predicateVariable) : constant(side.predicate(), true);
        Optional<String> node = side.node() == ANY ? Optional.of("?y") : constant(side.node(), false);
        return predicate.flatMap(p -> node.map(n -> side.onSubject() ? "?x " + p + " " + n : n + " " + p + " ?x"));
    }

    /** Leaves out blank nodes, which a query cannot name, and terms that would need escapes. */
    private Optional<String> constant(long id, boolean isPredicate) {
        Bytes stored = new Bytes();
        if (isPredicate) {
            dictionary.extractPredicate(id, stored);
        } else {
            dictionary.extractNode(id, stored);
        }
        String term = stored.toString();
        return PLAIN_IRI.matcher(term).matches()
                ? Optional.of("<" + term + ">")
                : Optional.of(term).filter(PLAIN_LITERAL.asMatchPredicate());
    }
}

package io.github.hdtsail.benchmarks.access;

import io.github.hdtsail.benchmarks.access.Sample.Triple;
import io.github.hdtsail.benchmarks.access.Store.Matcher;
import io.github.hdtsail.benchmarks.access.Store.Tally;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * One operation, done once for each distinct pattern or term of a sample. A result is a matching
 * triple, or a term located or extracted. All preparation happens before the first run.
 */
final class Pass {
    private record Ids(long subject, long predicate, long object) {}

    private record Term(String text, Role role, long id) {}

    private Pass() {}

    static Supplier<Tally> prepare(Operation operation, Store store, Sample sample) {
        return switch (operation) {
            case LOCATE -> locate(store, terms(store, sample));
            case EXTRACT -> extract(store, terms(store, sample));
            default -> match(store.matcher(operation), patterns(operation, store, sample));
        };
    }

    private static Supplier<Tally> match(Matcher matcher, Ids[] patterns) {
        return () -> {
            Tally tally = new Tally();
            for (Ids ids : patterns) {
                matcher.match(ids.subject, ids.predicate, ids.object, tally);
            }
            return tally;
        };
    }

    private static Supplier<Tally> locate(Store store, Term[] terms) {
        return () -> {
            Tally tally = new Tally();
            for (Term term : terms) {
                tally.results += store.locate(term.text, term.role) == term.id ? 1 : 0;
            }
            return tally;
        };
    }

    private static Supplier<Tally> extract(Store store, Term[] terms) {
        return () -> {
            Tally tally = new Tally();
            for (Term term : terms) {
                tally.results += store.extract(term.id, term.role).equals(term.text) ? 1 : 0;
            }
            return tally;
        };
    }

    private static Ids[] patterns(Operation pattern, Store store, Sample sample) {
        Set<Ids> patterns = new LinkedHashSet<>();
        for (Triple triple : sample.triples()) {
            ToLongFunction<Role> id = role -> pattern.binds(role) ? term(store, triple, role).id : Store.ANY;
            patterns.add(
                    new Ids(id.applyAsLong(Role.SUBJECT), id.applyAsLong(Role.PREDICATE), id.applyAsLong(Role.OBJECT)));
        }
        return patterns.toArray(Ids[]::new);
    }

    private static Term[] terms(Store store, Sample sample) {
        Set<Term> terms = new LinkedHashSet<>();
        for (Triple triple : sample.triples()) {
            for (Role role : List.of(Role.SUBJECT, Role.OBJECT)) {
                terms.add(term(store, triple, role));
            }
        }
        return terms.toArray(Term[]::new);
    }

    private static Term term(Store store, Triple triple, Role role) {
        String text = triple.term(role);
        long id = store.locate(text, role);
        if (id <= 0) {
            throw new IllegalStateException("The " + role + " of " + triple + " was not found");
        }
        return new Term(text, role, id);
    }
}

package io.github.hdtsail.cli.server;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.StatementPage;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** The pattern of a fragment, in which null is a variable. */
record FragmentSelector(
        @Nullable Value subject,
        @Nullable Value predicate,
        @Nullable Value object,
        @Nullable Value graph) {

    static FragmentSelector of(Exchange exchange) {
        return new FragmentSelector(
                term(exchange, "subject"),
                term(exchange, "predicate"),
                term(exchange, "object"),
                term(exchange, "graph"));
    }

    private static @Nullable Value term(Exchange exchange, String parameter) {
        return ExplicitTerms.parse(parameter, exchange.parameter(parameter));
    }

    /** Returns a page of the matches, taking the IRIs of the server at {@code root} for what they stand for. */
    StatementPage read(HDTSail sail, String root, long offset, int limit) {
        FragmentSelector stored =
                new FragmentSelector(stored(subject, root), predicate, stored(object, root), stored(graph, root));
        IRI defaultGraph = FragmentControls.defaultGraph(root);
        StatementPage page = stored.read(sail, defaultGraph, offset, limit);
        // A file that was harvested from this address has those IRIs themselves.
        return page.total() > 0 || stored.equals(this) ? page : read(sail, defaultGraph, offset, limit);
    }

    private static @Nullable Value stored(@Nullable Value term, String root) {
        return term == null ? null : BlankNodes.fromIri(term, root);
    }

    private StatementPage read(HDTSail sail, IRI defaultGraph, long offset, int limit) {
        // No error: a client that joins puts whatever it has found into the next pattern.
        if (subject instanceof Literal || graph instanceof Literal || predicate instanceof Literal) {
            return new StatementPage(List.of(), 0);
        }
        @Nullable Resource[] contexts = new Resource[graph == null ? 0 : 1];
        if (graph != null && !graph.equals(defaultGraph)) {
            contexts[0] = (Resource) graph;
        }
        return sail.getPage((Resource) subject, (IRI) predicate, object, offset, limit, contexts);
    }
}

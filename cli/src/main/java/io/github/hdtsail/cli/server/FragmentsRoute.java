package io.github.hdtsail.cli.server;

import io.github.hdtsail.StatementPage;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.jspecify.annotations.Nullable;

/** Triple Pattern Fragments, and for a file with graphs, Quad Pattern Fragments. */
final class FragmentsRoute implements Route {
    static final int PAGE_SIZE = 100;

    /** Sixteen digits keep the offset within a long. */
    private static final Pattern PAGE_NUMBER = Pattern.compile("[1-9][0-9]{0,15}");

    private final Publication publication;
    private final List<Offer> offers;

    FragmentsRoute(Publication publication) {
        this.publication = publication;
        RdfSyntax preferred = publication.hasGraphs() ? RdfSyntax.TRIG : RdfSyntax.TURTLE;
        // RDF/XML is left out: it cannot write every predicate, and a client needs every page.
        offers = List.of(
                Offer.of(preferred),
                Offer.of(publication.hasGraphs() ? RdfSyntax.TURTLE : RdfSyntax.TRIG),
                Offer.of(RdfSyntax.NQUADS),
                Offer.of(RdfSyntax.NTRIPLES),
                Offer.of(RdfSyntax.JSONLD),
                // A browser shows plain text, but would save Turtle to a file.
                new Offer("text", preferred, List.of("text/html"), "text/plain; charset=utf-8"));
    }

    /** Returns the number of pages of a fragment. An empty one has a page too, for its controls. */
    static long pageCount(long total) {
        return Math.max(1, (total + PAGE_SIZE - 1) / PAGE_SIZE);
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        FragmentSelector selector = FragmentSelector.of(exchange);
        long number = pageNumber(exchange.parameter("page"));
        Offer offer = exchange.negotiate(offers, Offer::mediaTypes);
        String root = exchange.root();
        StatementPage page = selector.read(publication.sail(), root, (number - 1) * PAGE_SIZE, PAGE_SIZE);
        if (number > pageCount(page.total())) {
            exchange.status(404);
        } else if (exchange.isFresh(offer.name())) {
            return;
        }
        List<Statement> controls = FragmentControls.describe(exchange, publication.hasGraphs(), number, page.total());
        RDFWriter writer = offer.syntax().writer(exchange.body(offer.contentType()));
        writer.startRDF();
        writer.handleNamespace("hydra", FragmentControls.HYDRA);
        writer.handleNamespace(VOID.PREFIX, VOID.NAMESPACE);
        // The controls come first, so that a client has the count and the next page's address early.
        boolean withGraphs = offer.syntax().hasGraphs();
        for (Statement control : controls) {
            writer.handleStatement(published(control, control.getObject(), root, withGraphs));
        }
        for (Statement match : page.statements()) {
            // Clients check each match against their pattern, and some mind the case of a language tag.
            Value object = selector.object() instanceof Literal asked ? asked : match.getObject();
            writer.handleStatement(published(match, object, root, withGraphs));
        }
        writer.endRDF();
    }

    private static long pageNumber(@Nullable String text) {
        if (text == null || text.isEmpty()) {
            return 1;
        }
        if (!PAGE_NUMBER.matcher(text).matches()) {
            throw new Refusal(400, "The parameter 'page' must be a whole number from 1, of at most 16 digits.");
        }
        return Long.parseLong(text);
    }

    private static Statement published(Statement statement, Value spelling, String root, boolean withGraph) {
        ValueFactory values = SimpleValueFactory.getInstance();
        Resource subject = (Resource) BlankNodes.toIri(statement.getSubject(), root);
        Value object = BlankNodes.toIri(spelling, root);
        Resource graph = statement.getContext();
        return graph == null || !withGraph
                ? values.createStatement(subject, statement.getPredicate(), object)
                : values.createStatement(
                        subject, statement.getPredicate(), object, (Resource) BlankNodes.toIri(graph, root));
    }

    /** A syntax, with the media types that ask for it and the one that it is sent as. */
    private record Offer(String name, RdfSyntax syntax, List<String> mediaTypes, String contentType) {
        static Offer of(RdfSyntax syntax) {
            return new Offer(syntax.name(), syntax, syntax.mediaTypes(), syntax.contentType());
        }
    }
}

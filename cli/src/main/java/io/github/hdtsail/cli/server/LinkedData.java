package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.cli.server.Description.Chunk;
import io.github.hdtsail.cli.server.Description.Position;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.base.AbstractIRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFWriter;

/** Answers for a resource with a page or with RDF, whichever the client prefers. */
final class LinkedData {
    private static final int RDF_STATEMENTS = 1000;
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
    private static final Pattern NON_ASCII_ESCAPES = Pattern.compile("(?:%[89A-Fa-f]\\p{XDigit})++");
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private final Publication publication;
    private final TermViews views;
    private final Html html;
    private final List<RdfSyntax> syntaxes;

    /** The syntaxes, and last, as the empty one, the page: browsers ask for that by name. */
    private final List<Optional<RdfSyntax>> offers = new ArrayList<>();

    LinkedData(Publication publication, TermViews views, Html html) {
        this.publication = publication;
        this.views = views;
        this.html = html;
        syntaxes = publication.hasGraphs()
                ? List.of(RdfSyntax.TRIG, RdfSyntax.NQUADS, RdfSyntax.JSONLD)
                : List.of(RdfSyntax.TURTLE, RdfSyntax.NTRIPLES, RdfSyntax.JSONLD, RdfSyntax.RDFXML);
        Stream.concat(syntaxes.stream(), Stream.of(RdfSyntax.values()))
                .distinct()
                .forEach(syntax -> offers.add(Optional.of(syntax)));
        offers.add(Optional.empty());
    }

    /** Answers for the resource that the parameter {@code iri} names. */
    void answerNamed(Exchange exchange) throws IOException {
        String name = exchange.parameter("iri");
        if (name == null || name.isEmpty() || name.equals("_:")) {
            throw Refusal.badRequest("Name a resource: resource?iri=IRI, or resource?iri=_:LABEL for a blank node.");
        }
        answer(exchange, List.of(name), false);
    }

    /** Answers for the blank node whose IRI was requested. */
    void answerBlankNode(Exchange exchange) throws IOException {
        answer(exchange, List.of(exchange.root() + exchange.path().substring(1)), false);
    }

    /** Answers for the IRI that the base and the request's path make. */
    void dereference(Exchange exchange, String base) throws IOException {
        String start = base.endsWith("/") || base.endsWith("#") || base.endsWith(":") ? base : base + "/";
        String path = exchange.path().substring(1);
        // Clients escape what a URL cannot hold, and the data may or may not have done the same.
        List<String> names = Stream.of(path, unescape(path, NON_ASCII_ESCAPES), unescape(path, ESCAPES))
                .distinct()
                .map(rest -> start + rest)
                .toList();
        answer(exchange, names, true);
    }

    private void answer(Exchange exchange, List<String> names, boolean dereferenced) throws IOException {
        Optional<RdfSyntax> syntax = chooseSyntax(exchange);
        Optional<Description> found = names.stream()
                .map(name -> new Description(publication.sail(), resource(name, exchange.root())))
                .filter(Description::exists)
                .findFirst();
        if (found.isEmpty()) {
            if (syntax.isPresent()) {
                throw new Refusal(HttpStatus.NOT_FOUND_404, "The data set says nothing about this resource.");
            }
            exchange.status(HttpStatus.NOT_FOUND_404);
            html.send(exchange, "missing", Map.of("name", names.get(0)));
        } else if (syntax.isPresent()) {
            sendRdf(exchange, found.get(), syntax.get());
        } else {
            ResourcePage page = new ResourcePage(found.get(), views, section -> number(exchange, section, 1));
            html.send(exchange, "resource", page.content(syntaxes, dereferenced));
        }
    }

    private Optional<RdfSyntax> chooseSyntax(Exchange exchange) {
        String format = exchange.parameter("format");
        if (format == null) {
            return exchange.negotiate(
                    offers, offer -> offer.map(RdfSyntax::mediaTypes).orElse(List.of("text/html")));
        }
        for (RdfSyntax syntax : RdfSyntax.values()) {
            if (syntax.name().equalsIgnoreCase(format)) {
                return Optional.of(syntax);
            }
        }
        throw Refusal.badRequest("The format must be turtle, ntriples, jsonld, rdfxml, trig or nquads.");
    }

    private void sendRdf(Exchange exchange, Description description, RdfSyntax syntax) throws IOException {
        Position from = new Position(number(exchange, "part", 0), number(exchange, "offset", 0));
        String format = syntax.name().toLowerCase(Locale.ROOT);
        if (exchange.isFresh(format)) {
            return;
        }
        String root = exchange.root();
        Chunk chunk = description.chunk(from, RDF_STATEMENTS);
        Position next = chunk.next();
        if (next != null) {
            String link = root + TermViews.link(description.resource()) + "&format=" + format;
            exchange.header(
                    "Link", "<" + link + "&part=" + next.part() + "&offset=" + next.offset() + ">; rel=\"next\"");
        }
        RDFWriter writer = syntax.writer(exchange.body(syntax.contentType()));
        writer.startRDF();
        publication.prefixes().forEach(writer::handleNamespace);
        chunk.statements().stream()
                .map(statement -> withIris(statement, root, syntax.hasGraphs()))
                .distinct()
                .forEach(writer::handleStatement);
        writer.endRDF();
    }

    /** Gives blank nodes IRIs, as a label means nothing in the next document. */
    private static Statement withIris(Statement statement, String root, boolean keepsGraph) {
        Resource graph = statement.getContext();
        return VALUES.createStatement(
                (Resource) BlankNodes.toIri(statement.getSubject(), root),
                statement.getPredicate(),
                BlankNodes.toIri(statement.getObject(), root),
                keepsGraph && graph != null ? (Resource) BlankNodes.toIri(graph, root) : null);
    }

    private static Resource resource(String name, String root) {
        return name.startsWith("_:")
                ? VALUES.createBNode(name.substring(2))
                : (Resource) BlankNodes.fromIri(new UncheckedIri(name), root);
    }

    private static long number(Exchange exchange, String parameter, long least) {
        String text = exchange.parameter(parameter);
        if (text == null) {
            return least;
        }
        if (!text.matches("[0-9]{1,15}") || Long.parseLong(text) < least) {
            throw Refusal.badRequest("The parameter " + parameter + " must be a whole number from " + least + ".");
        }
        return Long.parseLong(text);
    }

    private static String unescape(String path, Pattern escapes) {
        return escapes.matcher(path).replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
    }

    /** Files may hold relative IRIs, which RDF4J's factory refuses to make. */
    private static final class UncheckedIri extends AbstractIRI {
        private static final long serialVersionUID = 1;

        private final String text;

        UncheckedIri(String text) {
            this.text = text;
        }

        @Override
        public String getNamespace() {
            return "";
        }

        @Override
        public String getLocalName() {
            return text;
        }
    }
}

package io.github.hdtsail.cli.server;

import java.io.OutputStream;
import java.util.List;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.nquads.NQuadsWriter;
import org.eclipse.rdf4j.rio.ntriples.NTriplesWriter;
import org.eclipse.rdf4j.rio.trig.TriGWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriterSettings;

/** The syntaxes in which statements are sent. All are streamed, and keep each term as it is. */
enum RdfSyntax {
    TURTLE(false, "text/turtle", "application/x-turtle"),
    NTRIPLES(false, "application/n-triples", "text/plain"),
    JSONLD(true, "application/ld+json", "application/json"),
    RDFXML(false, "application/rdf+xml"),
    TRIG(true, "application/trig", "application/x-trig"),
    NQUADS(true, "application/n-quads", "text/x-nquads");

    private final boolean hasGraphs;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> mediaTypes;

    RdfSyntax(boolean hasGraphs, String... mediaTypes) {
        this.hasGraphs = hasGraphs;
        this.mediaTypes = List.of(mediaTypes);
    }

    List<String> mediaTypes() {
        return mediaTypes;
    }

    String contentType() {
        return mediaTypes.get(0) + (this == TURTLE ? ";charset=utf-8" : "");
    }

    boolean hasGraphs() {
        return hasGraphs;
    }

    RDFWriter writer(OutputStream out) {
        RDFWriter writer =
                switch (this) {
                    case TURTLE -> new TurtleWriter(out);
                    case NTRIPLES -> new NTriplesWriter(out);
                    case JSONLD -> new JsonLdWriter(out);
                    case RDFXML -> new CheckedRdfXmlWriter(out);
                    case TRIG -> new TriGWriter(out);
                    case NQUADS -> new NQuadsWriter(out);
                };
        // Abbreviating would turn "01"^^xsd:integer into 1, which is another term.
        return writer.set(TurtleWriterSettings.ABBREVIATE_NUMBERS, false);
    }
}

package io.github.hdtsail.build;

import io.github.hdtsail.format.Terms;
import java.net.URISyntaxException;
import org.eclipse.rdf4j.common.net.ParsedIRI;

/** What counts as an IRI in every syntax: RFC 3987, as RDF4J reads it. */
final class Iris {
    private Iris() {}

    /** Parses an absolute or relative IRI, without repairing it. */
    static ParsedIRI parse(String iri) throws BadStatement {
        if (iri.indexOf(0) >= 0) {
            throw new BadStatement(BadStatement.NUL);
        }
        try {
            return new ParsedIRI(iri);
        } catch (URISyntaxException e) {
            throw malformed(iri, reason(iri, e));
        } catch (NumberFormatException e) {
            throw malformed(iri, "its port is too large");
        }
    }

    private static String reason(String iri, URISyntaxException failure) {
        if (iri.indexOf(' ') >= 0) {
            return "it has a space";
        }
        int index = failure.getIndex();
        return index >= 0 && index < iri.length() && failure.getReason().startsWith("Unexpected")
                ? "it has the character U+%04X".formatted(iri.codePointAt(index))
                : failure.getReason();
    }

    private static BadStatement malformed(String iri, String reason) {
        return new BadStatement("<" + Terms.printable(iri) + "> is not a valid IRI: " + reason);
    }

    static BadStatement relative(String iri) {
        return new BadStatement(BadStatement.NO_BASE + ": <" + Terms.printable(iri) + ">");
    }
}

package io.github.hdtsail.cli.server;

import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Reads terms in Hydra's explicit representation: IRIs are bare, and literals are quoted but have no escapes. */
final class ExplicitTerms {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");
    private static final Pattern LANGUAGE = Pattern.compile("@[A-Za-z0-9_-]+");

    private ExplicitTerms() {}

    /**
     * Returns the term in a parameter, or null for a variable, which may also be empty or missing.
     *
     * @throws Refusal if it is malformed
     */
    static @Nullable Value parse(String parameter, @Nullable String text) {
        if (text == null || text.isEmpty() || text.startsWith("?")) {
            return null;
        }
        if (text.startsWith("\"")) {
            return literal(parameter, text);
        }
        if (text.startsWith("_:")) {
            throw malformed(parameter, "is a blank node; ask for it by its IRI under /" + BlankNodes.PATH);
        }
        if (text.startsWith("<")) {
            throw malformed(parameter, "must be written without angle brackets");
        }
        return iri(parameter, text, "must be an absolute IRI, a literal in double quotes, or a ?variable");
    }

    private static Literal literal(String parameter, String text) {
        int quote = text.lastIndexOf('"');
        if (quote == 0) {
            throw malformed(parameter, "is a literal without a closing quote");
        }
        String label = text.substring(1, quote);
        String suffix = text.substring(quote + 1);
        if (suffix.isEmpty()) {
            return VALUES.createLiteral(label);
        }
        if (LANGUAGE.matcher(suffix).matches()) {
            return VALUES.createLiteral(label, suffix.substring(1));
        }
        if (!suffix.startsWith("^^")) {
            throw malformed(parameter, "must end with its closing quote, with @language or with ^^datatype");
        }
        // Older clients put the datatype in angle brackets.
        boolean bracketed = suffix.startsWith("^^<") && suffix.endsWith(">");
        String name = bracketed ? suffix.substring("^^<".length(), suffix.length() - 1) : suffix.substring(2);
        IRI datatype = iri(parameter, name, "has a datatype that is not an absolute IRI");
        if (datatype.equals(RDF.LANGSTRING)) {
            throw malformed(parameter, "needs @language in place of the datatype rdf:langString");
        }
        return VALUES.createLiteral(label, datatype);
    }

    /** Checks only the scheme, since files hold IRIs with spaces and worse. */
    private static IRI iri(String parameter, String text, String problem) {
        if (!SCHEME.matcher(text).lookingAt()) {
            throw malformed(parameter, problem);
        }
        return VALUES.createIRI(text);
    }

    private static Refusal malformed(String parameter, String problem) {
        return new Refusal(400, "The parameter '" + parameter + "' " + problem + ".");
    }
}

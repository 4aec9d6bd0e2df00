package io.github.hdtsail.cli;

import io.github.hdtsail.succinct.Bytes;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;

/** Turns a term of {@code hdt search}, spelt as in N-Triples, into the form that an HDT dictionary stores. */
final class SearchTerm {
    private static final Pattern LITERAL_SUFFIX = Pattern.compile("(@[\\w-]+|\\^\\^<.*>)?");

    private SearchTerm() {}

    static boolean isWildcard(String term) {
        return term.startsWith("?");
    }

    /** IRIs are not validated, since real files hold relative and malformed ones, and those must be findable. */
    static Bytes toStored(String term) {
        if (term.startsWith("\"")) {
            int closingQuote = term.lastIndexOf('"');
            if (closingQuote == 0
                    || !LITERAL_SUFFIX.matcher(term.substring(closingQuote + 1)).matches()) {
                throw malformed(term, "a literal is \"text\", \"text\"@tag or \"text\"^^<iri>");
            }
            return unescape(term, term);
        }
        if (term.startsWith("<")) {
            if (!term.endsWith(">")) {
                throw malformed(term, "the IRI has no closing '>'");
            }
            return unescape(term, term.substring(1, term.length() - 1));
        }
        if (term.isEmpty()) {
            throw malformed(term, "write ? to match anything");
        }
        return Bytes.of(term);
    }

    private static Bytes unescape(String term, String escaped) {
        try {
            return Bytes.of(NTriplesUtil.unescapeString(escaped));
        } catch (IllegalArgumentException e) {
            throw malformed(term, "it has a bad escape; write a backslash as \\\\");
        }
    }

    private static CommandException malformed(String term, String reason) {
        return CommandException.usage("'" + term + "' is not a term: " + reason);
    }
}

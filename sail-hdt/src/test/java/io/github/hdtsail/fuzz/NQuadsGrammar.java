package io.github.hdtsail.fuzz;

import java.net.URISyntaxException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * A line of N-Triples or N-Quads by the W3C grammar, as a regular expression. As in the W3C's tests, a label has no
 * colon. Beyond the grammar, IRIs must be valid and absolute, and terms must be Unicode text without NUL. A byte order
 * mark may start a line, and two escaped surrogates may spell one character.
 */
final class NQuadsGrammar {
    private static final String SPACE = "[ \\t]*+";
    private static final String UCHAR = "\\\\u\\p{XDigit}{4}|\\\\U\\p{XDigit}{8}";
    private static final String ECHAR = "\\\\[tbnrf\"'\\\\]";
    private static final String IRIREF = "<(?:[^\\x00-\\x20<>\"{}|^`\\\\]|" + UCHAR + ")*+>";
    private static final String STRING = "\"(?:[^\"\\\\\\n\\r]|" + ECHAR + "|" + UCHAR + ")*+\"";
    private static final String LANGTAG = "@[a-zA-Z]++(?:-[a-zA-Z0-9]++)*+";
    private static final String PN_CHARS_U = "_A-Za-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF"
            + "\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD"
            + "\\x{10000}-\\x{EFFFF}";
    private static final String PN_CHARS = PN_CHARS_U + "\\-0-9\\xB7\\u0300-\\u036F\\u203F-\\u2040";
    private static final String LABEL = "(?>_:[" + PN_CHARS_U + "0-9](?:[" + PN_CHARS + ".]*[" + PN_CHARS + "])?)";
    private static final String NODE = IRIREF + "|" + LABEL;

    private static final Pattern ESCAPE = Pattern.compile(ECHAR + "|" + UCHAR);
    private static final Pattern LINE = Pattern.compile(
            String.join(
                    SPACE,
                    "\\uFEFF?",
                    "(?:(?<subject>" + NODE + ")",
                    "(?<predicate>" + IRIREF + ")",
                    "(?:(?<node>" + NODE + ")|(?<text>" + STRING + ")",
                    "(?:\\^\\^",
                    "(?<type>" + IRIREF + ")|(?<tag>" + LANGTAG + "))?)",
                    "(?<graph>" + NODE + ")?",
                    "\\.)?",
                    "(?:#.*)?"),
            Pattern.DOTALL);

    private NQuadsGrammar() {}

    /**
     * Returns the line's statement in its stored form, if it has one.
     *
     * @throws IllegalArgumentException if the line is not valid
     */
    static List<String> parse(String text, boolean quads) {
        Matcher line = LINE.matcher(text);
        require(line.matches() && (quads || line.group("graph") == null));
        if (line.group("subject") == null) {
            return List.of();
        }
        String object = line.group("node") == null ? literal(line) : node(line.group("node"));
        String graph = line.group("graph") == null ? null : node(line.group("graph"));
        return List.of(node(line.group("subject")) + " " + node(line.group("predicate")) + " " + object + " " + graph);
    }

    /** Returns a valid line's tokens, spaced in the usual way. */
    static String spaced(String text) {
        Matcher line = LINE.matcher(text);
        require(line.matches());
        return line.replaceFirst("${subject} ${predicate} ${node}${text}${tag}"
                + (line.group("type") == null ? "" : "^^${type}") + " ${graph} .");
    }

    private static String literal(Matcher line) {
        String quoted = '"' + content(line.group("text")) + '"';
        if (line.group("tag") != null) {
            return quoted + line.group("tag");
        }
        String type = line.group("type") == null ? XSD.STRING.stringValue() : node(line.group("type"));
        require(!type.equals(RDF.LANGSTRING.stringValue()));
        return type.equals(XSD.STRING.stringValue()) ? quoted : quoted + "^^<" + type + ">";
    }

    private static String node(String token) {
        if (token.startsWith("_:")) {
            return token;
        }
        String iri = content(token);
        try {
            require(new ParsedIRI(iri).isAbsolute());
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
        return iri;
    }

    private static String content(String token) {
        String text = ESCAPE.matcher(token.substring(1, token.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
        require(text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE));
        return text;
    }

    private static String character(MatchResult escape) {
        String text = escape.group();
        return text.length() == 2
                ? text.translateEscapes()
                : Character.toString(Integer.parseInt(text.substring(2), 16));
    }

    private static void require(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("not a valid line");
        }
    }
}

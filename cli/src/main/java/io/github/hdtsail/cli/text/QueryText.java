package io.github.hdtsail.cli.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.query.MalformedQueryException;
import org.eclipse.rdf4j.query.parser.ParsedQuery;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.eclipse.rdf4j.query.parser.sparql.ast.ASTPrefixDecl;
import org.eclipse.rdf4j.query.parser.sparql.ast.ParseException;
import org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilder;
import org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants;
import org.eclipse.rdf4j.query.parser.sparql.ast.Token;
import org.jspecify.annotations.Nullable;

/**
 * A SPARQL query as the user wrote it.
 *
 * @param source where it came from, for messages
 */
public record QueryText(String source, String text) {
    private static final String LEXICAL_ERROR = "Lexical error at line (\\d+), column (\\d+)\\.\\s+Encountered: (.*)";

    /** Parses the query, or throws a {@link MalformedQueryException} with the place and the cause on one line. */
    public ParsedQuery parse() {
        return parse(null);
    }

    /** The same, with a base for relative IRIs. */
    public ParsedQuery parse(@Nullable String base) {
        if (text.isBlank()) {
            throw new MalformedQueryException(source + ": the query is empty");
        }
        QueryNesting.check(this);
        try {
            return new SPARQLParser().parseQuery(text, base);
        } catch (MalformedQueryException | IllegalArgumentException e) {
            throw new MalformedQueryException(source + describe(e), e);
        } catch (StackOverflowError e) {
            throw new MalformedQueryException(source + ": the query is nested too deeply", e);
        } catch (OutOfMemoryError e) {
            // The tree takes from 10 to 500 times the text, and is garbage by now.
            throw new MalformedQueryException(source + ": the query is too large to parse in the Java heap (-Xmx) of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
        } catch (Error e) {
            // The generated parser throws a plain Error for a bad Unicode escape.
            if (e.getClass().equals(Error.class)) {
                throw new MalformedQueryException(source + ": " + e.getMessage(), e);
            }
            throw e;
        }
    }

    /** Returns the namespaces that a well-formed query declares, by prefix. */
    public Map<String, String> prefixes() {
        try {
            Map<String, String> prefixes = new LinkedHashMap<>();
            for (ASTPrefixDecl prefix : SyntaxTreeBuilder.parseQuery(text).getPrefixDeclList()) {
                prefixes.put(prefix.getPrefix(), prefix.getIRI().getValue());
            }
            // A relative namespace would need the query's base.
            prefixes.values().removeIf(namespace -> namespace.indexOf(':') < 0);
            return prefixes;
        } catch (ParseException e) {
            throw new MalformedQueryException(source + describe(e), e);
        }
    }

    private String describe(Exception error) {
        Throwable cause = error.getCause() == null ? error : error.getCause();
        if (cause instanceof ParseException syntax && syntax.currentToken != null) {
            if (isUpdate()) {
                return ": this is an update, and HDT files are read-only";
            }
            Token token = syntax.currentToken.next;
            String found = token.kind == SyntaxTreeBuilderConstants.EOF ? "end of the query" : "'" + token.image + "'";
            return ", line " + token.beginLine + ", column " + token.beginColumn + ": unexpected " + found;
        }
        String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        Matcher lexical = Pattern.compile(LEXICAL_ERROR).matcher(message);
        if (lexical.matches()) {
            return ", line " + lexical.group(1) + ", column " + lexical.group(2) + ": unexpected " + lexical.group(3);
        }
        // RDF4J finds an undeclared prefix after parsing, when it no longer knows the place.
        Matcher name = Pattern.compile("QName '(.*)' uses an undefined prefix").matcher(message);
        int offset = name.find() ? text.indexOf(name.group(1)) : -1;
        return (offset < 0 ? "" : place(offset)) + ": " + message;
    }

    /** Returns ", line L, column C" for an offset in the text. */
    String place(int offset) {
        long line = text.substring(0, offset).chars().filter(c -> c == '\n').count() + 1;
        return ", line " + line + ", column " + (offset - text.lastIndexOf('\n', offset - 1));
    }

    private boolean isUpdate() {
        try {
            return !new SPARQLParser().parseUpdate(text, null).getUpdateExprs().isEmpty();
        } catch (MalformedQueryException e) {
            return false;
        }
    }
}

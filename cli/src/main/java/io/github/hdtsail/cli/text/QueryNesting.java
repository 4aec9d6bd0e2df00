package io.github.hdtsail.cli.text;

import org.eclipse.rdf4j.query.MalformedQueryException;

/** Refuses a query whose brackets nest so deeply that the parser, which recurses, might run out of stack. */
final class QueryNesting {
    static final int MAX_DEPTH = 500;

    private QueryNesting() {}

    static void check(QueryText query) {
        String text = query.text();
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            switch (text.charAt(at)) {
                case '(', '[', '{' -> depth++;
                case ')', ']', '}' -> depth--;
                case '\\' -> at++;
                case '#' -> at = endOfLine(text, at);
                case '<' -> at = endOfIri(text, at);
                case '"', '\'' -> at = endOfString(text, at);
                default -> {}
            }
            if (depth > MAX_DEPTH) {
                throw new MalformedQueryException(query.source() + query.place(at)
                        + ": brackets are nested too deeply; the limit is " + MAX_DEPTH);
            }
        }
    }

    private static int endOfLine(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    /** Returns the start itself where that is the operator "less than". */
    private static int endOfIri(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) > ' ' && "<>\"{}|^`".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.startsWith(">", at) ? at : start;
    }

    private static int endOfString(String text, int start) {
        String single = text.substring(start, start + 1);
        String quotes = text.startsWith(single.repeat(3), start) ? single.repeat(3) : single;
        int at = start + quotes.length();
        while (at < text.length() && !text.startsWith(quotes, at)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + quotes.length() - 1;
    }
}

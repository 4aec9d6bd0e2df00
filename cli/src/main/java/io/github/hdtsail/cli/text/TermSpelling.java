package io.github.hdtsail.cli.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Triple;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;

/** Spells a value as Turtle does, on one line. It abbreviates only what reads back as the very same term. */
public final class TermSpelling {
    public static final TermSpelling FULL = new TermSpelling(Map.of());

    private static final int PIECE_LENGTH = 1 << 16;
    private static final Pattern LOCAL_NAME = Pattern.compile("(\\w[\\w-]*)?");
    private static final Map<CoreDatatype, Pattern> BARE_LITERALS = Map.of(
            CoreDatatype.XSD.INTEGER, Pattern.compile("[+-]?\\d+"),
            CoreDatatype.XSD.DECIMAL, Pattern.compile("[+-]?\\d*\\.\\d+"),
            CoreDatatype.XSD.BOOLEAN, Pattern.compile("true|false"));

    private final Map<String, String> namespacesByPrefix;

    public TermSpelling(Map<String, String> namespacesByPrefix) {
        this.namespacesByPrefix = namespacesByPrefix;
    }

    public String spell(Value value) {
        if (value instanceof IRI iri) {
            return iri(iri.stringValue());
        }
        if (value instanceof Literal literal) {
            return literal(literal);
        }
        if (value instanceof Triple triple) {
            return "<< " + spell(triple.getSubject()) + " " + spell(triple.getPredicate()) + " "
                    + spell(triple.getObject()) + " >>";
        }
        return "_:" + TerminalText.escape(value.stringValue());
    }

    /** Tells whether a value should be {@linkplain #write written} rather than spelt. */
    public static boolean isLong(Value value) {
        return value.isLiteral() && value.stringValue().length() > PIECE_LENGTH;
    }

    /** Writes a value's spelling. A long literal goes in pieces, since each step of escaping copies its text. */
    public void write(Value value, Writer out) throws IOException {
        if (isLong(value)) {
            writeQuoted(value.stringValue(), TermSpelling::escape, out);
            out.write(suffix((Literal) value));
        } else {
            out.write(spell(value));
        }
    }

    static void writeQuoted(String text, UnaryOperator<String> escape, Writer out) throws IOException {
        out.write('"');
        for (int at = 0; at < text.length(); at += PIECE_LENGTH) {
            out.write(escape.apply(text.substring(at, Math.min(text.length(), at + PIECE_LENGTH))));
        }
        out.write('"');
    }

    private String iri(String iri) {
        for (Map.Entry<String, String> namespace : namespacesByPrefix.entrySet()) {
            if (iri.startsWith(namespace.getValue())) {
                String local = iri.substring(namespace.getValue().length());
                if (LOCAL_NAME.matcher(local).matches()) {
                    return namespace.getKey() + ":" + local;
                }
            }
        }
        StringBuilder spelt = new StringBuilder(iri.length() + 2).append('<');
        for (int i = 0; i < iri.length(); i++) {
            char c = iri.charAt(i);
            if (c <= ' ' || "<>\"{}|^`\\".indexOf(c) >= 0) {
                spelt.append(TerminalText.unicodeEscape(c));
            } else {
                spelt.append(c);
            }
        }
        return spelt.append('>').toString();
    }

    private String literal(Literal literal) {
        String label = literal.getLabel();
        Pattern bare = BARE_LITERALS.get(literal.getCoreDatatype());
        if (bare != null && bare.matcher(label).matches()) {
            return label;
        }
        return '"' + escape(label) + '"' + suffix(literal);
    }

    private static String escape(String label) {
        return TerminalText.escape(label.replace("\\", "\\\\").replace("\"", "\\\""));
    }

    private String suffix(Literal literal) {
        if (literal.getLanguage().isPresent()) {
            return "@" + TerminalText.escape(literal.getLanguage().get());
        }
        return literal.getCoreDatatype() == CoreDatatype.XSD.STRING
                ? ""
                : "^^" + iri(literal.getDatatype().stringValue());
    }
}

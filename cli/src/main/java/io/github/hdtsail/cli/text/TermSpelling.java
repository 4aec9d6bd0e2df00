package io.github.hdtsail.cli.text;

import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Triple;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;

/** Spells a value as Turtle does, on one line. It abbreviates only what reads back as the very same term. */
public final class TermSpelling {
    public static final TermSpelling FULL = new TermSpelling(Map.of());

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
        String quoted = '"' + TerminalText.escape(label.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
        if (literal.getLanguage().isPresent()) {
            return quoted + "@" + TerminalText.escape(literal.getLanguage().get());
        }
        return literal.getCoreDatatype() == CoreDatatype.XSD.STRING
                ? quoted
                : quoted + "^^" + iri(literal.getDatatype().stringValue());
    }
}

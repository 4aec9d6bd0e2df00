package io.github.hdtsail.compliance.exchange;

import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** A statement as HDT dictionaries spell it, which is how the peers take and give it. The default graph is empty. */
record Quad(String subject, String predicate, String object, String graph) {
    static Quad of(Statement statement) {
        return new Quad(
                spell(statement.getSubject()),
                spell(statement.getPredicate()),
                spell(statement.getObject()),
                statement.getContext() == null ? "" : spell(statement.getContext()));
    }

    static Quad of(CharSequence subject, CharSequence predicate, CharSequence object, CharSequence graph) {
        return new Quad(subject.toString(), predicate.toString(), object.toString(), graph.toString());
    }

    private static String spell(Value value) {
        if (!(value instanceof Literal literal)) {
            return (value.isBNode() ? "_:" : "") + value.stringValue();
        }
        String datatype = literal.getDatatype().equals(XSD.STRING) ? "" : "^^<" + literal.getDatatype() + ">";
        return '"'
                + literal.getLabel()
                + '"'
                + literal.getLanguage().map(tag -> "@" + tag).orElse(datatype);
    }
}

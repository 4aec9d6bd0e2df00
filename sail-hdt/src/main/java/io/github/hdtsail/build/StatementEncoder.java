package io.github.hdtsail.build;

import io.github.hdtsail.format.HeapLimit;
import io.github.hdtsail.format.Terms;
import io.github.hdtsail.format.Utf8;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Passes RDF4J's statements to a sink. For one thread. */
final class StatementEncoder {
    private final StatementSink sink;
    private final Bytes subject = new Bytes();
    private final Bytes predicate = new Bytes();
    private final Bytes object = new Bytes();
    private final Bytes graph = new Bytes();

    StatementEncoder(StatementSink sink) {
        this.sink = sink;
    }

    void add(Statement statement) throws BadStatement, IOException {
        add(statement, null);
    }

    /** Adds a statement whose object may be only the start of a literal. */
    void add(Statement statement, @Nullable LongString restOfObject) throws BadStatement, IOException {
        Resource context = statement.getContext();
        encode(statement.getObject(), object);
        if (restOfObject != null) {
            restOfObject.complete(object);
        }
        sink.add(
                encode(statement.getSubject(), subject),
                encode(statement.getPredicate(), predicate),
                withinLimit(object),
                context == null ? null : encode(context, graph));
    }

    private static Bytes withinLimit(Bytes term) throws BadStatement {
        if (term.length() > HeapLimit.TERM.bytes()) {
            throw new BadStatement(HeapLimit.TERM.exceededBy("a term"));
        }
        return term;
    }

    private static Bytes encode(Value value, Bytes target) throws BadStatement {
        if (value.isTriple()) {
            throw new BadStatement(BadStatement.RDF_STAR);
        }
        if (Terms.encode(value, target)) {
            return withinLimit(target);
        }
        String text = value.toString();
        if (text.indexOf(0) >= 0) {
            throw new BadStatement(BadStatement.NUL);
        }
        throw new BadStatement(
                text.codePoints().anyMatch(Utf8::isSurrogate)
                        ? BadStatement.LONE_SURROGATE
                        : "HDT cannot store the term " + Terms.printable(text));
    }
}

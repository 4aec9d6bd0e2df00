package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Statements as a list of numbered terms and a list of numbers: what every HDT layout can be read as, front to back.
 * Nothing is promised about order or duplicates. A term may have several numbers, or be in no statement, but a number
 * stands for subjects and objects, for a predicate, or for a graph, never for two of these.
 */
@InternalUseOnly
public interface EncodedStatements {
    /** Returns the number of the last term. */
    long termCount();

    /** Visits the terms in their {@linkplain Terms stored form}, from number 1 upwards. */
    void forEachTerm(TermVisitor visitor) throws IOException;

    /** Visits the statements. It may be called more than once. */
    void forEachStatement(StatementVisitor visitor) throws IOException;

    /** Receives terms. It must neither keep nor change the bytes. */
    @FunctionalInterface
    interface TermVisitor {
        void visit(long number, Bytes term) throws IOException;
    }

    /** Receives statements as numbers of terms. The default graph is 0. */
    @FunctionalInterface
    interface StatementVisitor {
        void visit(long subject, long predicate, long object, long graph) throws IOException;
    }
}

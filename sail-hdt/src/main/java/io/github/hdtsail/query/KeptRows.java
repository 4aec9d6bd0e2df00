package io.github.hdtsail.query;

import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryEvaluationStep;

/**
 * Counts the input that one of RDF4J's operators keeps in collections of its own: all rows until an operand ends, which
 * is when a hash join starts to stream the other.
 */
final class KeptRows implements WatchedRows.Listener {
    private final QueryMemory memory;
    private final String purpose;
    private final long maxRows;
    private long rows;

    /** Takes an account of its own, and the most rows that the operator keeps at a time. */
    KeptRows(QueryMemory memory, String purpose, long maxRows) {
        this.memory = memory;
        this.purpose = purpose;
        this.maxRows = maxRows;
    }

    /** Returns the operator, which now gives the memory back whenever it is closed. */
    QueryEvaluationStep heldBy(QueryEvaluationStep operator, QueryGuard guard) {
        WatchedRows.Listener release = new WatchedRows.Listener() {
            @Override
            public void closed() {
                memory.clear();
            }
        };
        return bindings -> {
            rows = 0;
            return new WatchedRows(operator.evaluate(bindings), guard, release);
        };
    }

    @Override
    public void passed(BindingSet row) {
        if (rows < maxRows) {
            rows++;
            memory.reserve(CountedCollections.weight(row), purpose);
        }
    }

    @Override
    public void exhausted() {
        rows = maxRows;
    }
}

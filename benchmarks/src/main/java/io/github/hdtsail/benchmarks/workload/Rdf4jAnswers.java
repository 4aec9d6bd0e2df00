package io.github.hdtsail.benchmarks.workload;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.jspecify.annotations.Nullable;

/** Gets an {@link Answer} from any engine with RDF4J's query API. */
public final class Rdf4jAnswers {
    private Rdf4jAnswers() {}

    /** Evaluates the query and turns every value of every row into text. */
    public static Answer evaluate(TupleQuery query) {
        return read(query.evaluate());
    }

    /** Turns every value of every row into text, and closes the result. */
    public static Answer read(TupleQueryResult result) {
        try (result) {
            List<String> variables = result.getBindingNames();
            List<String> cells = new ArrayList<>(variables.size());
            Answer answer = Answer.EMPTY;
            for (BindingSet row : result) {
                cells.clear();
                for (String variable : variables) {
                    cells.add(cell(row.getValue(variable)));
                }
                answer = answer.plusRow(cells);
            }
            return answer;
        }
    }

    private static String cell(@Nullable Value value) {
        if (value == null) {
            return Answer.UNBOUND;
        }
        return value.isBNode() ? Answer.BLANK_NODE : value.stringValue();
    }
}

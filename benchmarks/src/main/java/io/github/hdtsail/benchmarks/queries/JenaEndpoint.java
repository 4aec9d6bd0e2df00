package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.workload.Answer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryExecutionFactory;
import org.apache.jena.query.ResultSet;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;
import org.rdfhdt.hdt.hdt.HDTManager;
import org.rdfhdt.hdtjena.HDTGraph;

/** hdt-jena on a mapped and indexed file. */
final class JenaEndpoint implements Endpoint {
    private final Model model;

    private JenaEndpoint(Model model) {
        this.model = model;
    }

    static Endpoint open(Path file) throws IOException {
        HDTGraph graph = new HDTGraph(HDTManager.mapIndexedHDT(file.toString()), true);
        return new JenaEndpoint(ModelFactory.createModelForGraph(graph));
    }

    @Override
    public Answer answer(String query) {
        try (QueryExecution execution = QueryExecutionFactory.create(query, model)) {
            execution.setTimeout(LIMIT_SECONDS, TimeUnit.SECONDS);
            ResultSet rows = execution.execSelect();
            List<Var> variables = Var.varList(rows.getResultVars());
            List<String> cells = new ArrayList<>(variables.size());
            Answer answer = Answer.EMPTY;
            while (rows.hasNext()) {
                Binding row = rows.nextBinding();
                cells.clear();
                for (Var variable : variables) {
                    cells.add(cell(row.get(variable)));
                }
                answer = answer.plusRow(cells);
            }
            return answer;
        }
    }

    private static String cell(@Nullable Node node) {
        if (node == null) {
            return Answer.UNBOUND;
        }
        if (node.isBlank()) {
            return Answer.BLANK_NODE;
        }
        return node.isURI() ? node.getURI() : node.getLiteralLexicalForm();
    }

    @Override
    public void close() {
        model.close();
    }
}

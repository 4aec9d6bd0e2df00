package io.github.hdtsail.benchmarks.access;

import java.io.IOException;
import java.util.List;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryExecutionFactory;
import org.apache.jena.query.QuerySolution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.rdfhdt.hdt.hdt.HDT;
import org.rdfhdt.hdt.hdt.HDTManager;
import org.rdfhdt.hdtjena.HDTGraph;

/** The least that a program on hdt-jena must do to print the rows of a query on a file. */
final class HdtJenaQuery {
    private HdtJenaQuery() {}

    public static void main(String[] args) throws IOException {
        try (HDT hdt = HDTManager.mapIndexedHDT(args[0])) {
            Model model = ModelFactory.createModelForGraph(new HDTGraph(hdt));
            try (QueryExecution execution = QueryExecutionFactory.create(args[1], model)) {
                ResultSet rows = execution.execSelect();
                List<String> variables = rows.getResultVars();
                System.out.println("?" + String.join("\t?", variables));
                while (rows.hasNext()) {
                    QuerySolution row = rows.next();
                    for (String variable : variables) {
                        System.out.print(row.get(variable));
                        System.out.print('\t');
                    }
                    System.out.println();
                }
            }
        }
    }
}

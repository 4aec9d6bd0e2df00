package io.github.hdtsail.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.query.Dataset;

/** The statements that a query sees. As in all of RDF4J's stores, the default graph is all graphs, unless FROM says. */
final class ActiveGraphs {
    private final Model data;
    private final Dataset dataset;

    ActiveGraphs(Model data, Dataset dataset) {
        this.data = data;
        this.dataset = dataset;
    }

    /** Matches in the default graph, where a triple that is in two graphs matches twice. Null is a wildcard. */
    List<Statement> inDefault(Value s, Value p, Value o) {
        return match(
                s,
                p,
                o,
                graph -> dataset == null || dataset.getDefaultGraphs().contains(graph == null ? RDF4J.NIL : graph));
    }

    List<Statement> inNamed(Value s, Value p, Value o, Value name) {
        if (dataset == null && RDF4J.NIL.equals(name)) {
            return match(s, p, o, Objects::isNull);
        }
        return match(s, p, o, graph -> isNamed(graph) && (name == null || name.equals(graph)));
    }

    /** Returns the names of the named graphs that have statements. */
    List<Resource> names() {
        return data.contexts().stream().filter(this::isNamed).toList();
    }

    /** Tells whether FROM NAMED lists a graph without statements, which a store may take to exist or not. */
    boolean listsAnEmptyGraph() {
        return dataset != null && !names().containsAll(dataset.getNamedGraphs());
    }

    private boolean isNamed(Resource graph) {
        return graph != null && (dataset == null || dataset.getNamedGraphs().contains(graph));
    }

    private List<Statement> match(Value s, Value p, Value o, Predicate<Resource> graphs) {
        List<Statement> matches = new ArrayList<>();
        if ((s == null || s.isResource()) && (p == null || p.isIRI())) {
            for (Statement statement : data.getStatements((Resource) s, (IRI) p, o)) {
                if (graphs.test(statement.getContext())) {
                    matches.add(statement);
                }
            }
        }
        return matches;
    }
}

package io.github.hdtsail.cli.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.algebra.FunctionCall;
import org.eclipse.rdf4j.query.algebra.Service;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;
import org.eclipse.rdf4j.query.parser.ParsedQuery;

/** What a query depends on besides the data: other endpoints, the clock, and chance. */
final class QuerySurvey extends AbstractQueryModelVisitor<RuntimeException> {
    private static final Set<String> CHANGING_FUNCTIONS = Set.of("NOW", "RAND", "UUID", "STRUUID");

    private final List<String> services = new ArrayList<>();
    private boolean changing;

    QuerySurvey(ParsedQuery query) {
        query.getTupleExpr().visit(this);
    }

    @Override
    public void meet(Service service) {
        Value endpoint = service.getServiceRef().getValue();
        services.add(endpoint == null ? "?" + service.getServiceRef().getName() : endpoint.stringValue());
        super.meet(service);
    }

    @Override
    public void meet(FunctionCall call) {
        changing |= CHANGING_FUNCTIONS.contains(call.getURI());
        super.meet(call);
    }

    /** Returns the endpoint of each SERVICE: its IRI, or its variable. */
    List<String> services() {
        return services;
    }

    boolean dependsOnDataAlone() {
        return !changing && services.isEmpty();
    }
}

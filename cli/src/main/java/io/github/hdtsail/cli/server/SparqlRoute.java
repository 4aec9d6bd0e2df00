package io.github.hdtsail.cli.server;

import io.github.hdtsail.cli.text.QueryText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.parser.ParsedBooleanQuery;
import org.eclipse.rdf4j.query.parser.ParsedGraphQuery;
import org.eclipse.rdf4j.query.parser.ParsedQuery;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.Rio;

/** The query operation of the SPARQL 1.1 Protocol; without a query, the service description. */
final class SparqlRoute implements Route {
    private static final List<RdfSyntax> RDF_SYNTAXES = List.of(RdfSyntax.values());
    private static final List<RowSyntax> ROW_SYNTAXES = List.of(RowSyntax.values());

    private final Publication data;
    private final RunningQueries queries;
    private final AllowedServices services;

    SparqlRoute(Publication data, RunningQueries queries, AllowedServices services) {
        this.data = data;
        this.queries = queries;
        this.services = services;
    }

    @Override
    public boolean takesPost() {
        return true;
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        QueryRequest request = QueryRequest.read(exchange);
        String text = request.text();
        if (text == null) {
            describeService(exchange);
            return;
        }
        try (RunningQuery running = queries.admit(exchange, text.length(), data.sail())) {
            try {
                ParsedQuery query = new QueryText("query", text).parse(data.base());
                if (request.dataset() != null) {
                    query.setDataset(request.dataset());
                }
                answer(query, running, exchange);
            } catch (IOException | RuntimeException | VirtualMachineError e) {
                Refusal refusal =
                        running.whyStopped().or(() -> QueryFailures.explain(e)).orElse(null);
                if (refusal != null) {
                    throw refusal;
                }
                throw e;
            }
        }
    }

    private void answer(ParsedQuery query, RunningQuery running, Exchange exchange) throws IOException {
        QuerySurvey survey = new QuerySurvey(query);
        survey.services().forEach(services::require);
        if (query instanceof ParsedGraphQuery construct) {
            RdfSyntax syntax = exchange.negotiate(RDF_SYNTAXES, RdfSyntax::mediaTypes);
            if (needsBody(exchange, survey, syntax.contentType())) {
                try (CloseableIteration<? extends BindingSet> rows = running.evaluate(query)) {
                    writeStatements(construct, rows, syntax.writer(exchange.body(syntax.contentType())));
                }
            }
            return;
        }
        RowSyntax syntax = exchange.negotiate(ROW_SYNTAXES, RowSyntax::mediaTypes);
        if (needsBody(exchange, survey, syntax.contentType())) {
            try (CloseableIteration<? extends BindingSet> rows = running.evaluate(query)) {
                OutputStream body = exchange.body(syntax.contentType());
                if (query instanceof ParsedBooleanQuery) {
                    syntax.writeBoolean(rows.hasNext(), body);
                } else {
                    syntax.writeRows(List.copyOf(query.getTupleExpr().getBindingNames()), rows, body);
                }
            }
        }
    }

    private static boolean needsBody(Exchange exchange, QuerySurvey survey, String contentType) {
        if (!survey.dependsOnDataAlone()) {
            exchange.header("Cache-Control", "no-store");
        } else if (exchange.isFresh(contentType)) {
            return false;
        }
        exchange.header("Content-Type", contentType);
        return !exchange.isHead();
    }

    /** A template that makes no statement of some row, as with a literal for its subject, is skipped for that row. */
    private static void writeStatements(ParsedGraphQuery query, Iterator<? extends BindingSet> rows, RDFWriter writer) {
        writer.startRDF();
        query.getQueryNamespaces().forEach(writer::handleNamespace);
        while (rows.hasNext()) {
            BindingSet row = rows.next();
            Value object = row.getValue("object");
            if (row.getValue("subject") instanceof Resource subject
                    && row.getValue("predicate") instanceof IRI predicate
                    && object != null) {
                writer.handleStatement(SimpleValueFactory.getInstance().createStatement(subject, predicate, object));
            }
        }
        writer.endRDF();
    }

    private void describeService(Exchange exchange) {
        RdfSyntax syntax = exchange.negotiate(RDF_SYNTAXES, RdfSyntax::mediaTypes);
        if (!exchange.isFresh(syntax.contentType() + exchange.root() + services.isAnyAllowed())) {
            Model description = new ServiceDescription(data, exchange.root(), services.isAnyAllowed()).model();
            Rio.write(description, syntax.writer(exchange.body(syntax.contentType())));
        }
    }
}

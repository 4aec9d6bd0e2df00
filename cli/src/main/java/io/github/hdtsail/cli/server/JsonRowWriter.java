package io.github.hdtsail.cli.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Triple;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.eclipse.rdf4j.query.AbstractTupleQueryResultHandler;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQueryResultHandlerException;

/** SPARQL results in JSON, without the settings and the lookups for each row that make RDF4J's writer slower. */
final class JsonRowWriter extends AbstractTupleQueryResultHandler {
    private static final JsonFactory JSON = new JsonFactory();
    private static final SerializedString TYPE = new SerializedString("type");
    private static final SerializedString VALUE = new SerializedString("value");

    private final JsonGenerator out;
    private List<SerializedString> columns = List.of();

    JsonRowWriter(OutputStream stream) throws IOException {
        out = JSON.createGenerator(stream);
    }

    @Override
    public void startQueryResult(List<String> names) {
        columns = names.stream().map(SerializedString::new).toList();
        try {
            out.writeStartObject();
            out.writeObjectFieldStart("head");
            out.writeFieldName("vars");
            out.writeArray(names.toArray(String[]::new), 0, names.size());
            out.writeEndObject();
            out.writeObjectFieldStart("results");
            out.writeArrayFieldStart("bindings");
        } catch (IOException e) {
            throw new TupleQueryResultHandlerException(e);
        }
    }

    @Override
    public void handleSolution(BindingSet row) {
        try {
            out.writeStartObject();
            for (SerializedString column : columns) {
                Value value = row.getValue(column.getValue());
                if (value != null) {
                    out.writeFieldName(column);
                    write(value);
                }
            }
            out.writeEndObject();
        } catch (IOException e) {
            throw new TupleQueryResultHandlerException(e);
        }
    }

    private void write(Value value) throws IOException {
        out.writeStartObject();
        out.writeFieldName(TYPE);
        out.writeString(value.isIRI() ? "uri" : value.isLiteral() ? "literal" : value.isBNode() ? "bnode" : "triple");
        out.writeFieldName(VALUE);
        if (value.isTriple()) {
            writeParts((Triple) value);
        } else {
            out.writeString(value.stringValue());
        }
        if (value instanceof Literal literal) {
            if (literal.getLanguage().isPresent()) {
                out.writeStringField("xml:lang", literal.getLanguage().get());
            } else if (literal.getCoreDatatype() != CoreDatatype.XSD.STRING) {
                out.writeStringField("datatype", literal.getDatatype().stringValue());
            }
        }
        out.writeEndObject();
    }

    private void writeParts(Triple triple) throws IOException {
        out.writeStartObject();
        out.writeFieldName("subject");
        write(triple.getSubject());
        out.writeFieldName("predicate");
        write(triple.getPredicate());
        out.writeFieldName("object");
        write(triple.getObject());
        out.writeEndObject();
    }

    @Override
    public void endQueryResult() {
        try {
            out.writeEndArray();
            out.writeEndObject();
            out.writeEndObject();
            out.close();
        } catch (IOException e) {
            throw new TupleQueryResultHandlerException(e);
        }
    }
}

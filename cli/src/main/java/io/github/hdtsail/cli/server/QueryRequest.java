package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.impl.SimpleDataset;
import org.jspecify.annotations.Nullable;

/**
 * A request of the SPARQL 1.1 Protocol.
 *
 * @param text the query, or null if the request has none
 * @param dataset the graphs that the request names, which win over the query's own; null if it names none
 */
record QueryRequest(@Nullable String text, @Nullable Dataset dataset) {
    static final int MAX_QUERY_BYTES = 1 << 20;

    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String DIRECT = "application/sparql-query";
    private static final Pattern CHARSET = Pattern.compile(";\\s*charset=\"?([^\";\\s]*)");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Percent-encoding can triple a query's length. */
    private static final int MAX_FORM_BYTES = 3 * MAX_QUERY_BYTES + (1 << 16);

    static QueryRequest read(Exchange exchange) {
        String posted = exchange.isRead() ? null : readPost(exchange);
        if (!exchange.parameters("update").isEmpty()) {
            throw readOnly();
        }
        String parameter = exchange.parameter("query");
        if (posted != null && parameter != null) {
            throw Refusal.badRequest("The query is given both in the body and as a parameter.");
        }
        String text = posted != null ? posted : parameter;
        if (text == null && !exchange.isRead()) {
            throw Refusal.badRequest("The form has no field 'query'.");
        }
        if (text != null && text.length() > MAX_QUERY_BYTES / 3 && text.getBytes(UTF_8).length > MAX_QUERY_BYTES) {
            throw tooLarge();
        }
        return new QueryRequest(
                text != null && text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text, dataset(exchange));
    }

    /** Returns a query that is the whole body. A form's fields become parameters instead. */
    private static @Nullable String readPost(Exchange exchange) {
        String header = exchange.request().getHeaders().get(HttpHeader.CONTENT_TYPE);
        String contentType = header == null ? "" : header.toLowerCase(Locale.ROOT);
        String type = contentType.split(";", 2)[0].strip();
        if (type.equals("application/sparql-update")) {
            throw readOnly();
        }
        Matcher charset = CHARSET.matcher(contentType);
        if (type.equals(FORM)) {
            // Clients often label a form as Latin-1, though they percent-encode UTF-8.
            exchange.addForm(readBody(exchange.request(), MAX_FORM_BYTES));
            return null;
        } else if (type.equals(DIRECT) && (!charset.find() || charset.group(1).matches("utf-?8|us-ascii"))) {
            return readBody(exchange.request(), MAX_QUERY_BYTES);
        }
        throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "Send " + DIRECT + " or " + FORM + ", in UTF-8.");
    }

    private static String readBody(Request request, int maxBytes) {
        if (request.getHeaders().contains(HttpHeader.CONTENT_ENCODING)) {
            throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "Send the query uncompressed.");
        }
        if (request.getLength() > maxBytes) {
            throw tooLarge();
        }
        try {
            byte[] bytes = Content.Source.asInputStream(request).readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw tooLarge();
            }
            // The protocol asks for UTF-8, but a file that Windows saved as UTF-16 says so itself.
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            boolean isUtf16 = bytes.length > 1 && (buffer.getChar(0) == 0xFEFF || buffer.getChar(0) == 0xFFFE);
            return (isUtf16 ? UTF_16 : UTF_8).newDecoder().decode(buffer).toString();
        } catch (CharacterCodingException e) {
            throw Refusal.badRequest("The request's body is not UTF-8; save the query in that encoding.");
        } catch (IOException e) {
            throw Refusal.badRequest("The request's body is cut short.");
        }
    }

    private static @Nullable Dataset dataset(Exchange exchange) {
        SimpleDataset dataset = new SimpleDataset();
        graphs(exchange, "default-graph-uri").forEach(dataset::addDefaultGraph);
        graphs(exchange, "named-graph-uri").forEach(dataset::addNamedGraph);
        return dataset.getDefaultGraphs().isEmpty() && dataset.getNamedGraphs().isEmpty() ? null : dataset;
    }

    /** An empty value is a field of a form that was left blank. */
    private static List<IRI> graphs(Exchange exchange, String parameter) {
        try {
            return exchange.parameters(parameter).stream()
                    .filter(name -> !name.isEmpty())
                    .map(SimpleValueFactory.getInstance()::createIRI)
                    .toList();
        } catch (IllegalArgumentException e) {
            throw Refusal.badRequest("The parameter '" + parameter + "' must be an absolute IRI.");
        }
    }

    private static Refusal readOnly() {
        return new Refusal(HttpStatus.FORBIDDEN_403, "This data set is read-only; updates are not allowed.");
    }

    private static Refusal tooLarge() {
        return new Refusal(HttpStatus.PAYLOAD_TOO_LARGE_413, "A query may have at most " + MAX_QUERY_BYTES + " bytes.");
    }
}

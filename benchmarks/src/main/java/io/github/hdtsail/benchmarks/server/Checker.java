package io.github.hdtsail.benchmarks.server;

import io.github.hdtsail.benchmarks.workload.Answer;
import io.github.hdtsail.benchmarks.workload.Rdf4jAnswers;
import io.github.hdtsail.benchmarks.workload.Workload.Query;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.http.HttpStatus;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.util.EntityUtils;
import org.eclipse.rdf4j.query.impl.TupleQueryResultBuilder;
import org.eclipse.rdf4j.query.resultio.QueryResultParseException;
import org.eclipse.rdf4j.query.resultio.sparqljson.SPARQLResultsJSONParser;

/** Asks small queries and judges the replies. Thread-safe. */
final class Checker {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** What became of a small query. */
    enum Verdict {
        RIGHT,
        /** Status 200 and a whole reply, but not the right answer. */
        WRONG,
        /** Any other status. */
        REFUSED,
        /** The connection broke or fell silent. */
        CUT
    }

    /** Replies known to be right. Comparing bytes leaves the processors to the server, as parsing would not. */
    private final Map<String, byte[]> rightReplies = new ConcurrentHashMap<>();

    Verdict ask(Connection connection, Query query) {
        try (CloseableHttpResponse response = connection.send(query.text(), PATIENCE)) {
            byte[] body = EntityUtils.toByteArray(response.getEntity());
            return response.getStatusLine().getStatusCode() == HttpStatus.SC_OK ? judge(query, body) : Verdict.REFUSED;
        } catch (IOException e) {
            return Verdict.CUT;
        }
    }

    /** Asks every query once, and fails unless all the answers are right. */
    void requireRight(Server server, List<Query> queries) throws IOException {
        try (Connection connection = new Connection(server.queryUrl())) {
            for (Query query : queries) {
                Verdict verdict = ask(connection, query);
                if (verdict != Verdict.RIGHT) {
                    throw new IOException(server.name() + ", " + query.name() + ": " + verdict + "\n" + query.text());
                }
            }
        }
    }

    Verdict judge(Query query, byte[] json) {
        if (Arrays.equals(json, rightReplies.get(query.text()))) {
            return Verdict.RIGHT;
        }
        if (!holds(json, query.expected())) {
            return Verdict.WRONG;
        }
        rightReplies.put(query.text(), json);
        return Verdict.RIGHT;
    }

    private static boolean holds(byte[] json, Answer expected) {
        TupleQueryResultBuilder rows = new TupleQueryResultBuilder();
        try {
            new SPARQLResultsJSONParser().setQueryResultHandler(rows).parseQueryResult(new ByteArrayInputStream(json));
        } catch (IOException | QueryResultParseException e) {
            return false;
        }
        return Rdf4jAnswers.read(rows.getQueryResult()).equals(expected);
    }
}

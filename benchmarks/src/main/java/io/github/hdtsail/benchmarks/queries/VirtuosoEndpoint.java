package io.github.hdtsail.benchmarks.queries;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.workload.Answer;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Asks Virtuoso for CSV, over an HTTP connection that is kept alive. */
final class VirtuosoEndpoint implements Endpoint {
    private final VirtuosoServer server;

    private VirtuosoEndpoint(VirtuosoServer server) {
        this.server = server;
    }

    static Endpoint open(Path ntriples, Path folder) throws IOException, InterruptedException {
        return new VirtuosoEndpoint(new VirtuosoServer(ntriples, folder, 1));
    }

    /** Sets no time limit: Virtuoso would answer it with a partial result. */
    @Override
    public Answer answer(String query) throws IOException {
        URI address = URI.create(server.queryUrl() + URLEncoder.encode(query, UTF_8));
        HttpURLConnection request = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
        request.setRequestProperty("Accept", "text/csv");
        if (request.getResponseCode() != HttpURLConnection.HTTP_OK) {
            try (InputStream error = request.getErrorStream()) {
                throw new IOException(
                        error == null ? request.getResponseMessage() : new String(error.readAllBytes(), UTF_8));
            }
        }
        try (InputStream body = request.getInputStream()) {
            return parseCsv(new String(body.readAllBytes(), UTF_8));
        }
    }

    /** Reads CSV whose first row is the heading, and whose rows all end in a line feed. */
    static Answer parseCsv(String csv) {
        Answer answer = Answer.EMPTY;
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = csv.indexOf('\n') + 1; i < csv.length(); i++) {
            char c = csv.charAt(i);
            if (c == '"') {
                if (!quoted && csv.charAt(i - 1) == '"') {
                    cell.append(c);
                }
                quoted = !quoted;
            } else if (quoted || (c != ',' && c != '\n' && c != '\r')) {
                cell.append(c);
            } else if (c != '\r') {
                String text = cell.toString();
                cells.add(text.startsWith("nodeID://") ? Answer.BLANK_NODE : text);
                cell.setLength(0);
                if (c == '\n') {
                    answer = answer.plusRow(cells);
                    cells.clear();
                }
            }
        }
        return answer;
    }

    @Override
    public void close() {
        server.close();
    }
}

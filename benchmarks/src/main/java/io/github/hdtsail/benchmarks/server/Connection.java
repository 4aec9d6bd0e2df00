package io.github.hdtsail.benchmarks.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.apache.http.impl.conn.BasicHttpClientConnectionManager;

/** One kept-alive HTTP connection that asks for JSON. Unlike the JDK's clients, it never hides a failure by retrying. */
final class Connection implements Closeable {
    static final String JSON = "application/sparql-results+json";

    private final String queryUrl;
    private final CloseableHttpClient client = HttpClients.createMinimal(new BasicHttpClientConnectionManager());

    Connection(String queryUrl) {
        this.queryUrl = queryUrl;
    }

    static String encode(String query) {
        return URLEncoder.encode(query, UTF_8);
    }

    /**
     * Sends a query. Closing the response before its end drops the connection; the next query opens a new one.
     *
     * @param patience the longest silence to wait through
     */
    CloseableHttpResponse send(String query, Duration patience) throws IOException {
        HttpGet request = new HttpGet(queryUrl + encode(query));
        request.setHeader("Accept", JSON);
        int millis = Math.toIntExact(patience.toMillis());
        request.setConfig(RequestConfig.custom().setSocketTimeout(millis).build());
        return client.execute(request);
    }

    @Override
    public void close() throws IOException {
        client.close();
    }
}

package io.github.hdtsail.cli.server;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;

/** One request and its reply, as a route sees them. For one thread. */
final class Exchange {
    private static final Pattern PATH_PREFIX = Pattern.compile("(?:/[\\w.~-]++){1,16}/?");

    private final Request request;
    private final Response response;
    private final String fingerprint;
    private final ResponseBody body;
    private @Nullable Fields parameters;

    Exchange(Request request, Response response, String fingerprint) {
        this.request = request;
        this.response = response;
        this.fingerprint = fingerprint;
        body = new ResponseBody(request, response);
    }

    Request request() {
        return request;
    }

    Response response() {
        return response;
    }

    Client client() {
        return new Client(request);
    }

    /** Tells whether the method is GET or HEAD. */
    boolean isRead() {
        return request.getMethod().equals("GET") || isHead();
    }

    boolean isHead() {
        return request.getMethod().equals("HEAD");
    }

    /** Returns the path as it was sent, percent-encoded. */
    String path() {
        return Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
    }

    /** Returns a parameter that may be given at most once. */
    @Nullable
    String parameter(String name) {
        List<String> values = parameters(name);
        if (values.size() > 1) {
            throw Refusal.badRequest("The parameter '" + name + "' is given more than once.");
        }
        return values.isEmpty() ? null : values.get(0);
    }

    List<String> parameters(String name) {
        return fields().getValuesOrEmpty(name);
    }

    /** Adds the fields of a form to the parameters of the URL. */
    void addForm(String encoded) {
        decode(encoded, fields());
    }

    private Fields fields() {
        if (parameters == null) {
            parameters = new Fields(true);
            decode(Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""), parameters);
        }
        return parameters;
    }

    private static void decode(String encoded, Fields target) {
        try {
            UrlEncoded.decodeUtf8To(encoded, 0, encoded.length(), target);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw Refusal.badRequest("The parameters are not percent-encoded UTF-8.");
        }
    }

    /** Returns the URL of the home page as the client sees it, through a reverse proxy too. It ends in a slash. */
    String root() {
        HttpURI uri = request.getHttpURI();
        String prefix = request.getHeaders().get("X-Forwarded-Prefix");
        String path = prefix != null && PATH_PREFIX.matcher(prefix).matches() ? prefix : "";
        return uri.getScheme() + "://" + uri.getAuthority() + path + (path.endsWith("/") ? "" : "/");
    }

    /** Returns the URL that the client asked for. */
    String url() {
        return root() + request.getHttpURI().getPathQuery().substring(1);
    }

    /** Returns the offer that the client likes best, or of several the first. */
    <T> T negotiate(List<T> offers, Function<T, List<String>> mediaTypes) {
        response.getHeaders().add(HttpHeader.VARY, "Accept");
        return new Preferences(request.getHeaders().getValuesList(HttpHeader.ACCEPT)).choose(offers, mediaTypes);
    }

    /**
     * Tags the reply as one that changes only with the data, and answers 304 if the client has it already. The tag is
     * weak, as rows may come in another order, and compressed or not.
     *
     * @param variant tells apart the replies that one URL can have
     */
    boolean isFresh(String variant) {
        if (!isRead()) {
            return false;
        }
        String tag = '"' + fingerprint + "-" + Integer.toHexString(variant.hashCode()) + '"';
        header("ETag", "W/" + tag);
        // Jetty's parser of lists refuses the quotes of a weak tag.
        boolean fresh = request.getHeaders().getValuesList(HttpHeader.IF_NONE_MATCH).stream()
                .anyMatch(known -> known.equals("*") || known.contains(tag));
        if (fresh) {
            status(HttpStatus.NOT_MODIFIED_304);
        }
        return fresh;
    }

    void header(String name, String value) {
        response.getHeaders().put(name, value);
    }

    void status(int status) {
        response.setStatus(status);
    }

    /** Returns the stream for the reply. Closing and flushing it do nothing. */
    OutputStream body(String contentType) {
        header("Content-Type", contentType);
        return body;
    }

    /** Tells whether some of the body has left, so that the status can no longer change. Any thread may ask. */
    boolean isStreaming() {
        return body.isStreaming();
    }

    boolean hasLostClient() {
        return body.hasFailed();
    }

    /** Marks the reply as complete. */
    void finish() throws IOException {
        body.finish();
    }

    void release() {
        body.release();
    }
}

package io.github.hdtsail.cli.server;

import io.github.hdtsail.cli.text.TerminalText;
import io.github.hdtsail.cli.text.UnwritableException;
import java.io.IOException;
import java.util.List;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does what all routes share: safety headers, CORS, methods, and turning failures into replies. */
final class Dispatcher extends Handler.Abstract {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final String PLAIN_TEXT = "text/plain;charset=utf-8";
    private static final int MAX_MESSAGE_LENGTH = 1000;
    private static final String RETRY_SECONDS = "1";

    private static final HttpFields COMMON_HEADERS = HttpFields.build()
            .put("Access-Control-Allow-Origin", "*")
            .put("Access-Control-Expose-Headers", "ETag, Link, Retry-After, Content-Range")
            .put("X-Content-Type-Options", "nosniff")
            .put("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'")
            .asImmutable();

    private final Routes routes;
    private final Publication data;

    Dispatcher(Routes routes, Publication data) {
        this.routes = routes;
        this.data = data;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        response.getHeaders().add(COMMON_HEADERS);
        Exchange exchange = new Exchange(request, response, data.fingerprint());
        try {
            dispatch(exchange);
            exchange.finish();
            callback.succeeded();
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            fail(exchange, e, callback);
        } finally {
            exchange.release();
        }
        return true;
    }

    private void dispatch(Exchange exchange) throws IOException {
        Route route = routes.find(exchange.path());
        String allowed = route.takesPost() ? "GET, HEAD, POST, OPTIONS" : "GET, HEAD, OPTIONS";
        String method = exchange.request().getMethod();
        if (exchange.isRead() || (method.equals("POST") && route.takesPost())) {
            route.answer(exchange);
            return;
        }
        exchange.header("Allow", allowed);
        if (!method.equals("OPTIONS")) {
            throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "This data set is read-only; use " + allowed + ".");
        }
        exchange.status(HttpStatus.NO_CONTENT_204);
        exchange.header("Access-Control-Allow-Methods", allowed);
        exchange.header("Access-Control-Allow-Headers", "*");
        exchange.header("Access-Control-Max-Age", "86400");
    }

    private static void fail(Exchange exchange, Throwable failure, Callback callback) {
        Refusal refusal = failure instanceof Refusal known ? known : refusalFor(failure, exchange);
        Response response = exchange.response();
        if (response.isCommitted()) {
            exchange.request().setAttribute(AccessLog.NOTE, "aborted: " + refusal.getMessage());
            exchange.client().reset();
            callback.failed(new EofException(failure));
            return;
        }
        exchange.request().setAttribute(AccessLog.NOTE, refusal.getMessage());
        HttpFields.Mutable headers = response.getHeaders();
        List.of("ETag", "Content-Length", "Content-Encoding", "Content-Disposition", "Link")
                .forEach(headers::remove);
        if (refusal.isTemporary()) {
            headers.put(HttpHeader.RETRY_AFTER, RETRY_SECONDS);
        }
        response.setStatus(refusal.status());
        writeMessage(String.valueOf(refusal.getMessage()), response, callback);
    }

    /** The messages of other exceptions may name files, so they go to the log alone. */
    private static Refusal refusalFor(Throwable failure, Exchange exchange) {
        if (exchange.hasLostClient()) {
            return Refusal.badRequest("The client has left.");
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnwritableException) {
                return new Refusal(
                        HttpStatus.NOT_ACCEPTABLE_406, "Ask for another format: " + cause.getMessage() + ".");
            } else if (cause instanceof OutOfMemoryError) {
                return Refusal.busy("The server is short of memory.");
            }
        }
        LOG.error("A request failed", failure);
        return new Refusal(HttpStatus.INTERNAL_SERVER_ERROR_500, "The request failed; the server's log says why.");
    }

    /** Answers what Jetty refuses before it reaches a route, such as a URL that is too long. */
    static boolean answerJettyError(Request request, Response response, Callback callback) {
        COMMON_HEADERS.forEach(response.getHeaders()::put);
        String advice = response.getStatus() == HttpStatus.URI_TOO_LONG_414 ? "; send a long query by POST." : ".";
        writeMessage(HttpStatus.getMessage(response.getStatus()) + advice, response, callback);
        return true;
    }

    private static void writeMessage(String message, Response response, Callback callback) {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, PLAIN_TEXT).put(HttpHeader.CACHE_CONTROL, "no-store");
        String shown =
                message.length() > MAX_MESSAGE_LENGTH ? message.substring(0, MAX_MESSAGE_LENGTH) + "..." : message;
        Content.Sink.write(response, true, TerminalText.escape(shown) + "\n", callback);
    }
}

package io.github.hdtsail.cli.server;

import io.github.hdtsail.cli.text.TerminalText;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;
import org.jspecify.annotations.Nullable;

/** One line for each request: time, client, method, target, status, bytes, milliseconds, and why it was refused. */
final class AccessLog implements RequestLog {
    /** The request attribute that holds the last of those. */
    static final String NOTE = AccessLog.class.getName();

    private static final int MAX_FIELD_LENGTH = 300;

    private final Consumer<String> out;

    AccessLog(Consumer<String> out) {
        this.out = out;
    }

    @Override
    public void log(Request request, Response response) {
        StringBuilder line = new StringBuilder()
                .append(Instant.ofEpochMilli(Request.getTimeStamp(request)))
                .append(' ')
                .append(field(Request.getRemoteAddr(request)).replace(' ', '_'))
                .append(' ')
                .append(field(request.getMethod()))
                .append(' ')
                .append(field(request.getHttpURI().getPathQuery()))
                .append(' ')
                .append(response.getStatus())
                .append(' ')
                .append(Response.getContentBytesWritten(response))
                .append(' ')
                .append(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - request.getBeginNanoTime()))
                .append("ms");
        if (request.getAttribute(NOTE) instanceof String note) {
            line.append(' ').append(field(note));
        }
        out.accept(line.toString());
    }

    private static String field(@Nullable String text) {
        if (text == null) {
            return "-";
        }
        return TerminalText.escape(
                text.length() > MAX_FIELD_LENGTH ? text.substring(0, MAX_FIELD_LENGTH) + "..." : text);
    }
}

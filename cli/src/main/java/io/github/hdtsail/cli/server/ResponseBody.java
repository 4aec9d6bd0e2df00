package io.github.hdtsail.cli.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a reply. The first 64 KiB are held back, so that a short reply gets a length and an early failure gets a
 * status; a longer one is streamed. Replies that are worth it are compressed, unless the route has set their length.
 */
final class ResponseBody extends OutputStream {
    private static final int HELD_BYTES = 64 << 10;
    private static final int FIRST_CAPACITY = 1 << 10;
    private static final int MIN_COMPRESSED_BYTES = 256;

    private final Request request;
    private final Response response;
    private byte[] buffer = new byte[FIRST_CAPACITY];
    private int size;
    private @Nullable Gzip gzip;
    private volatile boolean streaming;
    private boolean failed;

    ResponseBody(Request request, Response response) {
        this.request = request;
        this.response = response;
    }

    @Override
    public void write(int b) throws IOException {
        makeRoom();
        buffer[size++] = (byte) b;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            makeRoom();
            int step = Math.min(length - done, buffer.length - size);
            System.arraycopy(bytes, offset + done, buffer, size, step);
            size += step;
            done += step;
        }
    }

    private void makeRoom() throws IOException {
        if (size == HELD_BYTES) {
            send(false);
        } else if (size == buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(4 * size, HELD_BYTES));
        }
    }

    void finish() throws IOException {
        if (response.hasLastWrite()) {
            return;
        }
        if (size == 0
                && !streaming
                && (request.getMethod().equals("HEAD") || response.getStatus() == HttpStatus.NOT_MODIFIED_304)) {
            // Otherwise Jetty would declare the body that was left out to have the length 0.
            send(false);
        }
        send(true);
    }

    private void send(boolean last) throws IOException {
        if (!streaming && size >= MIN_COMPRESSED_BYTES && !response.getHeaders().contains(HttpHeader.CONTENT_LENGTH)) {
            response.getHeaders().add(HttpHeader.VARY, "Accept-Encoding");
            if (new Preferences(request.getHeaders().getValuesList(HttpHeader.ACCEPT_ENCODING)).acceptsCoding("gzip")) {
                response.getHeaders().put(HttpHeader.CONTENT_ENCODING, "gzip");
                gzip = new Gzip(new ByteArrayOutputStream());
            }
        }
        streaming = true;
        ByteBuffer bytes = gzip == null ? ByteBuffer.wrap(buffer, 0, size) : gzip.compress(buffer, size, last);
        size = 0;
        failed = true;
        Content.Sink.write(response, last, bytes);
        failed = false;
    }

    boolean isStreaming() {
        return streaming;
    }

    /** Tells whether a write to the client has failed. */
    boolean hasFailed() {
        return failed;
    }

    /** Frees the compressor's native memory. */
    void release() {
        if (gzip != null) {
            gzip.release();
        }
    }

    /** At the fastest level, since the cores are shared with the queries. */
    private static final class Gzip extends GZIPOutputStream {
        private final ByteArrayOutputStream compressed;

        Gzip(ByteArrayOutputStream compressed) throws IOException {
            super(compressed, HELD_BYTES / 8, true);
            this.compressed = compressed;
            def.setLevel(Deflater.BEST_SPEED);
        }

        ByteBuffer compress(byte[] bytes, int length, boolean last) throws IOException {
            write(bytes, 0, length);
            if (last) {
                finish();
            } else {
                flush();
            }
            ByteBuffer result = ByteBuffer.wrap(compressed.toByteArray());
            compressed.reset();
            return result;
        }

        void release() {
            def.end();
        }
    }
}

package io.github.hdtsail.cli.server;

import io.github.hdtsail.cli.Units;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** The HDT files themselves. Each is opened at the start, so that one replaced on disk still matches the data served. */
final class Downloads implements Route, Closeable {
    static final String PATH = "/download/";

    private static final int BUFFER_BYTES = 1 << 17;

    private final Map<String, OpenFile> files = new LinkedHashMap<>();

    record Link(String name, String size) {}

    /** The channel is asynchronous because an interrupt of one reader would close a FileChannel for all. */
    private record OpenFile(AsynchronousFileChannel channel, long size, String tag) {}

    Downloads(Publication publication) throws IOException {
        try {
            for (Path path : publication.files()) {
                long modified = Files.getLastModifiedTime(path).toMillis();
                long size = Files.size(path);
                String tag = "\"%s-%x-%x\"".formatted(publication.fingerprint(), size, modified);
                files.put(freeName(path), new OpenFile(AsynchronousFileChannel.open(path), size, tag));
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    List<Link> links() {
        return files.entrySet().stream()
                .map(file -> new Link(file.getKey(), Units.bytes(file.getValue().size())))
                .toList();
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        String name = exchange.path().substring(PATH.length());
        OpenFile file = files.get(name);
        if (file == null) {
            throw new Refusal(HttpStatus.NOT_FOUND_404, "There is no such file. The home page lists the downloads.");
        }
        HttpFields headers = exchange.request().getHeaders();
        exchange.header("ETag", file.tag());
        exchange.header("Accept-Ranges", "bytes");
        List<String> expected = tags(headers, "If-Match");
        if (!expected.isEmpty() && !expected.contains("*") && !expected.contains(file.tag())) {
            exchange.status(HttpStatus.PRECONDITION_FAILED_412);
            return;
        }
        if (tags(headers, "If-None-Match").stream()
                .anyMatch(tag -> tag.equals("*") || tag.equals(file.tag()) || tag.equals("W/" + file.tag()))) {
            exchange.status(HttpStatus.NOT_MODIFIED_304);
            return;
        }
        ByteRange range = requestedRange(headers, file);
        if (range == null) {
            range = new ByteRange(0, file.size());
        } else if (range.length() == 0) {
            exchange.status(HttpStatus.RANGE_NOT_SATISFIABLE_416);
            exchange.header("Content-Range", "bytes */" + file.size());
            return;
        } else {
            exchange.status(HttpStatus.PARTIAL_CONTENT_206);
            exchange.header("Content-Range", "bytes " + range.start() + "-" + (range.end() - 1) + "/" + file.size());
        }
        exchange.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
        exchange.header("Content-Length", Long.toString(range.length()));
        boolean plain = name.toLowerCase(Locale.ROOT).endsWith(".hdt");
        OutputStream out = exchange.body(plain ? "application/vnd.hdt" : "application/octet-stream");
        if (!exchange.isHead()) {
            copy(file.channel(), range, out);
        }
    }

    @Override
    public void close() throws IOException {
        for (OpenFile file : files.values()) {
            file.channel().close();
        }
    }

    /** Returns a name that needs no escaping in a URL or a header, and that no other file has. */
    private String freeName(Path path) {
        String safe = String.valueOf(path.getFileName()).replaceAll("[^A-Za-z0-9._-]+|^\\.", "_");
        String name = safe;
        for (int number = 2; files.containsKey(name); number++) {
            name = number + "-" + safe;
        }
        return name;
    }

    /** Jetty's own splitting throws on a weak tag. */
    private static List<String> tags(HttpFields headers, String name) {
        return headers.getValuesList(name).stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .toList();
    }

    private static @Nullable ByteRange requestedRange(HttpFields headers, OpenFile file) {
        String range = headers.get("Range");
        String condition = headers.get("If-Range");
        boolean applies = condition == null || condition.equals(file.tag());
        return range != null && applies ? ByteRange.parse(range, file.size()) : null;
    }

    private static void copy(AsynchronousFileChannel channel, ByteRange range, OutputStream out) throws IOException {
        byte[] buffer = new byte[(int) Math.min(BUFFER_BYTES, range.length())];
        try {
            for (long position = range.start(); position < range.end(); ) {
                int wanted = (int) Math.min(buffer.length, range.end() - position);
                int read = channel.read(ByteBuffer.wrap(buffer, 0, wanted), position)
                        .get();
                if (read < 0) {
                    throw new EOFException("the file has been cut short since the server started");
                }
                out.write(buffer, 0, read);
                position += read;
            }
        } catch (ExecutionException e) {
            throw new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}

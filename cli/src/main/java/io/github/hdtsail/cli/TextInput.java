package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a small text, such as a query, however an editor saved it: UTF-8, -16 or -32, with any line ends. */
final class TextInput {
    static final int MAX_BYTES = 16_000_000;

    private TextInput() {}

    static String read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw CommandException.failure(file + ": is a folder, not a text file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        }
    }

    /** Returns the text without a byte-order mark, and with line feeds for line ends. */
    static String read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw CommandException.failure(name + ": is larger than the limit of " + Units.bytes(MAX_BYTES));
        }
        Charset charset = charsetOf(bytes);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean malformed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
        String text = chars.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (malformed) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw CommandException.failure(
                    name + ", line " + line + ": is not valid " + charset + "; save it as UTF-8");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Without a byte-order mark, the zero bytes of the first character, which is ASCII, give the encoding away. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return UTF_8;
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((start & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (start >>> 16 == 0xFEFF || bytes[0] == 0) {
            return UTF_16BE;
        }
        return start >>> 16 == 0xFFFE || bytes[1] == 0 ? UTF_16LE : UTF_8;
    }
}

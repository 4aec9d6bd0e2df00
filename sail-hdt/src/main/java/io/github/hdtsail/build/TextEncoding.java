package io.github.hdtsail.build;

import io.github.hdtsail.format.Utf8;
import io.github.hdtsail.succinct.Bytes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a text file, as people save it, into UTF-8 without a byte order mark. */
final class TextEncoding {
    private static final int SAMPLE_LENGTH = 200;
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([\\w.-]+)");

    private TextEncoding() {}

    static BufferedInputStream toUtf8(BufferedInputStream in, String name) throws IOException {
        String start = peek(in, SAMPLE_LENGTH);
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            in.skipNBytes(3);
            return in;
        }
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return transcoded(in, Charset.forName("UTF-32"));
        }
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return transcoded(in, StandardCharsets.UTF_16);
        }
        if (start.matches("(?s)(\0[^\0]\0|[^\0]\0[^\0]\0).*")) {
            throw new InvalidInputException(name, "this looks like UTF-16 without a byte order mark; save it as UTF-8");
        }
        Matcher declared = XML_ENCODING.matcher(start);
        if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return in;
        }
        try {
            return transcoded(in, Charset.forName(declared.group(1)));
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException(name, 1, "the encoding " + declared.group(1) + " is not supported");
        }
    }

    /** Returns the next bytes, each as one character, and leaves them unread. */
    static String peek(BufferedInputStream in, int length) throws IOException {
        in.mark(length);
        byte[] start = in.readNBytes(length);
        in.reset();
        return new String(start, StandardCharsets.ISO_8859_1);
    }

    private static BufferedInputStream transcoded(InputStream in, Charset charset) {
        return new BufferedInputStream(new Transcoder(in, charset));
    }

    /** Malformed input becomes malformed UTF-8, so that the parser refuses it with the right line number. */
    private static final class Transcoder extends InputStream {
        private final InputStream in;
        private final CharsetDecoder decoder;
        private final ByteBuffer undecoded = ByteBuffer.allocate(1 << 13).limit(0);
        private final CharBuffer decoded = CharBuffer.allocate(1 << 13);
        private final Bytes utf8 = new Bytes();
        private int position;
        private boolean ended;

        Transcoder(InputStream in, Charset charset) {
            this.in = in;
            decoder = charset.newDecoder();
        }

        @Override
        public int read() throws IOException {
            return fill() ? utf8.at(position++) : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, utf8.length() - position);
            System.arraycopy(utf8.array(), position, target, offset, count);
            position += count;
            return count;
        }

        private boolean fill() throws IOException {
            while (position == utf8.length()) {
                if (ended && !undecoded.hasRemaining()) {
                    return false;
                }
                undecoded.compact();
                int count = in.readNBytes(undecoded.array(), undecoded.position(), undecoded.remaining());
                ended = count < undecoded.remaining();
                undecoded.position(undecoded.position() + count).flip();
                transcode();
            }
            return true;
        }

        private void transcode() {
            CoderResult result = decoder.decode(undecoded, decoded.clear(), ended);
            position = 0;
            utf8.setLength(0).append(decoded.flip().toString());
            if (result.isError() && decoder.charset().equals(StandardCharsets.UTF_16)) {
                // The decoder counts the next unit in, which may be the line's end.
                undecoded.position(undecoded.position() + Math.min(result.length(), Character.BYTES));
                Utf8.append(Character.MIN_SURROGATE, utf8);
            } else if (result.isError()) {
                undecoded.position(undecoded.position() + result.length());
                utf8.append(0xFF);
            }
        }
    }
}

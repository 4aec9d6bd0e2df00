package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSink;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;

/**
 * The "control information" before each part of a file: {@code $HDT}, a type byte, the format and the properties
 * ({@code key=value;} repeated), each ended by a zero byte, and a CRC-16 of all that.
 */
record ControlBlock(int type, String format, String properties) {
    static final int GLOBAL = 1;
    static final int HEADER = 2;
    static final int DICTIONARY = 3;
    static final int TRIPLES = 4;

    static final String MAGIC = "$HDT";

    /** Real blocks are under 200 bytes. */
    private static final int MAX_TEXT_LENGTH = 1 << 16;

    private static final String NAMESPACE = "<http://purl.org/HDT/hdt#";

    /** Creates a block whose format is a name in the HDT namespace. */
    static ControlBlock of(int type, String name, String properties) {
        return new ControlBlock(type, NAMESPACE + name + ">", properties);
    }

    static ControlBlock read(FormatReader in) {
        long start = in.position();
        for (int i = 0; i < MAGIC.length(); i++) {
            if (in.readByte() != MAGIC.charAt(i)) {
                throw in.corrupt(start, "the file is damaged: expected " + MAGIC + " here");
            }
        }
        ControlBlock block = new ControlBlock(in.readByte(), readText(in), readText(in));
        in.expectChecksum(start, Short.BYTES, Checksums.crc16(in.bytesSince(start)));
        return block;
    }

    private static String readText(FormatReader in) {
        long start = in.position();
        while (in.readByte() != 0) {
            if (in.position() - start > MAX_TEXT_LENGTH) {
                throw in.corrupt(start, "the control block does not end within " + MAX_TEXT_LENGTH + " bytes");
            }
        }
        byte[] text = in.bytesSince(start);
        return new String(text, 0, text.length - 1, StandardCharsets.UTF_8);
    }

    void write(ByteSink out) throws IOException {
        byte[] bytes = (MAGIC + (char) type + format + '\0' + properties + '\0').getBytes(StandardCharsets.UTF_8);
        out.write(bytes);
        out.writeLowBytes(Checksums.crc16(bytes), Short.BYTES);
    }

    /** Returns the format without the HDT namespace, such as {@code dictionaryFour}, safe to print. */
    String name() {
        boolean inNamespace = format.startsWith(NAMESPACE) && format.endsWith(">");
        return Terms.printable(inNamespace ? format.substring(NAMESPACE.length(), format.length() - 1) : format);
    }

    /** Returns a property, if it is there and a non-negative number. */
    OptionalLong number(String key) {
        int start = (";" + properties).indexOf(";" + key + "=");
        return start < 0 ? OptionalLong.empty() : parseNumber(properties, start + key.length() + 1, ';');
    }

    /** Parses the digits from {@code from} up to the terminator or the end. */
    static OptionalLong parseNumber(String text, int from, char terminator) {
        int end = text.indexOf(terminator, from);
        try {
            long value = Long.parseLong(text, from, end < 0 ? text.length() : end, 10);
            return value < 0 ? OptionalLong.empty() : OptionalLong.of(value);
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }
}

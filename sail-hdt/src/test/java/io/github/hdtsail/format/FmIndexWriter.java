package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSink;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes an {@link FmIndexSection} naively, with zeros for the tables that only searching needs. */
final class FmIndexWriter {
    private FmIndexWriter() {}

    static void write(List<String> literals, ByteSink out) throws IOException {
        StringBuilder joined = new StringBuilder("\1");
        literals.forEach(literal -> joined.append(literal).append('\1'));
        byte[] text = (joined + "\0\0").getBytes(StandardCharsets.UTF_8);
        int length = text.length;
        int[] transform = IntStream.range(0, length)
                .boxed()
                .sorted((a, b) -> Arrays.compareUnsigned(text, a, length, text, b, length))
                .mapToInt(start -> text[(start + length - 1) % length] & 0xFF)
                .toArray();
        out.writeByte(FmIndexSection.TYPE);
        ints(out, literals.size(), length, 0);
        out.writeByte(0);
        ints(out, length, 0, 0, 2);
        out.writeLong(length);
        ints(out, 2, 1, 0, 0, 0, 0, 0, 2);
        node(transform, 0x80, out);
        out.write(new byte[1 + 256]);
    }

    private static void node(int[] symbols, int bit, ByteSink out) throws IOException {
        if (symbols.length == 0) {
            ints(out, 0);
        } else if (bit == 0) {
            ints(out, 3, symbols.length, 0, symbols[0]);
        } else {
            int[] words = new int[symbols.length / 32 + 1];
            for (int i = 0; i < symbols.length; i++) {
                words[i / 32] |= (symbols[i] & bit) == 0 ? 0 : 1 << i;
            }
            ints(out, 2);
            out.writeByte(3);
            out.writeLong(symbols.length);
            out.writeLong(4);
            ints(out, words);
            ints(out, new int[symbols.length / (32 * 4) + 1]);
            node(Arrays.stream(symbols).filter(symbol -> (symbol & bit) == 0).toArray(), bit >> 1, out);
            node(Arrays.stream(symbols).filter(symbol -> (symbol & bit) != 0).toArray(), bit >> 1, out);
        }
    }

    private static void ints(ByteSink out, int... values) throws IOException {
        for (int value : values) {
            out.writeLowBytes(value, Integer.BYTES);
        }
    }
}

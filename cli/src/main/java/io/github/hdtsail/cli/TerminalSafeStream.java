package io.github.hdtsail.cli;

import io.github.hdtsail.cli.text.TerminalText;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Escapes the control characters in UTF-8 on its way to a terminal. Tabs and line ends pass. */
final class TerminalSafeStream extends FilterOutputStream {
    private static final int NONE = -1;
    /** The first byte of U+0080 to U+00BF, whose first half are control characters. */
    private static final int C1_LEAD = 0xC2;

    /** A byte whose meaning depends on the next: a carriage return or {@link #C1_LEAD}. */
    private int held = NONE;

    TerminalSafeStream(OutputStream out) {
        super(out);
    }

    @Override
    public void write(int value) throws IOException {
        int b = value & 0xFF;
        int previous = held;
        held = NONE;
        if (previous == C1_LEAD && b >= 0x80 && b < 0xA0) {
            writeEscaped(b);
            return;
        }
        if (previous == '\r' && b != '\n') {
            writeEscaped(previous);
        } else if (previous != NONE) {
            out.write(previous);
        }
        if (b == '\r' || b == C1_LEAD) {
            held = b;
        } else if ((b < ' ' && b != '\t' && b != '\n') || b == 0x7F) {
            writeEscaped(b);
        } else {
            out.write(b);
        }
    }

    private void writeEscaped(int c) throws IOException {
        out.write(TerminalText.escape((char) c).getBytes(StandardCharsets.US_ASCII));
    }
}

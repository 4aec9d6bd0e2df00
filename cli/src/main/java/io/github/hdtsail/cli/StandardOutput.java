package io.github.hdtsail.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Marks failures to write the output, so that they are told from failures to read, however a library wraps them. */
final class StandardOutput extends OutputStream {
    private final OutputStream out;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new WriteException(e);
        }
    }

    /** The output could not be written. */
    static final class WriteException extends IOException {
        private static final long serialVersionUID = 1;

        WriteException(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** Whether the reader went away, as {@code head} does, rather than, say, the disk filling up. */
        boolean isClosedPipe() {
            String message = String.valueOf(getMessage());
            return message.contains("pipe") || message.equals(closedPipeMessage());
        }

        /** Java gives only the system's message, which is translated; provoking the error finds its local wording. */
        private static String closedPipeMessage() {
            try {
                Pipe pipe = Pipe.open();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    pipe.source().close();
                    sink.write(ByteBuffer.allocate(1));
                }
                return "";
            } catch (IOException e) {
                return String.valueOf(e.getMessage());
            }
        }
    }
}

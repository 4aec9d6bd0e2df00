package io.github.hdtsail.build;

import io.github.hdtsail.format.HeapLimit;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Cuts a stream into blocks of whole lines, padded for {@link NQuadsLineParser}. For one thread at a time. */
final class LineBlocks {
    /** Small enough to be parsed from the core's cache that it was read into. */
    static final int BLOCK_SIZE = 1 << 18;

    /** Room for the line end that the last line may lack. */
    private static final int SPARE = 1 + NQuadsLineParser.PADDING;

    private final InputStream in;
    private final int blockSize;
    private final HeapLimit lineLimit;
    private final byte[] unfinished;
    private int unfinishedLength;
    private boolean endedInCarriageReturn;
    private boolean exhausted;
    private long count;

    LineBlocks(InputStream in, int blockSize, HeapLimit lineLimit) {
        this.in = in;
        this.blockSize = blockSize;
        this.lineLimit = lineLimit;
        unfinished = new byte[blockSize];
    }

    /** Lines from {@code start} up to {@code end}, the last with its line end. */
    @SuppressWarnings("ArrayRecordComponent") // A view of the reader's buffer, which is never compared.
    record Block(byte[] text, int start, int end) {}

    byte[] newBuffer() {
        return new byte[blockSize + SPARE];
    }

    boolean hasNext() {
        return !exhausted;
    }

    /** Returns the number of calls to {@link #next}. */
    long count() {
        return count;
    }

    /**
     * Reads the next block into the buffer, or into a larger array if its first line does not fit.
     *
     * @throws BadStatement if that line is over the limit
     */
    Block next(byte[] buffer) throws IOException, BadStatement {
        count++;
        exhausted = true; // A failure is final.
        byte[] text = buffer;
        System.arraycopy(unfinished, 0, text, 0, unfinishedLength);
        int length = unfinishedLength;
        while (true) {
            int searched = length;
            int wanted = Math.min(blockSize, text.length - SPARE - length);
            length += in.readNBytes(text, length, wanted);
            if (length - searched < wanted) {
                text[length] = '\n';
                return block(text, length + 1);
            }
            for (int end = length; end > searched; end--) {
                if (NQuadsLineParser.isLineEnd(text[end - 1])) {
                    unfinishedLength = length - end;
                    System.arraycopy(text, end, unfinished, 0, unfinishedLength);
                    exhausted = false;
                    return block(text, end);
                }
            }
            if (length > lineLimit.bytes()) {
                throw new BadStatement(lineLimit.exceededBy("the line"));
            }
            if (length == text.length - SPARE) {
                text = Arrays.copyOf(text, Math.min(2 * length, lineLimit.bytes() + 1) + SPARE);
            }
        }
    }

    private Block block(byte[] text, int end) {
        int start = endedInCarriageReturn && text[0] == '\n' ? 1 : 0;
        endedInCarriageReturn = text[end - 1] == '\r';
        return new Block(text, start, end);
    }
}

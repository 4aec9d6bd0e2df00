package io.github.hdtsail.succinct;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Holds gigabytes in little memory and no file: a chunk that equals the one before it is the same buffer. */
final class Repetitive extends OutputStream {
    private static final int CHUNK_BITS = 20;
    private static final int CHUNK_SIZE = 1 << CHUNK_BITS;

    private final List<MappedByteBuffer> chunks = new ArrayList<>();
    private final byte[] pending = new byte[CHUNK_SIZE + ByteSource.OVERLAP];
    private int filled;

    private Repetitive() {}

    static ByteSource bytes(Written.Content content) throws IOException {
        Repetitive stream = new Repetitive();
        ByteSink out = new ByteSink(stream);
        content.writeTo(out);
        out.flush();
        while (stream.chunks.size() < ByteSource.chunkCount(out.position(), CHUNK_BITS)) {
            stream.endChunk();
        }
        return new ByteSource(stream.chunks.toArray(new MappedByteBuffer[0]), CHUNK_BITS, 0, out.position());
    }

    /** Returns bits that are all {@code usual}, but for those at some ascending positions. */
    static ByteSource bits(long size, boolean usual, long... exceptions) throws IOException {
        byte[] plain = new byte[CHUNK_SIZE];
        Arrays.fill(plain, (byte) (usual ? -1 : 0));
        return bytes(out -> {
            for (long start = 0; start < size; start += (long) CHUNK_SIZE * Byte.SIZE) {
                byte[] chunk = plain;
                for (long position : exceptions) {
                    long index = (position - start) >> 3;
                    if (index >= 0 && index < CHUNK_SIZE) {
                        chunk = chunk.clone();
                        chunk[(int) index] ^= (byte) (1 << (position & 7));
                    }
                }
                out.write(chunk);
            }
        });
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            int step = Math.min(length - done, pending.length - filled);
            System.arraycopy(bytes, offset + done, pending, filled, step);
            filled += step;
            done += step;
            if (filled == pending.length) {
                endChunk();
            }
        }
    }

    private void endChunk() {
        MappedByteBuffer chunk = chunks.isEmpty() ? null : chunks.get(chunks.size() - 1);
        if (chunk == null || chunk.mismatch(ByteBuffer.wrap(pending, 0, filled)) >= 0) {
            chunk = (MappedByteBuffer) ByteBuffer.allocateDirect(filled).put(0, pending, 0, filled);
            chunk.order(ByteOrder.LITTLE_ENDIAN);
        }
        chunks.add(chunk);
        filled = Math.max(0, filled - CHUNK_SIZE);
        System.arraycopy(pending, CHUNK_SIZE, pending, 0, filled);
    }
}

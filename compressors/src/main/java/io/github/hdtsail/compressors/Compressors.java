package io.github.hdtsail.compressors;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import io.github.hdtsail.format.Compression;
import io.github.hdtsail.format.HeapLimit;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The compressions that the command adds to the plugin's gzip. */
public final class Compressors {
    private Compressors() {}

    /** Reads and writes bzip2. */
    public static final class Bzip2 implements Compression.Provider {
        @Override
        public Compression compression() {
            return Compression.BZIP2;
        }

        @Override
        public InputStream decompress(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, /* decompressConcatenated= */ true);
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            // The encoder writes a byte at a time.
            return new BZip2CompressorOutputStream(new BufferedOutputStream(out, 1 << 16));
        }
    }

    /** Reads and writes xz. */
    public static final class Xz implements Compression.Provider {
        /** The decoder allocates whatever dictionary a block asks for: 64 MiB after {@code xz -9}, and up to 2 GiB. */
        private static final HeapLimit MEMORY = HeapLimit.share(3, 2047);

        @Override
        public Compression compression() {
            return Compression.XZ;
        }

        @Override
        public InputStream decompress(InputStream in) throws IOException {
            return new XZInputStream(in, MEMORY.bytes() >> 10) {
                @Override
                public int read(byte[] target, int offset, int length) throws IOException {
                    try {
                        return super.read(target, offset, length);
                    } catch (MemoryLimitException e) {
                        int needed = Math.floorDiv(e.getMemoryNeeded() + 1023, 1024);
                        throw new Compression.LimitException(
                                "the xz archive needs " + needed + " MiB to unpack, more than " + MEMORY, e);
                    }
                }
            };
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            return new XZOutputStream(out, new LZMA2Options());
        }
    }

    /** Reads and writes Zstandard. */
    public static final class Zstd implements Compression.Provider {
        private static final int LEVEL = 9;

        /** Dumps made with {@code --long} have windows of up to 2 GiB. Only the window in use is allocated. */
        private static final int MAX_WINDOW_BITS = 31;

        @Override
        public Compression compression() {
            return Compression.ZSTD;
        }

        @Override
        public InputStream decompress(InputStream in) throws IOException {
            return new ZstdInputStream(new LastByteAlone(in)).setLongMax(MAX_WINDOW_BITS);
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            return new ZstdOutputStream(out, LEVEL).setChecksum(true);
        }
    }

    /**
     * The zstd decoder misses a cut in a frame that starts within the last piece it is given. A piece of one byte cannot
     * end one frame and start another.
     */
    private static final class LastByteAlone extends PushbackInputStream {
        LastByteAlone(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            if (count > 1) {
                unread(target[offset + --count]);
            }
            return count;
        }
    }
}

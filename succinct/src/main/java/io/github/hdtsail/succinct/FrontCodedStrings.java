package io.github.hdtsail.succinct;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Byte strings without zero bytes, numbered from 0, in blocks of plain front coding (Martínez-Prieto et al., "Practical
 * compressed string dictionaries", 2016). The first string of a block is stored whole. Each later one is the length of
 * the prefix that it shares with the one before, as a {@linkplain ByteSink#writeVByte VByte}, and then the rest. Each
 * ends with a zero byte. Searching needs the strings in ascending unsigned order; extracting does not.
 *
 * <p>Space: the text without shared prefixes, about two bytes a string, and an offset a block. Time: a scan of part of
 * one block to extract; a binary search over the blocks and such a scan to locate. Both go a word at a time.
 */
public final class FrontCodedStrings {
    /** From this length on, a string is measured before it is copied. */
    private static final int LONG_STRING = 1 << 12;

    private final ByteSource text;
    private final PackedInts blockStarts;
    private final long size;
    private final long blockSize;
    private final long blockCount;

    /** The logarithm of the block size where that is a power of two, to spare a division; otherwise -1. */
    private final int blockShift;

    private final LengthCheck lengthCheck;

    /** Hears of each string of more than a few kilobytes before memory is taken for it, and may throw. */
    @FunctionalInterface
    public interface LengthCheck {
        /** Checks the length of the string whose stored part starts at that offset in the text. */
        void check(long length, long offset);
    }

    /** Wraps the blocks and the offset in them of each. */
    public FrontCodedStrings(ByteSource text, PackedInts blockStarts, long size, long blockSize) {
        this(text, blockStarts, size, blockSize, (length, offset) -> {});
    }

    /** The same, with a say on which strings are too long to decode. */
    public FrontCodedStrings(
            ByteSource text, PackedInts blockStarts, long size, long blockSize, LengthCheck lengthCheck) {
        if (size < 0 || blockSize < 1 || blockStarts.size() < blockCount(size, blockSize)) {
            throw new IllegalArgumentException(
                    size + " strings in " + blockStarts.size() + " blocks of " + blockSize + " strings");
        }
        this.text = text;
        this.blockStarts = blockStarts;
        this.size = size;
        this.lengthCheck = lengthCheck;
        this.blockSize = blockSize;
        blockCount = blockCount(size, blockSize);
        blockShift = Long.bitCount(blockSize) == 1 ? Long.numberOfTrailingZeros(blockSize) : -1;
    }

    /** Returns the number of blocks that the strings fill. */
    public static long blockCount(long size, long blockSize) {
        return size == 0 ? 0 : (size - 1) / blockSize + 1;
    }

    /** Reads what {@link Writer#writeTo} wrote. */
    public static FrontCodedStrings read(ByteReader in) {
        ByteSource text = in.slice(in.readLong());
        PackedInts starts = PackedInts.read(in);
        long blockSize = Math.max(1, in.readBounded(Integer.MAX_VALUE, "the block size"));
        long size = in.readBounded(
                Math.min(text.size(), Math.min(starts.size(), Long.MAX_VALUE / blockSize) * blockSize),
                "the number of strings");
        return new FrontCodedStrings(text, starts, size, blockSize);
    }

    /** Returns the number of strings. */
    public long size() {
        return size;
    }

    /** Returns the bytes of the largest block, which no string is longer than. It reads every block's offset. */
    public long largestBlock() {
        long largest = 0;
        long end = text.size();
        for (long block = blockCount - 1; block >= 0; block--) {
            largest = Math.max(largest, end - blockStarts.get(block));
            end = blockStarts.get(block);
        }
        return largest;
    }

    /** Returns the number of strings in a block, which is the most that one access decodes. */
    public long blockSize() {
        return blockSize;
    }

    /** Replaces the content of {@code target} with the string at an index. */
    public void extract(long index, Bytes target) {
        Objects.checkIndex(index, size);
        long block = blockOf(index);
        long at = copyRest(blockStarts.get(block), 0, target);
        for (long i = block * blockSize; i < index; i++) {
            at = copyNext(at, target);
        }
    }

    /** Returns the index of the string, or {@code -(index of the first greater string) - 1} if it is absent. */
    public long locate(Bytes key) {
        int zero = key.indexOf(0, 0);
        if (zero < 0) {
            return search(key.array(), key.length());
        }
        // No string holds a zero byte, so the key belongs just after the part before it.
        long before = search(key.array(), zero);
        return before < 0 ? before : -before - 2;
    }

    /** Returns the index of the first string that is not below the key, or the size. */
    public long lowerBound(Bytes key) {
        long index = locate(key);
        return index < 0 ? -index - 1 : index;
    }

    /** Returns a cursor that stands before the string at an index from 0 to the size. */
    public Cursor cursor(long index) {
        return new Cursor(index);
    }

    private long blockOf(long index) {
        return blockShift >= 0 ? index >>> blockShift : index / blockSize;
    }

    private long search(byte[] key, int length) {
        // What the key shares with both bounds, it shares with all strings between them, and need not be compared.
        long low = -1;
        long high = blockCount;
        int sharedWithLow = 0;
        int sharedWithHigh = 0;
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            int skipped = Math.min(sharedWithLow, sharedWithHigh);
            int order = compare(blockStarts.get(middle) + skipped, key, skipped, length);
            if (order == 0) {
                return middle * blockSize;
            } else if (order < 0) {
                low = middle;
                sharedWithLow = -order - 1;
            } else {
                high = middle;
                sharedWithHigh = order - 1;
            }
        }
        return low < 0 ? -1 : searchBlock(low, sharedWithLow, key, length);
    }

    /** Searches a block whose first string is below the key, without decoding any string. */
    private long searchBlock(long block, int sharedWithFirst, byte[] key, int length) {
        int shared = sharedWithFirst;
        long at = skipRest(blockStarts.get(block) + shared);
        long end = block * blockSize + Math.min(blockSize, size - block * blockSize);
        for (long index = block * blockSize + 1; index < end; index++) {
            int prefix = 0;
            int b;
            int shift = 0;
            do {
                b = text.getByte(at++);
                prefix |= (b & 0x7F) << shift;
                shift += 7;
            } while (b < 0x80);
            // A longer prefix repeats the byte at which the string before fell below the key.
            if (prefix <= shared) {
                int order = compare(at, key, prefix, length);
                if (order >= 0) {
                    return order == 0 ? index : -index - 1;
                }
                shared = -order - 1;
                at += shared - prefix;
            }
            at = skipRest(at);
        }
        return -end - 1;
    }

    /**
     * Compares the stored bytes from {@code at} with the key from {@code from}. Returns 0 if they are equal; otherwise
     * one more than the index in the key of the first difference, negated if the stored string is the lower.
     */
    private int compare(long at, byte[] key, int from, int length) {
        long base = at - from;
        for (int i = from; ; i += Long.BYTES) {
            long stored = text.getLong(base + i);
            long sought = Words.get(key, i);
            int left = length - i;
            if (left < Long.BYTES) {
                // End the key with a zero byte, like the stored string, and drop what follows in both.
                sought &= (1L << (left * Byte.SIZE)) - 1;
                stored &= -1L >>> ((Long.BYTES - 1 - left) * Byte.SIZE);
                if (stored == sought) {
                    return 0;
                }
            }
            if (stored != sought) {
                int index = Words.firstByte(stored ^ sought);
                int shift = index * Byte.SIZE;
                return (stored >>> shift & 0xFF) < (sought >>> shift & 0xFF) ? -(i + index + 1) : i + index + 1;
            }
        }
    }

    private long skipRest(long from) {
        for (long at = from; ; at += Long.BYTES) {
            long zeros = Words.zeroBytes(text.getLong(at));
            if (zeros != 0) {
                return at + Words.firstByte(zeros) + 1;
            }
        }
    }

    /** Turns {@code target} into the string that follows it in its block, and returns the offset after that. */
    private long copyNext(long from, Bytes target) {
        long at = from;
        int b = text.getByte(at++);
        long prefix = b & 0x7F;
        for (int shift = 7; b < 0x80 && shift < Integer.SIZE; shift += 7) {
            b = text.getByte(at++);
            prefix |= (long) (b & 0x7F) << shift;
        }
        if (prefix > target.length() || b < 0x80) {
            throw new MalformedBytesException("a shared prefix is longer than the string before", from);
        }
        return copyRest(at, (int) prefix, target);
    }

    private long copyRest(long from, int prefix, Bytes target) {
        long base = from - prefix;
        for (int i = prefix; i < LONG_STRING; i += Long.BYTES) {
            long word = text.getLong(base + i);
            Words.set(target.reserve(i), i, word);
            long zeros = Words.zeroBytes(word);
            if (zeros != 0) {
                int length = i + Words.firstByte(zeros);
                target.setLength(length);
                return base + length + 1;
            }
        }
        return copyLongRest(from, prefix, target);
    }

    private long copyLongRest(long from, int prefix, Bytes target) {
        long end = skipRest(from);
        long length = prefix + (end - 1 - from);
        lengthCheck.check(length, from);
        target.setLength((int) Math.min(length, Integer.MAX_VALUE));
        text.copyTo(from, target.array(), prefix, target.length() - prefix);
        return end;
    }

    /** Decodes strings in order, each from the one before. For one thread. */
    public final class Cursor {
        private final Bytes current = new Bytes();
        private long next;
        private long leftInBlock;
        private long at;

        private Cursor(long index) {
            seek(index);
        }

        /** Moves to before the string at an index from 0 to the size. A short way forward is the cheapest. */
        public void seek(long index) {
            if (index < next || index - next >= leftInBlock) {
                next = blockOf(index) * blockSize;
                leftInBlock = 0;
            }
            while (next < index) {
                next();
            }
        }

        /** Steps to the next string; false at the end. */
        public boolean next() {
            if (next == size) {
                return false;
            }
            if (leftInBlock == 0) {
                leftInBlock = blockSize;
                at = copyRest(blockStarts.get(blockOf(next)), 0, current);
            } else {
                at = copyNext(at, current);
            }
            leftInBlock--;
            next++;
            return true;
        }

        /** Returns the current string. The next step overwrites it, and it must not be changed. */
        public Bytes current() {
            return current;
        }

        /** Returns the index of the current string. */
        public long index() {
            return next - 1;
        }

        /** Returns the offset in the text just after the current string. */
        public long textOffset() {
            return at;
        }
    }

    /** Collects strings in temporary files, with no more heap than the longest string needs. */
    public static final class Writer implements Closeable {
        private final int blockSize;
        private final ScratchFile text;
        private final ScratchFile starts;
        private final Bytes last = new Bytes();
        private long size;

        public Writer(int blockSize, Path scratchDirectory) {
            if (blockSize < 1) {
                throw new IllegalArgumentException("the block size must be positive, not " + blockSize);
            }
            this.blockSize = blockSize;
            text = new ScratchFile(scratchDirectory);
            starts = new ScratchFile(scratchDirectory);
        }

        /** Appends a string. It is not checked against the one before. */
        public void add(Bytes string) throws IOException {
            if (string.indexOf(0, 0) >= 0) {
                throw new IllegalArgumentException("a front-coded string cannot hold a zero byte");
            }
            ByteSink out = text.sink();
            int prefix = 0;
            if (size++ % blockSize == 0) {
                starts.sink().writeLong(out.position());
            } else {
                prefix = last.sharedPrefix(string);
                out.writeVByte(prefix);
            }
            out.write(string.array(), prefix, string.length() - prefix);
            out.writeByte(0);
            last.setLength(prefix).append(string.array(), prefix, string.length() - prefix);
        }

        /** Returns the number of strings added. */
        public long size() {
            return size;
        }

        /** Returns the number of strings in a block. */
        public int blockSize() {
            return blockSize;
        }

        /** Ends the adding, and returns the blocks, for a container with a layout of its own. */
        public ByteSource text() throws IOException {
            return text.bytes();
        }

        /** Ends the adding, and returns the offset of each block in {@link #text()}. */
        public PackedInts blockStarts() throws IOException {
            return new PackedInts(starts.bytes(), blockCount(size, blockSize), Long.SIZE);
        }

        /** Ends the adding, and writes what {@link FrontCodedStrings#read} reads. */
        public void writeTo(ByteSink out) throws IOException {
            out.writeLong(text().size());
            out.write(text());
            PackedInts wide = blockStarts();
            PackedInts.Writer narrow = PackedInts.write(out, wide.size(), PackedInts.widthOf(text().size()));
            for (long block = 0; block < wide.size(); block++) {
                narrow.add(wide.get(block));
            }
            narrow.finish();
            out.writeLong(blockSize);
            out.writeLong(size);
        }

        @Override
        public void close() throws IOException {
            try (text) {
                starts.close();
            }
        }
    }
}

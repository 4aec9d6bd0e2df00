package io.github.hdtsail.succinct;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A reusable, growable byte string, ordered as unsigned bytes. The array always has a spare word after the content, so
 * that the content can be read and written eight bytes at a time. For one thread.
 */
public final class Bytes implements Comparable<Bytes> {
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 4 * Long.BYTES;

    /** From this size on, unused room costs more than copying often does. */
    private static final int LARGE = 1 << 22;

    private byte[] array;
    private int length;

    /** Creates an empty string. */
    public Bytes() {
        this(120);
    }

    /** Creates an empty string that takes {@code capacity} bytes without growing. */
    public Bytes(int capacity) {
        array = new byte[capacity + Long.BYTES];
    }

    /** Returns the text as UTF-8. */
    public static Bytes of(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return new Bytes(utf8.length).append(utf8, 0, utf8.length);
    }

    /** Returns the backing array, which growing replaces. */
    public byte[] array() {
        return array;
    }

    /** Returns the number of bytes. */
    public int length() {
        return length;
    }

    /** Returns the byte at {@code index}, from 0 to 255. */
    public int at(int index) {
        assert index < length;
        return array[index] & 0xFF;
    }

    /** Cuts the string short, or extends it over what was written to {@link #array()}. */
    public Bytes setLength(int newLength) {
        reserve(newLength);
        length = newLength;
        return this;
    }

    /** Makes room for {@code capacity} bytes, keeping all of the array's content, and returns the array. */
    public byte[] reserve(int capacity) {
        if (capacity > array.length - Long.BYTES || capacity < 0) {
            grow(capacity);
        }
        return array;
    }

    private void grow(int capacity) {
        if (capacity < 0 || capacity > MAX_LENGTH) {
            throw new IllegalArgumentException("a byte string holds at most " + MAX_LENGTH + " bytes");
        }
        int slack = array.length < LARGE ? array.length / 2 : array.length / 8;
        long roomy = Math.min(MAX_LENGTH, (long) array.length + slack);
        array = Arrays.copyOf(array, (int) Math.max(capacity, roomy) + Long.BYTES);
    }

    /** Replaces the content with a copy of the other's. */
    public Bytes set(Bytes other) {
        return setLength(0).append(other);
    }

    /** Appends the low eight bits of the value. */
    public Bytes append(int value) {
        reserve(length + 1)[length++] = (byte) value;
        return this;
    }

    /** Appends the other's content. */
    public Bytes append(Bytes other) {
        return append(other.array, 0, other.length);
    }

    /** Appends part of the array. */
    public Bytes append(byte[] bytes, int offset, int count) {
        System.arraycopy(bytes, offset, reserve(length + count), length, count);
        length += count;
        return this;
    }

    /** Appends the text as UTF-8. */
    public Bytes append(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return append(utf8, 0, utf8.length);
    }

    /** Returns the index of the first byte with that value at or after {@code from}, or -1. */
    public int indexOf(int value, int from) {
        long pattern = (value & 0xFF) * Words.LOW_BITS;
        for (int i = from; i < length; i += Long.BYTES) {
            long matches = Words.zeroBytes(Words.get(array, i) ^ pattern);
            if (matches != 0) {
                int index = i + Words.firstByte(matches);
                return index < length ? index : -1;
            }
        }
        return -1;
    }

    /** Returns the number of leading bytes that this string shares with the other. */
    public int sharedPrefix(Bytes other) {
        int mismatch = Arrays.mismatch(array, 0, length, other.array, 0, other.length);
        return mismatch < 0 ? length : mismatch;
    }

    /** Tells whether this string starts with the other. */
    public boolean startsWith(Bytes prefix) {
        return prefix.length <= length && Arrays.equals(array, 0, prefix.length, prefix.array, 0, prefix.length);
    }

    /** Tells whether this string ends with the other. */
    public boolean endsWith(Bytes suffix) {
        return suffix.length <= length
                && Arrays.equals(array, length - suffix.length, length, suffix.array, 0, suffix.length);
    }

    /** Returns an independent copy. */
    public Bytes copy() {
        return new Bytes(length).append(this);
    }

    @Override
    public int compareTo(Bytes other) {
        return Arrays.compareUnsigned(array, 0, length, other.array, 0, other.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes that && Arrays.equals(array, 0, length, that.array, 0, that.length);
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + array[i];
        }
        return hash;
    }

    /** Decodes the bytes from {@code from} up to {@code to} as UTF-8. */
    public String toString(int from, int to) {
        return new String(array, from, to - from, StandardCharsets.UTF_8);
    }

    /** Decodes the content as UTF-8. */
    @Override
    public String toString() {
        return toString(0, length);
    }
}

package io.github.hdtsail.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Iterators that do their work as Spark pulls on them, so that no task holds its partition in memory. */
abstract class Lazily<T> implements Iterator<T> {
    private Iterator<T> batch = Collections.emptyIterator();
    private boolean ended;

    /** Returns the next elements, which may be none; null at the end. */
    abstract @Nullable Iterator<T> nextBatch() throws IOException;

    @Override
    public final boolean hasNext() {
        try {
            while (!ended && !batch.hasNext()) {
                Iterator<T> next = nextBatch();
                ended = next == null;
                batch = next == null ? batch : next;
            }
            return !ended;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public final T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return batch.next();
    }
}

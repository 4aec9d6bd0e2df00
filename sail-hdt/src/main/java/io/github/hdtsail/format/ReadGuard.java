package io.github.hdtsail.format;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was read from mapped files from being used if they have meanwhile been cut short or overwritten, or their
 * disk has failed. After the first such failure every reading fails, since caches may hold garbage. Thread-safe.
 *
 * <p>A read past the new end of a file gives zeros on its last page. Beyond that it gives garbage in compiled code, and
 * the JVM throws an {@link InternalError} <i>some time later</i>, perhaps in the caller's code. So the guard looks at
 * each file's {@link EndMark}, and makes the JVM throw at once.
 */
@InternalUseOnly
public final class ReadGuard {
    /** Not final, or the JIT would make the arrays of {@link #surfaceFault()} without the JVM's help. */
    private static int noRows;

    private final EndMark[] marks;
    private volatile @Nullable HDTException failure;

    /** Guards some files. A fault that no mark explains is laid to the first. */
    public ReadGuard(EndMark... marks) {
        this.marks = marks.clone();
    }

    /**
     * Runs a stretch of reading, and returns its result if the files were whole until its end.
     *
     * @throws HDTException if they were not, in place of whatever the garbage has led to
     */
    public <T, E extends Exception> T read(Reading<T, E> reading) throws E {
        try {
            try {
                check();
                return reading.call();
            } finally {
                VarHandle.acquireFence();
                try {
                    check();
                } finally {
                    surfaceFault();
                }
            }
        } catch (InternalError fault) {
            throw fail(explain(fault));
        }
    }

    private void check() {
        HDTException known = failure;
        if (known != null) {
            throw known;
        }
        for (EndMark mark : marks) {
            if (!mark.isInPlace()) {
                throw fail(mark.lost());
            }
        }
    }

    private HDTException explain(InternalError fault) {
        for (EndMark mark : marks) {
            try {
                boolean inPlace = mark.isInPlace();
                surfaceFault();
                if (!inPlace) {
                    return mark.lost();
                }
            } catch (InternalError again) {
                return mark.lost();
            }
        }
        return new HDTException(
                marks[0].file(),
                "cannot read: it or its index was overwritten while open, or a disk has failed",
                fault);
    }

    private HDTException fail(HDTException e) {
        failure = e;
        return e;
    }

    /**
     * Throws the {@link InternalError} that this thread is owed, if any. HotSpot delivers it on return from its own
     * runtime, and an array of arrays is the cheapest way there. A thread that reads for another calls this at its end.
     */
    public static void surfaceFault() {
        Arrays.fill(new byte[noRows][noRows], null);
    }

    /** Reads mapped bytes. */
    @FunctionalInterface
    public interface Reading<T, E extends Exception> {
        T call() throws E;
    }

    /** Reads mapped bytes, without a result. */
    @FunctionalInterface
    public interface Action<E extends Exception> {
        void run() throws E;

        default Reading<Boolean, E> asReading() {
            return () -> {
                run();
                return true;
            };
        }
    }
}

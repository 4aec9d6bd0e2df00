package io.github.hdtsail.format;

/** Hears how a long task is getting on. It may be called from any thread, and should return quickly. */
@FunctionalInterface
public interface ProgressListener {
    /** Ignores all progress. */
    ProgressListener NONE = (phase, done, total) -> {};

    /**
     * Reports that {@code done} of {@code total} units of a phase are finished.
     *
     * @param total the units in the phase, or a negative number if that is not known
     */
    void progress(String phase, long done, long total);
}

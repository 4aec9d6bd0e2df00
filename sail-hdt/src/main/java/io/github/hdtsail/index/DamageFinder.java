package io.github.hdtsail.index;

import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.format.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * Explains a read that has gone out of bounds. Readers trust bytes that passed their checksums when the index was built,
 * so this means damage that has left the modification times alone. The checksums are verified once to locate it.
 */
final class DamageFinder {
    private final HDTFile file;
    private final SideFile sideFile;
    private boolean verified;
    private volatile @Nullable CorruptHDTException found;

    DamageFinder(HDTFile file, SideFile sideFile) {
        this.file = file;
        this.sideFile = sideFile;
    }

    /** Throws if damage has been found, since other answers could be wrong without a sign. */
    void check() {
        CorruptHDTException damage = found;
        if (damage != null) {
            throw damage;
        }
    }

    /** Throws an {@link HDTException}, unless the symptom comes from a custom function. The store must be entered. */
    void blame(Throwable symptom) {
        if (isOurs(symptom)) {
            verifyOnce();
            check();
            throw new HDTException(
                    sideFile.path(),
                    "the side index does not fit its HDT file, although their checksums hold; delete it",
                    symptom);
        }
    }

    private static boolean isOurs(Throwable e) {
        for (StackTraceElement frame : e.getStackTrace()) {
            if (!frame.getClassName().startsWith("java.")
                    && !frame.getClassName().startsWith("jdk.")) {
                return frame.getClassName().startsWith("io.github.hdtsail.");
            }
        }
        // Hot code throws without a trace.
        return true;
    }

    private synchronized void verifyOnce() {
        if (!verified) {
            verified = true;
            try {
                HDTVerifier.verifyChecksums(file, ProgressListener.NONE);
                sideFile.verifyChecksum();
            } catch (CorruptHDTException damage) {
                found = damage;
            }
        }
    }
}

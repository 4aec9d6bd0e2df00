package io.github.hdtsail.benchmarks.access;

import io.github.hdtsail.benchmarks.harness.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;

/** The libraries under comparison. */
public enum Engine {
    /** HDTSail in its default settings, which keep Elias-Fano position lists. */
    HDTSAIL,
    /** HDTSail with the wavelet tree in their place. */
    HDTSAIL_WAVELET,
    /** hdt-java, and hdt-jena where SPARQL is needed. */
    HDT_JAVA;

    /** Returns the only kind of JVM in which {@link #open} works. */
    ChildJvm jvm() {
        return this == HDT_JAVA ? ChildJvm.peer("hdt-java") : ChildJvm.HDTSAIL;
    }

    /** Opens a file, first building the side index if there is none. */
    Store open(Path file) throws IOException {
        return switch (this) {
            case HDTSAIL -> HdtSailStore.withDefaults(file);
            case HDTSAIL_WAVELET -> HdtSailStore.withWavelet(file);
            case HDT_JAVA -> new HdtJavaStore(file);
        };
    }
}

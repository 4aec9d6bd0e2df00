package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.harness.ChildJvm;
import io.github.hdtsail.benchmarks.harness.PreparedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The stores under comparison. */
enum Engine {
    HDTSAIL("HDTSail", ChildJvm.HDTSAIL.with("-Xmx1g")),
    MEMORYSTORE("MemoryStore", ChildJvm.peer("memorystore").with("-XX:MaxRAMPercentage=75")),
    LMDBSTORE("LmdbStore", ChildJvm.peer("lmdbstore")),
    HDT_JENA("hdt-jena", ChildJvm.peer("hdt-java")),
    QENDPOINT("qEndpoint", ChildJvm.peer("qendpoint")),
    /** Its JVM is only the HTTP client, and needs nothing but the JDK. */
    VIRTUOSO("Virtuoso", ChildJvm.HDTSAIL);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // ChildJvm is immutable.
    private final ChildJvm jvm;

    Engine(String label, ChildJvm jvm) {
        this.label = label;
        this.jvm = jvm;
    }

    ChildJvm jvm() {
        return jvm;
    }

    boolean isInstalled() {
        return this != VIRTUOSO || VirtuosoServer.isInstalled();
    }

    /** Whether a second start finds something on disk that the first one made. */
    boolean persists() {
        return this != MEMORYSTORE;
    }

    boolean isJavaPeer() {
        return this != HDTSAIL && this != VIRTUOSO;
    }

    /** Returns the file to start from. An HDT file is copied into the engine's folder, since indexes go beside it. */
    Path input(PreparedFiles files, Path folder) throws IOException, InterruptedException {
        return switch (this) {
            case MEMORYSTORE, LMDBSTORE, VIRTUOSO -> files.ntriples();
            case HDTSAIL, HDT_JENA -> Files.copy(files.hdt(), folder.resolve("data.hdt"));
            case QENDPOINT ->
                Files.copy(
                        files.hdt(),
                        Files.createDirectory(folder.resolve("hdt-store")).resolve("index_dev.hdt"));
        };
    }

    /** Opens the store, loading or indexing the input unless the folder shows that done. Works only in {@link #jvm}. */
    Endpoint open(Path input, Path folder) throws Exception {
        return switch (this) {
            case HDTSAIL -> Sails.Hdt.open(input);
            case MEMORYSTORE -> Sails.Memory.open(input);
            case LMDBSTORE -> Sails.Lmdb.open(input, folder.resolve("lmdb"));
            case QENDPOINT -> Sails.QEndpoint.open(folder);
            case HDT_JENA -> JenaEndpoint.open(input);
            case VIRTUOSO -> VirtuosoEndpoint.open(input, folder);
        };
    }

    @Override
    public String toString() {
        return label;
    }
}

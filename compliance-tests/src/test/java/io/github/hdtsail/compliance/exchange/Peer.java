package io.github.hdtsail.compliance.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Another HDT library, used through its public API alone. */
interface Peer {
    /** Returns the statements that match a pattern, in which an empty term matches anything. */
    @FunctionalInterface
    interface Search {
        List<Quad> find(String subject, String predicate, String object) throws Exception;
    }

    /** What a test does with an open file. */
    @FunctionalInterface
    interface Reader {
        void read(Search search) throws Exception;
    }

    /** Opens a file and indexes it. Loading checks all checksums, and mapping takes other code. */
    void open(Path file, boolean mapped, Reader reader) throws Exception;

    void write(List<Quad> statements, Map<String, String> options, Path file) throws Exception;
}

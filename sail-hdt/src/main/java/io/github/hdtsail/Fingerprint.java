package io.github.hdtsail;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.index.IndexKind;
import java.util.UUID;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;

/** Names a state of the data. It tells states apart, but is no defence against forgery. */
final class Fingerprint {
    private Fingerprint() {}

    /** The kind of index counts because it decides the order of the statements, and so what is on which page. */
    static String of(long revision, IndexKind kind, Model header) {
        StringBuilder state = new StringBuilder().append(revision).append(' ').append(kind);
        for (Statement statement : header) {
            state.append('\n').append(statement);
        }
        return UUID.nameUUIDFromBytes(state.toString().getBytes(UTF_8))
                .toString()
                .replace("-", "");
    }
}

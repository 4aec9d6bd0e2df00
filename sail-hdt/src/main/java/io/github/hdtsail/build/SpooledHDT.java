package io.github.hdtsail.build;

import io.github.hdtsail.format.AtomicOutput;
import io.github.hdtsail.format.EncodedStatements;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** Reads HDT from a stream by way of a temporary file, since it can only be read in place. */
@InternalUseOnly
public final class SpooledHDT {
    private SpooledHDT() {}

    /** Uses a file's statements, which are valid only during the call. */
    @FunctionalInterface
    public interface User {
        void use(EncodedStatements statements) throws IOException;
    }

    /** Reads the stream to its end. Failures call it by the given name. */
    public static void read(InputStream in, String name, Path temporaryDirectory, User user) throws IOException {
        // Never committed. It is what a shutdown hook, or the next run after a kill, knows to delete.
        try (AtomicOutput copy = new AtomicOutput(temporaryDirectory.resolve("input.hdt"))) {
            in.transferTo(copy.stream());
            try (HDTFile file = HDTFile.open(copy.temporary())) {
                user.use(file.statements());
            } catch (HDTException e) {
                String message = String.valueOf(e.getMessage());
                String lead = copy.temporary() + ": ";
                throw message.startsWith(lead) ? new InvalidInputException(name, message.substring(lead.length())) : e;
            }
        }
    }
}

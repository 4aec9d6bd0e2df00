package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** The outcome of one command, run in this JVM. */
record Run(int exitCode, String out, String err) {
    static Run hdt(Object... args) {
        return run(new byte[0], "", args);
    }

    static Run onTerminal(Object... args) {
        return run(new byte[0], "012", args);
    }

    static Run withInput(byte[] input, Object... args) {
        return run(input, "", args);
    }

    private static Run run(byte[] input, String terminals, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Main.run(
                Streams.of(new ByteArrayInputStream(input), out, err, terminals),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Asserts success and returns the output. */
    String output() {
        assertThat(exitCode).as(err).isZero();
        return out;
    }

    List<String> lines() {
        return output().lines().toList();
    }

    /** Asserts a failure with a short message and no data, and returns the message. */
    String error(int expectedExitCode) {
        assertThat(exitCode).as(err).isEqualTo(expectedExitCode);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("hdt: ").doesNotContain("Exception");
        assertThat(err.lines()).hasSizeBetween(1, 2);
        return err;
    }
}

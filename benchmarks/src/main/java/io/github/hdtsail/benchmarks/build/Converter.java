package io.github.hdtsail.benchmarks.build;

import io.github.hdtsail.benchmarks.harness.Checkout;
import io.github.hdtsail.benchmarks.harness.ChildJvm;
import io.github.hdtsail.benchmarks.harness.ChildProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The processes that convert between N-Triples and HDT. */
final class Converter {
    private static final String BASE = "http://example.org/data";
    private static final ChildJvm HDT_JAVA = ChildJvm.peer("hdt-java").with("-XX:MaxRAMPercentage=75");

    private Converter() {}

    /** Returns the {@code hdt} command, with a fixed date so that two builds can be compared. */
    static ChildProcess hdt(String heap, Object... arguments) {
        List<Object> command =
                new ArrayList<>(List.of("env", "JAVA_OPTS=" + heap, "SOURCE_DATE_EPOCH=0", Checkout.launcher()));
        command.addAll(List.of(arguments));
        return ChildProcess.of(command.toArray());
    }

    static ChildProcess ourBuild(String heap, Path input, Path output) {
        return hdt(heap, "build", input, "--base", BASE, "-o", output);
    }

    static ChildProcess peerBuild(Path input, Path output) throws IOException {
        return HDT_JAVA.main(Converter.class.getPackageName() + ".HdtJavaBuild", input, BASE, output);
    }

    static ChildProcess peerDump(Path file) throws IOException {
        return HDT_JAVA.main(Converter.class.getPackageName() + ".HdtJavaDump", file);
    }
}

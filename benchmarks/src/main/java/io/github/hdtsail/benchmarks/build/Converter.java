package io.github.hdtsail.benchmarks.build;

import io.github.hdtsail.benchmarks.harness.Checkout;
import io.github.hdtsail.benchmarks.harness.ChildJvm;
import io.github.hdtsail.benchmarks.harness.ChildProcess;
import java.io.IOException;
import java.nio.file.Path;

/** The processes that convert between N-Triples and HDT. */
final class Converter {
    private static final String BASE = "http://example.org/data";
    private static final ChildJvm HDT_JAVA = ChildJvm.peer("hdt-java").with("-XX:MaxRAMPercentage=75");

    private Converter() {}

    static ChildProcess ourBuild(String heap, Path input, Path output) {
        return Checkout.hdt(heap, "build", input, "--base", BASE, "-o", output);
    }

    static ChildProcess peerBuild(Path input, Path output) throws IOException {
        return HDT_JAVA.main(Converter.class.getPackageName() + ".HdtJavaBuild", input, BASE, output);
    }

    static ChildProcess peerDump(Path file) throws IOException {
        return HDT_JAVA.main(Converter.class.getPackageName() + ".HdtJavaDump", file);
    }
}

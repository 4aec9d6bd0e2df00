package io.github.hdtsail.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A JVM for one engine. Peers need library versions that clash with ours and with each other's, so
 * each has a POM in {@code benchmarks/peers}, from which {@code benchmarks/run} resolves a class
 * path. A child sees those jars and this module's classes, nothing else.
 */
public final class ChildJvm {
    /** A JVM with HDTSail and this module's runtime dependencies. */
    public static final ChildJvm HDTSAIL = new ChildJvm("hdtsail", List.of());

    private final String classPathName;
    private final List<String> flags;

    private ChildJvm(String classPathName, List<String> flags) {
        this.classPathName = classPathName;
        this.flags = flags;
    }

    /** Returns a JVM with the dependencies of {@code benchmarks/peers/NAME.xml}. */
    public static ChildJvm peer(String name) {
        return new ChildJvm(name, List.of());
    }

    /** Returns this JVM with one more flag, such as {@code -Xmx256m}. */
    public ChildJvm with(String flag) {
        List<String> more = new ArrayList<>(flags);
        more.add(flag);
        return new ChildJvm(classPathName, more);
    }

    /**
     * Returns the process that runs a main class. The class goes by name, since it may not be
     * loadable in this JVM.
     */
    public ChildProcess main(String className, Object... arguments) throws IOException {
        List<Object> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
        command.addAll(flags);
        command.addAll(List.of("-cp", Checkout.classPath(classPathName), className));
        command.addAll(List.of(arguments));
        return ChildProcess.of(command.toArray());
    }
}

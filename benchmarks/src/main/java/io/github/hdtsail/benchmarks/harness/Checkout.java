package io.github.hdtsail.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where things are in the source tree that {@code benchmarks/run} has built. */
public final class Checkout {
    private Checkout() {}

    /** Returns the launcher of the {@code hdt} command. */
    public static Path launcher() {
        return root().resolve("hdt");
    }

    /** Returns the {@code hdt} command, with a fixed date so that two builds can be compared. */
    public static ChildProcess hdt(String javaOptions, Object... arguments) {
        List<Object> command =
                new ArrayList<>(List.of("env", "JAVA_OPTS=" + javaOptions, "SOURCE_DATE_EPOCH=0", launcher()));
        command.addAll(List.of(arguments));
        return ChildProcess.of(command.toArray());
    }

    /** Returns the folder of our own queries for a data set. It need not exist. */
    public static Path queries(String dataSet) {
        return root().resolve("benchmarks").resolve("queries").resolve(dataSet);
    }

    /** Returns this module's classes, followed by the jars that the script listed under a name. */
    static String classPath(String name) throws IOException {
        Path target = root().resolve("benchmarks").resolve("target");
        String jars = Files.readString(target.resolve(name + ".classpath")).strip();
        return target.resolve("classes") + File.pathSeparator + jars;
    }

    private static Path root() {
        String root = System.getProperty("hdtsail.checkout");
        if (root == null) {
            throw new IllegalStateException("Start the benchmarks with the script benchmarks/run");
        }
        return Path.of(root);
    }
}

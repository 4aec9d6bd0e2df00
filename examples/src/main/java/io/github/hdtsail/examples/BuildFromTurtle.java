package io.github.hdtsail.examples;

import io.github.hdtsail.build.HDTBuilder;
import java.nio.file.Path;

/** Builds an HDT file, the second argument, from Turtle, the first. Needs {@code rdf4j-rio-turtle}. */
public final class BuildFromTurtle {
    private BuildFromTurtle() {}

    public static void main(String[] args) {
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(Path.of(args[0])).write(Path.of(args[1]));
        }
    }
}

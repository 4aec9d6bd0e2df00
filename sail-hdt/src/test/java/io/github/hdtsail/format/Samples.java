package io.github.hdtsail.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The layouts that {@link DialectWriter} knows, and a tiny file in each. */
public final class Samples {
    static final String HEADER = "<e:d> <e:p> \"a\" .\n";

    /** A term for every section, more than a block of objects, and a triple in two graphs. */
    private static final List<List<String>> QUADS = List.of(
            List.of("e:a", "e:p", "e:b", ""),
            List.of("e:a", "e:p", "e:b", "e:g"),
            List.of("e:a", "e:p", "e:z", "e:g"),
            List.of("e:a", "e:q", "\"a\"", ""),
            List.of("e:b", "e:p", "\"a\"@en", "e:g"),
            List.of("_:c", "e:q", "\"a\"^^<e:t>", ""));

    private Samples() {}

    public static Stream<String> searchableLayouts() {
        return Stream.of(
                "Four Bitmap", "Mult Bitmap", "MultLang Bitmap", "FourQuad BitmapQuad", "MultLangQuad BitmapQuad");
    }

    public static Stream<String> layouts() {
        return Stream.concat(
                searchableLayouts(),
                Stream.of(
                        "Four Bitmap SOP",
                        "Four Bitmap PSO",
                        "Mult Bitmap POS",
                        "Four Bitmap OSP",
                        "Four Bitmap OPS",
                        "FourQuad BitmapQuad POS",
                        "Four Bitmap mapping0",
                        "Four List",
                        "Four List longs",
                        "Four Plain",
                        "Four Plain POS",
                        "FourPsfc Bitmap",
                        "Plain Bitmap",
                        "Plain List mapping0",
                        "Literal Bitmap",
                        "MultLangPrefixes Bitmap",
                        "MultLang Bitmap stream=NONE",
                        "Four Bitmap stream=GZIP"));
    }

    /** Writes the tiny file of a layout. */
    public static Path write(String layout, Path file) throws IOException {
        int terms = layout.contains("Quad") ? 4 : 3;
        return write(
                layout + " header",
                QUADS.stream().map(quad -> quad.subList(0, terms)).toList(),
                file);
    }

    /** Writes statements of three or four terms in their stored form. */
    public static Path write(String layout, List<List<String>> statements, Path file) throws IOException {
        return DialectWriter.write(layout, statements, file);
    }
}

package io.github.hdtsail.build;

import io.github.hdtsail.format.Compression;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFParserRegistry;
import org.jspecify.annotations.Nullable;

/** Tells an input's syntax from its name or its content. */
final class Syntaxes {
    private static final int SAMPLE_LENGTH = 1 << 16;
    private static final String ANY_BASE = "http://example.org/";
    private static final StatementSink NOWHERE = (subject, predicate, object, graph) -> {};

    private static final Pattern HTML = Pattern.compile("(?i)\\s*+<(!doctype html|html[\\s>])");
    private static final Pattern XML = Pattern.compile("\\s*+<(\\?xml|!|[\\w:.-]++\\s[^>]*xmlns)");
    private static final Pattern JSON = Pattern.compile("\\s*+(\\{\\s*+(\"|}\\s*+$)|\\[\\s*+(\\{|]\\s*+$))");
    private static final Pattern DIRECTIVE = Pattern.compile("(?im)^[ \\t]*+@?(prefix|base)[\\s<:]");

    private Syntaxes() {}

    /** Returns the syntax that the extension names. Such as .owl, .xml and .json are used for several, and name none. */
    static @Nullable RDFFormat ofName(String name) {
        String plain = Compression.ofName(name).withoutExtension(name).toLowerCase(Locale.ROOT);
        return switch (plain.substring(Math.max(0, plain.lastIndexOf('.')))) {
            case ".nt", ".ntriples" -> RDFFormat.NTRIPLES;
            case ".nq", ".nquads" -> RDFFormat.NQUADS;
            case ".ttl", ".turtle" -> RDFFormat.TURTLE;
            case ".trig" -> RDFFormat.TRIG;
            case ".rdf" -> RDFFormat.RDFXML;
            case ".jsonld" -> RDFFormat.JSONLD;
            case ".hdt" -> RDFFormat.HDT;
            default -> null;
        };
    }

    /** Refuses what is often found in the place of a download, whatever its name. */
    static void refuseForeign(BufferedInputStream text, String name) throws IOException {
        String start = TextEncoding.peek(text, 256);
        if (HTML.matcher(start).lookingAt()) {
            throw new InvalidInputException(name, "this is a web page, perhaps the error page of a download");
        }
        if (start.startsWith("PK\3\4")) {
            throw new InvalidInputException(name, "this is a zip archive; unpack it first");
        }
        if (TextEncoding.peek(text, 512).startsWith("ustar", 257)) {
            throw new InvalidInputException(name, "this is a tar archive; unpack it first");
        }
    }

    /** Returns the syntax that the start of UTF-8 text fits best, and leaves the text unread. */
    static RDFFormat ofContent(BufferedInputStream text) throws IOException {
        String sample = TextEncoding.peek(text, SAMPLE_LENGTH);
        if (XML.matcher(sample).lookingAt()) {
            return RDFFormat.RDFXML;
        }
        if (JSON.matcher(sample).lookingAt()) {
            return RDFFormat.JSONLD;
        }
        boolean whole = sample.length() < SAMPLE_LENGTH;
        boolean mayHaveGraphs = !whole || sample.indexOf('{') >= 0;
        RDFFormat turtle = mayHaveGraphs && RDFParserRegistry.getInstance().has(RDFFormat.TRIG)
                ? RDFFormat.TRIG
                : RDFFormat.TURTLE;
        if (DIRECTIVE.matcher(sample).find()) {
            return turtle;
        }
        String lines =
                whole ? sample : sample.substring(0, Math.max(sample.lastIndexOf('\n'), sample.lastIndexOf('\r')) + 1);
        byte[] bytes = (lines + "\n").getBytes(StandardCharsets.ISO_8859_1);
        // What is neither is taken for N-Quads with bad lines, which a lenient build can skip.
        return !isNQuads(bytes) && isStartOf(turtle, bytes, whole) ? turtle : RDFFormat.NQUADS;
    }

    private static boolean isNQuads(byte[] lines) throws IOException {
        NQuadsLineParser parser = new NQuadsLineParser(true, ParsedIRI.create(ANY_BASE));
        byte[] padded = Arrays.copyOf(lines, lines.length + NQuadsLineParser.PADDING);
        try {
            for (int i = 0; i < lines.length; i++) {
                i = parser.parse(padded, i, NOWHERE);
            }
            return true;
        } catch (BadStatement e) {
            return false;
        }
    }

    private static boolean isStartOf(RDFFormat format, byte[] lines, boolean whole) throws IOException {
        ByteArrayInputStream in = new ByteArrayInputStream(lines);
        try {
            new RioReader("sample", Problems.strict(), NOWHERE).read(in, format, ANY_BASE);
            return true;
        } catch (InvalidInputException e) {
            return !whole && String.valueOf(e.getMessage()).contains("end of file");
        }
    }
}

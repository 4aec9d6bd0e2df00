package io.github.hdtsail.format;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.ntriples.NTriplesParser;
import org.jspecify.annotations.Nullable;

/**
 * The metadata at the start of a file: text that is meant to be N-Triples. It has no checksum and is often incomplete
 * or malformed, so nothing depends on it. It is a copy, and outlives the file.
 */
@InternalUseOnly
public final class HDTHeader {
    /** Real headers are a few kilobytes. A longer one than this does not keep the file from being opened. */
    public static final int MAX_LENGTH = 16 << 20;

    /** A model takes up to 2 KiB for each statement, and that of several files is a copy. */
    private static final long MAX_LINES = Runtime.getRuntime().maxMemory() >> 13;

    private static final String HDT = "http://purl.org/HDT/hdt#";
    private static final String VOID = "http://rdfs.org/ns/void#";

    private final Path file;
    private final long length;
    private final @Nullable String text;

    private HDTHeader(Path file, long length, @Nullable String text) {
        this.file = file;
        this.length = length;
        this.text = text;
    }

    static HDTHeader read(Path file, FormatReader in) {
        in.begin("header");
        long start = in.position();
        long length = ControlBlock.read(in).number("length").orElseThrow(() -> in.corrupt(start, "no length is given"));
        long textStart = in.position();
        in.slice(length);
        return new HDTHeader(
                file,
                length,
                length > MAX_LENGTH ? null : new String(in.bytesSince(textStart), StandardCharsets.UTF_8));
    }

    /**
     * Returns the text as it stands in the file.
     *
     * @throws UnsupportedHDTException if it is longer than {@link #MAX_LENGTH}
     */
    public String text() {
        if (text == null) {
            throw new UnsupportedHDTException(file, "the header has " + length + " bytes; the limit is " + MAX_LENGTH);
        }
        return text;
    }

    /**
     * Returns a new model of the lines that parse.
     *
     * @throws UnsupportedHDTException if the header is too long, or has more lines than the heap has room for
     */
    public Model model() {
        long lines = text().lines().count();
        if (lines > MAX_LINES) {
            throw new UnsupportedHDTException(
                    file,
                    "the header has %d lines; the limit is %d, one for each 8 KiB of the Java heap (-Xmx)"
                            .formatted(lines, MAX_LINES));
        }
        Model model = new LinkedHashModel();
        RDFParser parser = new NTriplesParser();
        parser.getParserConfig().set(BasicParserSettings.PRESERVE_BNODE_IDS, true);
        // Writers name the data set after its input file, spaces and all.
        parser.getParserConfig().set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
        parser.setRDFHandler(new AbstractRDFHandler() {
            @Override
            public void handleStatement(Statement statement) {
                model.add(statement.getSubject(), statement.getPredicate(), repairedObject(statement));
            }
        });
        text().lines().forEach(line -> parseIfValid(parser, line));
        return model;
    }

    private static boolean parseIfValid(RDFParser parser, String line) {
        try {
            parser.parse(new StringReader(line + "\n"));
            return true;
        } catch (RDFParseException | IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Some writers quote the blank nodes that link the header's parts, which would leave those parts unreachable. */
    private static Value repairedObject(Statement statement) {
        if (statement.getPredicate().stringValue().startsWith(HDT)
                && statement.getObject() instanceof Literal literal
                && literal.getLabel().startsWith("_:")
                && literal.getLabel().length() > 2) {
            return Values.bnode(literal.getLabel().substring(2));
        }
        return statement.getObject();
    }

    /** Returns the number of triples that the header claims. */
    public OptionalLong triples() {
        return figure("triples", "triplesnumTriples");
    }

    /** Returns the number of predicates that the header claims. */
    public OptionalLong properties() {
        return figure("properties", "dictionarynumPredicates");
    }

    /** Returns the number of distinct subjects that the header claims. */
    public OptionalLong distinctSubjects() {
        return figure("distinctSubjects", "dictionarynumSubjects");
    }

    /** Returns the number of distinct objects that the header claims. */
    public OptionalLong distinctObjects() {
        return figure("distinctObjects", "dictionarynumObjects");
    }

    private OptionalLong figure(String voidName, String hdtName) {
        OptionalLong figure = figure(VOID + voidName);
        return figure.isPresent() ? figure : figure(HDT + hdtName);
    }

    /** Looks in the text, since starting a parser would take longer than the rest of opening a file. */
    private OptionalLong figure(String predicate) {
        String lead = "<" + predicate + "> \"";
        int start = text == null ? -1 : text.indexOf(lead);
        return start < 0 ? OptionalLong.empty() : ControlBlock.parseNumber(text(), start + lead.length(), '"');
    }
}

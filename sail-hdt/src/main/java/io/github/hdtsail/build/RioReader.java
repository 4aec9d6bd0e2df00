package io.github.hdtsail.build;

import io.github.hdtsail.format.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.RDFParserRegistry;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;
import org.jspecify.annotations.Nullable;

/**
 * Reads one input with Rio's parser for its syntax. A lenient build skips statements with a bad term; an error of
 * syntax always ends it, since nothing tells where the next statement starts.
 */
final class RioReader extends AbstractRDFHandler {
    /** Stands in for a missing base, without which some parsers drop statements silently and others refuse to start. */
    static final String NO_BASE = "hdtsail-no-base:/";

    private static final int REMEMBERED_IRIS = 1 << 12;
    private static final int MAX_REMEMBERED_LENGTH = 1 << 9;
    private static final long LARGE_STACK = 32 << 20;
    private static final int MAX_MESSAGE_LENGTH = 300;
    private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]++(?:-[a-zA-Z0-9]++)*+");
    private static final Pattern PLACE = Pattern.compile(" ?\\[line \\d+[^]]*]| at \\(line no=(\\d+)[^)]*\\)");
    private static final Set<RDFFormat> TURTLES =
            Set.of(RDFFormat.TURTLE, RDFFormat.TRIG, RDFFormat.N3, RDFFormat.TURTLESTAR, RDFFormat.TRIGSTAR);

    private final String name;
    private final Problems problems;
    private final StatementEncoder encoder;
    private final Set<String> validIris = new HashSet<>();
    private LongSupplier line = () -> InvalidInputException.NO_LINE;
    private @Nullable TurtleText turtle;

    RioReader(String name, Problems problems, StatementSink sink) {
        this.name = name;
        this.problems = problems;
        encoder = new StatementEncoder(sink);
    }

    /** Reads text in UTF-8 without a byte order mark, or a binary format as it is. */
    void read(InputStream in, RDFFormat format, @Nullable String baseIri) throws IOException {
        try {
            parse(in, format, baseIri);
        } catch (OutOfMemoryError e) {
            // What no guard counts, such as millions of prefixes. The parser that held it is garbage by now.
            throw new InvalidInputException(
                    name,
                    line.getAsLong(),
                    "reading this as " + format.getName() + " needs more than the Java heap (-Xmx) of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
        }
    }

    private void parse(InputStream in, RDFFormat format, @Nullable String baseIri) throws IOException {
        RDFParser parser = RDFParserRegistry.getInstance()
                .get(format)
                .orElseThrow(() -> new InvalidInputException(
                        name, "reading " + format.getName() + " needs Rio's parser for it on the class path"))
                .getParser();
        RioSettings.apply(parser, name);
        parser.setRDFHandler(this);
        StrictReader text = guarded(in, format, parser);
        String base = baseIri == null ? NO_BASE : baseIri;
        try {
            if (format.equals(RDFFormat.JSONLD)) {
                parseOnLargeStack(parser, text, base);
            } else if (format.hasCharset()) {
                parser.parse(text, base);
            } else {
                parser.parse(in, base);
            }
        } catch (StackOverflowError e) {
            throw new InvalidInputException(name, line.getAsLong(), "the nesting is too deep for this thread's stack");
        } catch (RuntimeException e) {
            throw explain(e);
        }
    }

    private StrictReader guarded(InputStream in, RDFFormat format, RDFParser parser) {
        if (parser.getSupportedSettings().contains(XMLParserSettings.CUSTOM_XML_READER)) {
            XmlGuard xml = new XmlGuard(name);
            parser.set(XMLParserSettings.CUSTOM_XML_READER, xml);
            line = xml::line;
            return new StrictReader(in, name, xml);
        }
        if (TURTLES.contains(format)) {
            TurtleText text = new TurtleText(in, name, new SyntaxGuard());
            line = text::line; // These parsers never read ahead, whereas JSON-LD is read whole.
            turtle = text;
            return text;
        }
        return new StrictReader(in, name, format.equals(RDFFormat.JSONLD) ? new JsonGuard() : codePoint -> {});
    }

    /** JSON-LD takes several kilobytes of stack for each level of nesting. */
    private static void parseOnLargeStack(RDFParser parser, StrictReader text, String base) {
        Runnable parse = () -> {
            try {
                parser.parse(text, base);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        try {
            CompletableFuture.runAsync(parse, task -> new Thread(null, task, "hdtsail-parser", LARGE_STACK).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    /** Parsers wrap what passes through them, and meet some malformed text with any unchecked exception. */
    private RuntimeException explain(RuntimeException failure) throws IOException {
        long lineNumber = line.getAsLong();
        String message = failure.toString();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidInputException ours) {
                return ours;
            }
            if (cause instanceof UncheckedIOException ofTheSink) {
                throw ofTheSink.getCause();
            }
            if (cause instanceof RDFParseException located && lineNumber <= 0) {
                lineNumber = located.getLineNumber();
            }
            message = cause.getMessage() == null ? message : cause.getMessage();
        }
        Matcher place = PLACE.matcher(message);
        if (lineNumber <= 0 && place.find() && place.group(1) != null) {
            lineNumber = Long.parseLong(place.group(1));
        }
        String problem = place.replaceAll("").replace(NO_BASE, "").replaceAll("\\p{Cc}+", " ");
        InvalidInputException explained = new InvalidInputException(
                name, lineNumber, problem.substring(0, Math.min(problem.length(), MAX_MESSAGE_LENGTH)));
        explained.addSuppressed(failure);
        return explained;
    }

    @Override
    public void handleStatement(Statement statement) {
        LongString restOfObject = turtle == null ? null : turtle.takeLongString();
        try {
            check(statement.getSubject());
            check(statement.getPredicate());
            check(statement.getObject());
            check(statement.getContext());
            encoder.add(statement, restOfObject);
        } catch (BadStatement e) {
            problems.report(name, line.getAsLong(), e.problem());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void check(@Nullable Value value) throws BadStatement {
        if (value instanceof IRI iri) {
            checkIri(iri.stringValue());
        } else if (value instanceof Literal literal) {
            checkIri(literal.getDatatype().stringValue());
            String tag = literal.getLanguage().orElse(null);
            if (tag != null && !LANGUAGE_TAG.matcher(tag).matches()) {
                throw new BadStatement("'" + Terms.printable(tag) + "' is not a language tag such as en or en-GB");
            }
        }
    }

    private void checkIri(String iri) throws BadStatement {
        if (validIris.contains(iri)) {
            return;
        }
        if (iri.startsWith(NO_BASE) || !Iris.parse(iri).isAbsolute()) {
            throw Iris.relative(iri.replace(NO_BASE, ""));
        }
        if (validIris.size() == REMEMBERED_IRIS) {
            validIris.clear();
        }
        if (iri.length() <= MAX_REMEMBERED_LENGTH) {
            validIris.add(iri);
        }
    }
}

package io.github.hdtsail.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.hdtsail.cli.text.TerminalText;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.index.HDTStore;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Show counts, section sizes and the most used predicates.")
final class InfoCommand extends Subcommand {
    @Mixin
    private IndexedFile file;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--top", paramLabel = "N", description = "List this many predicates (default: ${DEFAULT-VALUE}).")
    private int top = 10;

    @Override
    void run(Streams streams) throws IOException {
        if (top < 0) {
            throw CommandException.usage("--top cannot be negative");
        }
        try (HDTStore store = file.openStore(streams);
                HDTFile original = InputFile.open(store.path())) {
            FileSummary summary = FileSummary.of(file.input().name(), original, store, top);
            streams.print(json ? toJson(summary) : toText(summary));
        }
    }

    private static String toText(FileSummary summary) {
        StringBuilder text = new StringBuilder();
        String fact = "%-12s%s";
        line(text, fact, "File", summary.name());
        line(text, fact, "Side index", summary.indexPath());
        line(text, fact, "Layout", summary.dictionaryFormat() + ", " + summary.triplesFormat());
        line(text, fact, "Triples", Units.count(summary.triples()));
        if (summary.namedGraphs() > 0) {
            line(text, fact, "Statements", Units.count(summary.statements()) + " (one for each graph of a triple)");
            line(text, fact, "Graphs", Units.count(summary.namedGraphs()) + " (named)");
        }
        line(text, fact, "Subjects", Units.count(summary.subjects()));
        line(text, fact, "Predicates", Units.count(summary.predicates()));
        line(text, fact, "Objects", Units.count(summary.objects()));
        line(text, fact, "Shared", Units.count(summary.shared()) + " (both subject and object)");

        line(text.append('\n'), "%-26s%10s%15s", "Section", "Size", "Bits a triple");
        for (HDTFile.Part part : summary.parts()) {
            sizeLine(text, summary, part.name(), part.length());
        }
        sizeLine(text, summary, "whole file", summary.bytes());
        sizeLine(text, summary, "side index", summary.indexBytes());

        if (!summary.topPredicates().isEmpty()) {
            line(text.append('\n'), "%14s%14s%14s  %s", "Triples", "Subjects", "Objects", "Predicate");
            for (FileSummary.PredicateUse use : summary.topPredicates()) {
                line(text, "%,14d%,14d%,14d  <%s>", use.triples(), use.subjects(), use.objects(), use.iri());
            }
        }
        return text.toString();
    }

    private static void sizeLine(StringBuilder text, FileSummary summary, String name, long bytes) {
        line(text, "%-26s%10s%15.2f", name, Units.bytes(bytes), summary.bitsPerTriple(bytes));
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency of its own
    private static void line(StringBuilder text, String format, Object... values) {
        text.append(TerminalText.escape(String.format(Locale.ROOT, format, values)))
                .append('\n');
    }

    private static String toJson(FileSummary summary) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            out.writeStartObject();
            out.writeStringField("file", summary.name());
            writeSize(out, summary, summary.bytes());
            out.writeStringField("dictionaryFormat", summary.dictionaryFormat());
            out.writeStringField("triplesFormat", summary.triplesFormat());
            out.writeNumberField("triples", summary.triples());
            out.writeNumberField("statements", summary.statements());
            out.writeNumberField("namedGraphs", summary.namedGraphs());
            out.writeNumberField("subjects", summary.subjects());
            out.writeNumberField("predicates", summary.predicates());
            out.writeNumberField("objects", summary.objects());
            out.writeNumberField("shared", summary.shared());
            out.writeArrayFieldStart("sections");
            for (HDTFile.Part part : summary.parts()) {
                out.writeStartObject();
                out.writeStringField("name", part.name());
                out.writeNumberField("offset", part.offset());
                writeSize(out, summary, part.length());
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeObjectFieldStart("index");
            out.writeStringField("file", summary.indexPath());
            writeSize(out, summary, summary.indexBytes());
            out.writeEndObject();
            out.writeArrayFieldStart("topPredicates");
            for (FileSummary.PredicateUse use : summary.topPredicates()) {
                out.writeStartObject();
                out.writeStringField("iri", use.iri());
                out.writeNumberField("triples", use.triples());
                out.writeNumberField("subjects", use.subjects());
                out.writeNumberField("objects", use.objects());
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeEndObject();
        }
        return text + "\n";
    }

    private static void writeSize(JsonGenerator out, FileSummary summary, long bytes) throws IOException {
        out.writeNumberField("bytes", bytes);
        out.writeNumberField("bitsPerTriple", summary.bitsPerTriple(bytes));
    }
}

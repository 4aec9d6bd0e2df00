package io.github.hdtsail.build;

import io.github.hdtsail.format.HDTHeader;
import io.github.hdtsail.format.NTriplesTerms;
import io.github.hdtsail.format.Terms;
import io.github.hdtsail.succinct.Bytes;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * Makes a file's header from its totals and the publisher's metadata. It says nothing about the machine, the budget or
 * the inputs' names and sizes. Other readers refuse a file whose header they cannot parse, so it is the plainest
 * N-Triples: single spaces, LF, and only the escapes that all of them know.
 */
@InternalUseOnly
public final class HeaderText {
    private static final String HDT = "<http://purl.org/HDT/hdt#";
    private static final String VOID = "<http://rdfs.org/ns/void#";
    private static final String TYPE = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";
    private static final String FORMAT = "<http://purl.org/dc/terms/format>";
    private static final String ISSUED = "<http://purl.org/dc/terms/issued>";

    /** Leaves room for our own lines within what can be read back. */
    private static final int MAX_METADATA = HDTHeader.MAX_LENGTH / 2;

    private final Set<Line> metadata = new LinkedHashSet<>();
    private long metadataLength;
    private int blankNodes;

    private record Line(String subject, String predicate, String object) {}

    HeaderText() {}

    /** Returns the header that a build without metadata writes now. */
    public static String of(Totals totals, HDTBuilderOptions options) {
        return new HeaderText().text(totals, options.baseIRI().orElse(null), options.issuedOrNow());
    }

    /** Returns a sink for one source of metadata. Graphs are dropped, and blank nodes numbered. */
    StatementSink newSink(String name) {
        Map<String, String> labels = new HashMap<>();
        return (subject, predicate, object, graph) -> {
            // Spelling a term copies it several times, so a long one is refused unspelt.
            checkLength(name, (long) subject.length() + predicate.length() + object.length());
            metadata.add(new Line(spell(subject, labels), spell(predicate, labels), spell(object, labels)));
            checkLength(name, 0);
        };
    }

    private void checkLength(String name, long more) {
        if (metadataLength + more > MAX_METADATA) {
            throw new InvalidInputException(name, "a header's metadata is limited to " + (MAX_METADATA >> 20) + " MiB");
        }
    }

    private String spell(Bytes term, Map<String, String> labels) {
        Bytes text = new Bytes();
        NTriplesTerms.append(term, text);
        metadataLength += text.length() + 2;
        return Terms.isBlank(term)
                ? labels.computeIfAbsent(text.toString(), label -> "_:metadata" + ++blankNodes)
                : text.toString();
    }

    String text(Totals totals, @Nullable String baseIri, Instant issued) {
        String dataset = dataset(baseIri);
        boolean quads = totals.graphs() > 0;
        List<Line> counts = new ArrayList<>(List.of(
                new Line(dataset, VOID + "triples>", quoted(totals.triples())),
                new Line(dataset, VOID + "properties>", quoted(totals.predicates())),
                new Line(dataset, VOID + "distinctSubjects>", quoted(totals.subjects())),
                new Line(dataset, VOID + "distinctObjects>", quoted(totals.objects()))));
        if (quads) {
            counts.add(new Line(dataset, VOID + "distinctGraphs>", quoted(totals.graphs())));
        }
        Set<Line> lines = new LinkedHashSet<>();
        lines.add(new Line(dataset, TYPE, HDT + "Dataset>"));
        lines.add(new Line(dataset, TYPE, VOID + "Dataset>"));
        lines.addAll(counts);
        lines.addAll(List.of(
                new Line(dataset, HDT + "formatInformation>", "_:format"),
                new Line(dataset, HDT + "publicationInformation>", "_:publicationInformation"),
                new Line("_:format", HDT + "dictionary>", "_:dictionary"),
                new Line("_:format", HDT + "triples>", "_:triples"),
                new Line("_:dictionary", FORMAT, HDT + (quads ? "dictionaryFourQuad>" : "dictionaryFour>")),
                new Line("_:dictionary", HDT + "dictionarynumSharedSubjectObject>", quoted(totals.shared())),
                new Line("_:triples", FORMAT, HDT + (quads ? "triplesBitmapQuad>" : "triplesBitmap>")),
                new Line("_:triples", HDT + "triplesnumTriples>", quoted(totals.triples())),
                new Line("_:triples", HDT + "triplesOrder>", quoted("SPO")),
                new Line("_:publicationInformation", ISSUED, quoted(issued.truncatedTo(ChronoUnit.SECONDS)))));

        // The publisher's counts are those of an earlier release at best.
        Set<String> counted = new HashSet<>();
        counts.forEach(count -> counted.add(count.predicate()));
        metadata.stream()
                .filter(line -> !line.subject().equals(dataset) || !counted.contains(line.predicate()))
                .forEach(lines::add);

        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(String.join(" ", line.subject(), line.predicate(), line.object(), ".\n")));
        return text.toString();
    }

    /** Returns the publisher's first {@code void:Dataset}, or else the base IRI, or else a blank node. */
    private String dataset(@Nullable String baseIri) {
        return metadata.stream()
                .filter(line -> line.predicate().equals(TYPE) && line.object().equals(VOID + "Dataset>"))
                .map(Line::subject)
                .findFirst()
                .orElse(baseIri == null ? "_:dataset" : "<" + baseIri + ">");
    }

    private static String quoted(Object value) {
        return "\"" + value + "\"";
    }
}

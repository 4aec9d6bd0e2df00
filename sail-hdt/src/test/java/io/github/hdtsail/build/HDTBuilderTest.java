package io.github.hdtsail.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.format.HDTFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HDTBuilderTest {
    private static final String LINE = "<urn:s> <urn:p> \"é\" .";
    private static final String XML = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='urn:'>\n"
            + "<rdf:Description rdf:about='urn:s'><p>é</p></rdf:Description></rdf:RDF>";

    @TempDir
    Path folder;

    private static byte[] build(String name, byte[] content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HDTBuilder builder =
                new HDTBuilder(HDTBuilderOptions.builder().issued(Instant.EPOCH).build())) {
            builder.add(new ByteArrayInputStream(content), name, null).write(out);
        }
        return out.toByteArray();
    }

    private static byte[] build(String name, String text) throws IOException {
        return build(name, text.getBytes(UTF_8));
    }

    @Test
    void everySyntaxHoweverSavedGivesTheSameFile() throws IOException {
        byte[] clean = build("a.nt", LINE + "\n");
        Map<String, String> texts = Map.of(
                "a.NT",
                "# note\n" + LINE,
                "a.nq",
                LINE,
                "a.ttl",
                "# note\n<urn:s>\n<urn:p> 'é', \"\"\"é\"\"\" .",
                "a.trig",
                "PREFIX : <urn:>\n{ :s :p 'é' }",
                "a.rdf",
                "<?xml version='1.0' encoding='UTF-8'?>\n" + XML,
                "a.jsonld",
                "{\"@id\": \"urn:s\",\n\"unmapped\": 1, \"urn:p\": \"é\"}");
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            String text = entry.getValue();
            for (String name : List.of(entry.getKey(), "stdin")) {
                for (String saved :
                        List.of(text, "\uFEFF" + text, text.replace("\n", "\r\n"), text.replace('\n', '\r'))) {
                    assertThat(build(name, saved)).as(saved).isEqualTo(clean);
                }
                assertThat(build(name, text.getBytes(UTF_16))).as(text).isEqualTo(clean);
            }
        }
        assertThat(build("a.owl", ("<?xml version='1.0' encoding='ISO-8859-1'?>" + XML).getBytes(ISO_8859_1)))
                .isEqualTo(clean);
        assertThat(build("stdin", clean)).isEqualTo(clean);
    }

    @Test
    void errorsNameFileLineAndCause() {
        String[][] cases = {
            {"<urn:s> <urn:p> <urn:a b> .", "a space"},
            {"<urn:s> <urn:p> <urn:a\\uFFFD> .", "U+FFFD"},
            {"<urn:s> <urn:p> <relative> .", "base IRI"},
            {"<urn:s> <urn:p> \"\\u0000\" .", "NUL"},
            {"<urn:s> <urn:p> \"\\uD800\" .", "lone surrogate"},
            {"<urn:s> <urn:p> \"\u00E9\" .", "UTF-8"},
            {"<urn:s> <urn:p> \"\\q\" .", "scape"},
            {"<urn:s> <urn:p> . ", "expected an object"},
            {"<< <urn:s> <urn:p> <urn:o> >> <urn:p> <urn:o> .", "RDF-star"}
        };
        SoftAssertions softly = new SoftAssertions();
        for (String name : List.of("a.nt", "a.ttl")) {
            for (String[] bad : cases) {
                softly.assertThatThrownBy(() -> build(name, ("#\r" + bad[0] + "\n#\n").getBytes(ISO_8859_1)))
                        .hasMessageStartingWith(name + ": line 2: ")
                        .hasMessageContaining(bad[1]);
            }
        }
        softly.assertAll();
    }

    @Test
    void readsNothingButTheInput() throws IOException {
        String other = Files.writeString(folder.resolve("other"), "{\"@context\": {}}")
                .toUri()
                .toString();
        assertThatThrownBy(() -> build("a.jsonld", "{\"@context\": \"" + other + "\"}"))
                .hasMessageContaining("is never fetched");
        assertThatThrownBy(() ->
                        build("a.rdf", "<!DOCTYPE r [<!ENTITY e SYSTEM '" + other + "'>]>" + XML.replace("é", "&e;")))
                .hasMessageStartingWith("a.rdf: line 2: the entity e is external");
    }

    @Test
    void nestsUpToTheLimit() throws IOException {
        for (String[] parts : new String[][] {
            {"a.ttl", "<urn:s> <urn:p> ", "[ <urn:p> ", "]", "."}, {"a.jsonld", "", "{\"urn:p\": ", "}", ""}
        }) {
            String deepest = parts[2].repeat(500) + "1 " + parts[3].repeat(500);
            String text = parts[1] + deepest + parts[4];
            assertThat(build(parts[0], text)).isEqualTo(build(parts[0], text));
            assertThatThrownBy(() -> build(parts[0], parts[1] + parts[2] + deepest))
                    .hasMessageContaining("limit of 500");
        }
    }

    @Test
    void readsAFolderLenientlyAndKeepsBlankNodesApart() throws IOException {
        Path in = Files.createDirectory(folder.resolve("in"));
        Files.writeString(in.resolve("a.nt"), "_:b <urn:p> <urn:o> .\nbad\n" + LINE);
        Files.writeString(in.resolve("b.ttl"), "_:b <urn:p> <urn:o>, <urn:a b>. [] <urn:p> 1. _:anon-1 <urn:p> 1.");
        Files.writeString(in.resolve(".hidden"), "bad");
        Files.writeString(in.resolve("c.hdt.index.v1-1"), "bad");
        Path packed = folder.resolve("out.hdt.gz");
        try (HDTBuilder builder = new HDTBuilder(
                HDTBuilderOptions.builder().lenient(true).onSkipped(p -> {}).build())) {
            HDTBuilder.Result result = builder.add(in).write(packed);
            assertThat(List.of(result.triples(), result.skipped(), result.bytesWritten()))
                    .containsExactly(5L, 2L, Files.size(packed));
        }
        Path out = folder.resolve("out.hdt");
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.addHeader(
                    Files.writeString(folder.resolve("m.ttl"), "<urn:d> a <http://rdfs.org/ns/void#Dataset>."));
            builder.add(packed)
                    .subtract(Files.writeString(folder.resolve("m.nt"), LINE))
                    .write(out);
        }
        assertThat(HDTFile.readHeader(out).text()).contains("<urn:d> <http://rdfs.org/ns/void#triples> \"4\" .\n");
        try (HDTBuilder builder = new HDTBuilder()) {
            assertThatThrownBy(() -> builder.add(in)).hasMessageContaining("a.nt: line 2");
            assertThatThrownBy(() -> builder.write(out)).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void roundTripsThroughRio() throws IOException {
        Model model = Rio.parse(new StringReader(LINE + " <urn:g> { [] <urn:p> 1, 'a'@en }"), RDFFormat.TRIG);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Rio.write(model, out, RDFFormat.HDT);
        assertThat(Models.isomorphic(model, Rio.parse(new ByteArrayInputStream(out.toByteArray()), RDFFormat.HDT)))
                .isTrue();
    }
}

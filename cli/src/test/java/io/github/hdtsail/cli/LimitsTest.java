package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.format.DictionaryWriter;
import io.github.hdtsail.format.HDTFileWriter;
import io.github.hdtsail.format.TriplesWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Past each limit of docs/limits.md, a process with a heap of 128 MB gives one line that names the file and the limit. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class LimitsTest {
    private static final int SMALL_HEAP = 128;
    private static final int HEAP_FOR_LONG_LITERALS = 512;
    private static final String RDF_XML = "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>";

    @TempDir
    Path folder;

    private ProcessBuilder process(int heapMegabytes, Object... args) {
        List<String> options = List.of("-Xmx" + heapMegabytes + "m", "-Dhdtsail.cache=" + folder.resolve("cache"));
        return HdtProcess.of(HdtProcess.NO_LIMIT, options, args);
    }

    private String refusal(Path culprit, Object... args) throws Exception {
        String message = HdtProcess.finish(process(SMALL_HEAP, args).start(), 1);
        assertThat(message).startsWith("hdt: " + culprit).contains("limit").hasLineCount(1);
        return message;
    }

    private String buildRefusal(Path input) throws Exception {
        Path output = folder.resolve("out.hdt");
        String message = refusal(input, "build", input, "-o", output);
        assertThat(output).doesNotExist();
        return message;
    }

    /** Writes a start, mebibytes of filling, and an end. */
    private Path write(String name, String start, String filling, int mebibytes, String end) throws IOException {
        Path file = folder.resolve(name);
        byte[] mebibyte = filling.repeat((1 << 20) / filling.length()).getBytes(UTF_8);
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
            out.write(start.getBytes(ISO_8859_1));
            for (int i = 0; i < mebibytes; i++) {
                out.write(mebibyte);
            }
            out.write(end.getBytes(UTF_8));
        }
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"long.nt", "long.ttl"})
    void aLiteralOf64MegabytesWorks(String name) throws Exception {
        Path text = write(name, "<x:s> <x:p> \"", "abc ", 64, "\" .\n");
        Path file = folder.resolve("long.hdt");
        Path printed = folder.resolve("printed.nt");
        HdtProcess.finish(
                process(HEAP_FOR_LONG_LITERALS, "build", text, "-o", file).start(), 0);
        for (Object[] command : new Object[][] {{"dump", file}, {"query", file, "-q", "CONSTRUCT WHERE {?s ?p ?o}"}}) {
            HdtProcess.finish(
                    process(HEAP_FOR_LONG_LITERALS, command)
                            .redirectErrorStream(false)
                            .redirectOutput(printed.toFile())
                            .start(),
                    0);
            assertThat(Files.mismatch(text, printed)).isEqualTo(-1);
        }
        assertThat(refusal(file, "dump", file)).contains("a term is longer", "-Xmx");
        assertThat(refusal(file, "query", file, "-q", "SELECT ?o { ?s ?p ?o }")).contains("a term is longer");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.nt     | <x:s> <x:p> \"                      | a      | the line is longer",
                "a.ttl    | <x:s> <x:p> \"\"\"                  | `a\n`  | a literal is longer",
                "a.ttl    | <x:s> <x:p> <x:                     | a      | an IRI, name or comment is longer",
                "a.ttl    | <x:s> <x:p>                         | (      | the nesting is deeper",
                "a.trig   | {<x:s> <x:p>                        | [<x:p> | the nesting is deeper",
                "a.jsonld | [                                   | {},    | a JSON-LD document is longer",
                "a.jsonld | [                                   | [      | the nesting is deeper",
                "a.rdf    | " + RDF_XML + "<r:Bag><r:li>        | a      | a literal is longer",
                "a.rdf    | " + RDF_XML + "<r:Bag r:about='x:   | a      | a tag, comment or DTD is longer",
                "a.rdf    | " + RDF_XML + "                     | <r:Bag><r:li> | the nesting is deeper"
            })
    void textThatNeverEnds(String name, String start, String filling, String problem) throws Exception {
        assertThat(buildRefusal(write(name, start, filling, 40, ""))).contains("line ", problem);
    }

    @Test
    void aLongIriInNTriples() throws Exception {
        assertThat(buildRefusal(write("a.nt", "<x:s> <x:p> <x:", "a", 8, "> .\n")))
                .contains("line 1: an IRI is longer");
    }

    @Test
    void aLongHeader() throws Exception {
        Path file = folder.resolve("header.hdt");
        try (DictionaryWriter dictionary = new DictionaryWriter(folder);
                TriplesWriter triples = new TriplesWriter(0, 0, folder);
                OutputStream out = Files.newOutputStream(file)) {
            HDTFileWriter.write("#".repeat(17 << 20), dictionary, triples, out);
        }
        assertThat(refusal(file, "header", file)).contains("the header has 17825792 bytes");
        assertThat(Run.hdt("query", file, "-q", "ASK { ?s ?p ?o }").lines()).containsExactly("false");

        Path metadata = write("meta.nt", "<x:s> <x:p> \"", "a", 9, "\" .\n");
        assertThat(refusal(metadata, "build", file, "--header", metadata, "-o", folder.resolve("out.hdt")))
                .contains("8 MiB");
    }

    @Test
    void textThatUnpacksTooFar() throws Exception {
        assertThat(buildRefusal(write("bomb.nt.gz", "", "\n", 300, ""))).contains("500 times");
    }

    @Test
    void anHdtFileThatUnpacksTooFar() throws Exception {
        Path bomb = write("bomb.hdt.gz", "$HDT", "a", 100, "");
        assertThat(refusal(bomb, "info", bomb)).contains("200 times");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ASK | { | 1 | nested too deeply", "ASK { FILTER | ( | 1 | nested too deeply", "# | a | 17 | 16"})
    void aQueryThatNeverEnds(String start, String filling, int mebibytes, String problem) throws Exception {
        Path query = write("query.rq", start, filling, mebibytes, "");
        assertThat(refusal(query, "query", Sample.writeTo(folder), "-f", query)).contains(problem);
    }

    @Test
    void aQueryWithTooLongAChain() throws Exception {
        Path query = Files.writeString(folder.resolve("q.rq"), "ASK { {}" + " UNION {}".repeat(50_000) + " }");
        String message = HdtProcess.finish(
                process(SMALL_HEAP, "query", Sample.writeTo(folder), "-f", query)
                        .start(),
                1);
        assertThat(message).startsWith("hdt: ").contains("deep").hasLineCount(1);
    }
}

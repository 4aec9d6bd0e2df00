package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.format.Compression;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildCommandTest {
    private static final String A = "<http://x/a> <http://x/p> \"Väinö\" .";
    private static final String B = "<http://x/b> <http://x/p> <http://x/a> .";
    private static final String C = "<http://x/c> <http://x/q> \"c\"@en .";
    private static final String D = "<http://x/d> <http://x/q> \"d\" .";
    private static final String IN_G1 = "<http://x/s> <http://x/p> <http://x/o> <http://x/g1> .";
    private static final String IN_G2 = "<http://x/s> <http://x/p> <http://x/o> <http://x/g2> .";

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void nameTheOutput() {
        out = folder.resolve("out.hdt");
    }

    private Path text(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines));
    }

    /** Writes an archive with one member for each line. */
    private Path archive(String name, String... lines) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String line : lines) {
            try (OutputStream member = Compression.ofName(name).compress(bytes)) {
                member.write((line + "\n").getBytes(UTF_8));
            }
        }
        return Files.write(folder.resolve(name), bytes.toByteArray());
    }

    private Run build(Object... args) {
        Object[] all = new Object[args.length + 3];
        System.arraycopy(new Object[] {"build", "-o", out}, 0, all, 0, 3);
        System.arraycopy(args, 0, all, 3, args.length);
        return Run.hdt(all);
    }

    private List<String> dumpAfter(Run build) {
        assertThat(build.output()).isEmpty();
        return Run.hdt("dump", out).lines();
    }

    @Test
    void endsWithOneLineOfTotals() throws IOException {
        Run run = build(text("a.nt", B, A, B));
        assertThat(dumpAfter(run)).containsExactlyInAnyOrder(A, B);
        assertThat(run.err().lines()).singleElement().asString().startsWith(out + ": 2 triples, ");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.nt", "out.hdt");
    }

    @Test
    void unitesArchivesOfSeveralMembersAndStandardInput() throws IOException {
        Path first = archive("a.nt.bz2", A, B);
        Path second = archive("b.ttl.gz", B, C);
        Run run = Run.withInput((A + "\n" + D).getBytes(UTF_8), "build", first, second, "-", "-o", out);
        assertThat(dumpAfter(run)).containsExactlyInAnyOrder(A, B, C, D);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
    void aCutOffArchiveIsAnErrorEvenWhenLenient(String extension) throws IOException {
        Path input = archive("a.nt." + extension, A, B);
        byte[] whole = Files.readAllBytes(input);
        for (long length = Files.size(archive("first.nt." + extension, A)) + 1; length < whole.length; length++) {
            Files.write(input, Arrays.copyOf(whole, (int) length));
            assertThat(build(input, "--lenient").error(1)).contains(input.toString(), "archive");
        }
        assertThat(out).doesNotExist();
    }

    @Test
    void resolvesRelativeIris() throws IOException {
        String expected = "<http://example.org/r1> <http://example.org/p> <http://example.org/o> .";
        assertThat(dumpAfter(build(text("a.ttl", "@base <http://example.org/> . <r1> <p> <o> ."))))
                .containsExactly(expected);
        assertThat(dumpAfter(build(text("b.ttl", "<r1> <p> <o> ."), "--base", "http://example.org/")))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<http://x/s> <http://x/p> .",
                "<http://x/s s> <http://x/p> <http://x/o> .",
                "<http://x/s\uFFFD> <http://x/p> <http://x/o> .",
                "<http://x/s> <http://x/p> \"a\\u0000b\" ."
            })
    void aBadLineStopsTheBuildOrIsSkipped(String bad) throws IOException {
        Path input = text("a.nt", A, bad, B);
        Files.writeString(out, "older");
        assertThat(build(input).error(1)).contains(input.toString(), "line 2");
        assertThat(out).hasContent("older");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.nt", "out.hdt");

        Run lenient = build(input, "--lenient");
        assertThat(dumpAfter(lenient)).containsExactlyInAnyOrder(A, B);
        assertThat(lenient.err()).contains("line 2", "2 triples, 1 skipped");
    }

    @Test
    void showsOnlyTheFirstSkippedLinesUnlessVerbose() throws IOException {
        Path input = text("a.nt", A, "bad\n".repeat(50));
        assertThat(build(input, "--lenient").err()).hasLineCount(22).contains("50 skipped");
        assertThat(build(input, "--lenient", "--verbose").err()).hasLineCount(51);
    }

    @Test
    void keepsGraphsWithANoticeUnlessAskedToDropThem() throws IOException {
        Path input = text("a.nq", IN_G1, IN_G2);
        Run quads = build(input);
        assertThat(dumpAfter(quads)).containsExactlyInAnyOrder(IN_G1, IN_G2);
        assertThat(quads.err()).contains("qEndpoint", "1 triple as 2 statements, 2 named graphs");
        assertThat(Run.hdt("query", out, "-q", "SELECT ?g { GRAPH ?g { ?s ?p ?o } }")
                        .lines())
                .containsExactlyInAnyOrder("?g", "<http://x/g1>", "<http://x/g2>");

        Run triples = build(input, "--drop-graphs");
        assertThat(dumpAfter(triples)).containsExactly("<http://x/s> <http://x/p> <http://x/o> .");
        assertThat(triples.err()).hasLineCount(1);
    }

    @Test
    void updatesAFileInPlace() throws IOException {
        build(text("a.nt", A, B, C), "--index").output();
        assertThat(folder.resolve("out.hdt.foq")).exists();
        Run update = build(out, text("new.nt", D), "--minus", text("x.nt", A), "--minus", text("y.ttl", C));
        assertThat(dumpAfter(update)).containsExactlyInAnyOrder(B, D);
        assertThat(Run.hdt("search", out, "?", "http://x/q", "?").lines()).containsExactly(D);
    }

    @Test
    void neverReplacesATextInput() throws IOException {
        Path input = text("a.nt", A);
        assertThat(Run.hdt("build", input, "-o", folder.resolve("./a.nt")).error(2))
                .contains("also an input");
        assertThat(Files.readAllLines(input)).containsExactly(A);
    }

    @Test
    void readsAFolderButNotItsOwnEarlierOutput() throws IOException {
        text("a.nt", A);
        archive("b.TTL.gz", B);
        assertThat(dumpAfter(build(folder))).containsExactlyInAnyOrder(A, B);
        assertThat(build(folder).error(2)).contains("in the input folder");
    }

    @Test
    void takesTheFormatAndThePublishersMetadata() throws IOException {
        Path metadata = text("meta.ttl", "\uFEFF<> <http://purl.org/dc/terms/title> \"Títle\" .");
        Path input = text("a.txt", "@prefix : <http://x/> . :b :p :a .");
        Run run = build(input, "--format", "Turtle", "--header", metadata, "--base", "http://x/set", "--tmp", folder);
        assertThat(dumpAfter(run)).containsExactly(B);
        assertThat(Run.hdt("header", out).output())
                .contains("<http://x/set> <http://purl.org/dc/terms/title> ", "void#triples");
    }

    @Test
    void refusesBadArgumentsBeforeReading() throws IOException {
        Path input = text("a.nt", "never read");
        Path missing = folder.resolve("missing");
        assertThat(build(input, missing).error(1)).contains(missing + ": no such file");
        assertThat(build(input, "--tmp", missing).error(1)).contains(missing + ": no such folder");
        assertThat(build(input, "--header", text("meta.ttl", "", "oops oops")).error(1))
                .contains("meta.ttl", "line 2");
        assertThat(build(input, "--format", "csv").error(2)).contains("turtle");
        assertThat(build(input, "--base", "no iri").error(2)).contains("base");
        assertThat(build("-", "-").error(2)).contains("only once");
        assertThat(Run.hdt("build", input, "-o", missing.resolve("a.hdt")).error(1))
                .contains("no such folder");
        assertThat(Run.hdt("build", input, "-o", folder).error(2)).contains("is a folder");
        assertThat(Run.onTerminal("build", input, "-o", "-").error(2)).contains("terminal");
    }

    @Test
    void writesToStandardOutput() throws IOException {
        assertThat(Run.hdt("build", text("a.nt", A), "-o", "-").output()).startsWith("$HDT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
    void everyCommandOpensCompressedOutput(String extension) throws IOException {
        out = folder.resolve("out.hdt." + extension);
        assertThat(dumpAfter(build(text("a.nt", A, B), "--index"))).containsExactlyInAnyOrder(A, B);
        assertThat(Compression.detect(out)).isEqualTo(Compression.ofName(out.toString()));
        assertThat(Run.hdt("search", out, "http://x/a", "?", "?").lines()).containsExactly(A);
        assertThat(Run.hdt("query", out, "-q", "ASK { ?s ?p 'Väinö' }").lines()).containsExactly("true");
        assertThat(Run.hdt("header", out).output()).contains("void#triples");
        assertThat(Run.hdt("info", out, "--json").output()).contains("\"triples\" : 2");
        assertThat(Run.hdt("index", out, "--wavelet").err()).contains("ready");
        assertThat(Run.hdt("verify", out).err()).isEqualToIgnoringNewLines(out + ": OK");
        assertThat(dumpAfter(build(out, text("c.nt", C)))).containsExactlyInAnyOrder(A, B, C);
    }

    @Test
    void textOpenedAsHdtPointsToBuild() throws IOException {
        assertThat(Run.hdt("dump", text("a.nt", A)).error(1)).contains("hdt build");
    }
}

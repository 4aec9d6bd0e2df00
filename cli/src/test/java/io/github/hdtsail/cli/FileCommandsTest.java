package io.github.hdtsail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.format.HDTFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeSample() throws IOException {
        file = Sample.writeTo(folder);
    }

    @Test
    void dumpIsTheGraphAndNeedsNoIndex() throws IOException {
        Run dump = Run.hdt("dump", file);
        assertThat(dump.lines()).hasSize(8);
        assertThat(Models.isomorphic(Rio.parse(new StringReader(dump.output()), RDFFormat.NTRIPLES), Sample.model()))
                .isTrue();
        assertThat(folder).isDirectoryNotContaining("glob:**.foq");
    }

    @Test
    void everyPatternOfEveryDumpedTripleMatchesWhatFilteringTheDumpDoes() {
        List<String> dump = Run.hdt("dump", file).lines();
        for (String line : dump) {
            for (int bound = 0; bound < 8; bound++) {
                String[] pattern = terms(line);
                for (int i = 0; i < 3; i++) {
                    pattern[i] = (bound >> i & 1) == 1 ? pattern[i] : "?";
                }
                List<String> expected = dump.stream()
                        .filter(other -> matches(pattern, terms(other)))
                        .toList();
                assertThat(Run.hdt("search", file, pattern[0], pattern[1], pattern[2])
                                .lines())
                        .containsExactlyInAnyOrderElementsOf(expected);
                assertThat(Run.hdt("search", file, pattern[0], pattern[1], pattern[2], "--count")
                                .lines())
                        .containsExactly(String.valueOf(expected.size()));
            }
        }
    }

    private static String[] terms(String line) {
        return line.substring(0, line.length() - " .".length()).split(" ", 3);
    }

    private static boolean matches(String[] pattern, String[] terms) {
        for (int i = 0; i < 3; i++) {
            if (!pattern[i].equals("?") && !pattern[i].equals(terms[i])) {
                return false;
            }
        }
        return true;
    }

    @Test
    void searchTakesBareIrisAndALimit() {
        assertThat(Run.hdt("search", file, "http://x/a", "?", "?").lines()).hasSize(4);
        assertThat(Run.hdt("search", file, "?", "?", "?", "--limit", 3).lines()).hasSize(3);
        assertThat(Run.hdt("search", file, "?", "?", "?", "--limit", 0).lines()).isEmpty();
        assertThat(Run.hdt("search", file, "?", "?", "?", "--limit", 3, "--count")
                        .lines())
                .containsExactly("3");
    }

    @Test
    void anUnknownTermIsNotAWildcard() {
        assertThat(Run.hdt("search", file, "http://x/none", "?", "?").lines()).isEmpty();
        assertThat(Run.hdt("search", file, "?", "http://x/none", "?").lines()).isEmpty();
        assertThat(Run.hdt("search", file, "?", "?", "\"none\"", "--count").lines())
                .containsExactly("0");
    }

    @Test
    void malformedSearchesAreBadUsage() {
        assertThat(Run.hdt("search", file, "?", "?", "\"open").error(2)).contains("\"open");
        assertThat(Run.hdt("search", file, "?", "?", "\"a\"b").error(2)).contains("\"a\"b");
        assertThat(Run.hdt("search", file, "<http://x/a", "?", "?").error(2)).contains("<http://x/a");
        assertThat(Run.hdt("search", file, "?x", "?", "?x").error(2)).contains("hdt query");
        assertThat(Run.hdt("search", file, "?", "?").error(2)).contains("'O'");
        assertThat(Run.hdt("search", file, "?", "?", "?", "--limit", -1).error(2))
                .contains("--limit");
    }

    @Test
    void info() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(Run.hdt("info", file, "--json", "--top", 3).output());
        assertThat(List.of("triples", "subjects", "predicates", "objects", "shared"))
                .map(name -> json.get(name).asInt())
                .containsExactly(8, 3, 4, 8, 3);
        assertThat(json.get("bitsPerTriple").asDouble()).isEqualTo((double) Files.size(file));
        assertThat(json.get("sections")).isNotEmpty();
        assertThat(json.get("topPredicates"))
                .map(use -> use.get("triples").asInt())
                .containsExactly(3, 3, 1);
        assertThat(Run.hdt("info", file).output())
                .containsPattern("Triples +8\n")
                .containsPattern("3 +2 +3  <http://x/knows>");
    }

    @Test
    void aFileWithoutTriplesWorksEverywhere() throws IOException {
        Path empty = folder.resolve("empty.hdt");
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(List.of()).write(empty);
        }
        assertThat(Run.hdt("info", empty, "--json").output()).contains("\"bitsPerTriple\" : 0.0");
        assertThat(Run.hdt("search", empty, "?", "?", "?").output()).isEmpty();
        assertThat(Run.hdt("dump", empty).output()).isEmpty();
        assertThat(Run.hdt("verify", empty).output()).isEmpty();
    }

    @Test
    void headerIsPrintedAsStored() {
        assertThat(Run.hdt("header", file).output())
                .contains("void#triples")
                .isEqualToIgnoringNewLines(HDTFile.readHeader(file).text());
    }

    @Test
    void indexGoesWhereItIsTold() {
        Path elsewhere = folder.resolve("indexes");
        assertThat(Run.hdt("index", file, "--index-dir", elsewhere).output()).isEmpty();
        assertThat(elsewhere).isDirectoryContaining("glob:**.foq");
        assertThat(folder).isDirectoryNotContaining("glob:**.foq");
    }

    @Test
    void aWaveletIndexReplacesTheOtherKindAndLaterCommandsKeepIt() throws IOException {
        Path index = folder.resolve("my data.hdt.foq");
        assertThat(Run.hdt("index", file).err()).contains(index + ": ready");
        byte[] lists = Files.readAllBytes(index);
        Run.hdt("index", file, "--wavelet").output();
        byte[] wavelet = Files.readAllBytes(index);
        assertThat(wavelet).isNotEqualTo(lists);
        assertThat(Run.hdt("search", file, "?", "http://x/name", "?").lines()).hasSize(3);
        assertThat(index).hasBinaryContent(wavelet);
    }

    @Test
    void verifyRefusesADamagedIndexAndForceReplacesIt() throws IOException {
        Path index = folder.resolve("my data.hdt.foq");
        Run.hdt("index", file).output();
        byte[] bytes = Files.readAllBytes(index);
        bytes[bytes.length / 2] ^= 1;
        Files.write(index, bytes);
        assertThat(Run.hdt("verify", file).error(1)).contains(index.toString(), "checksum", "hdt index --force");
        Run.hdt("index", file, "--force").output();
        assertThat(Run.hdt("verify", file)).isEqualTo(new Run(0, "", file + ": OK" + System.lineSeparator()));
    }

    @Test
    void verifyOnlyWarnsOfAnOutdatedIndex() throws IOException {
        Run.hdt("index", file).output();
        Path text = Files.writeString(folder.resolve("new.nt"), "<e:s> <e:p> <e:o> .\n");
        Run.hdt("build", text, "-o", folder.resolve("new.hdt")).output();
        Files.write(file, Files.readAllBytes(folder.resolve("new.hdt")));
        Run verify = Run.hdt("verify", file);
        assertThat(verify.output()).isEmpty();
        assertThat(verify.err()).contains("OK", "warning: " + file + ".foq", "another state");
    }

    @Test
    void theVerifyFlagFindsDamageThatKeptTheModificationTime() throws IOException {
        Run.hdt("index", file).output();
        FileTime time = Files.getLastModifiedTime(file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 5] ^= 1;
        Files.setLastModifiedTime(Files.write(file, bytes), time);
        assertThat(Run.hdt("index", file).err()).contains("ready");
        assertThat(Run.hdt("index", file, "--verify").error(1)).contains("array Z", "checksum");
        assertThat(Run.hdt("query", file, "-q", "ASK {}", "--verify").error(1)).contains("array Z", "checksum");
        assertThat(Run.hdt("serve", file, "--port", "0", "--verify").error(1)).contains("array Z", "checksum");
    }

    @Test
    void everyCommandCanUseTheK2IndexAlone() {
        Path index = folder.resolve("my data.hdt.k2");
        assertThat(Run.hdt("index", file, "--kind", "k2").err()).contains(index + ": ready");
        assertThat(Run.hdt("search", file, "?", "?", "?", "--index", "k2").lines())
                .containsExactlyInAnyOrderElementsOf(Run.hdt("dump", file).lines());
        assertThat(Run.hdt("query", file, "-q", "ASK { ?s <http://x/name> ?o }", "--index", "k2")
                        .output())
                .contains("true");
        assertThat(Run.hdt("info", file, "--index", "K2").output()).contains(index.toString());
        assertThat(folder).isDirectoryNotContaining("glob:**.foq");
        assertThat(Run.hdt("index", file, "--kind", "k2", "--wavelet").error(2)).contains("--wavelet");
    }

    @Test
    void verifyChecksTheK2IndexToo() throws IOException {
        Path index = folder.resolve("my data.hdt.k2");
        Run.hdt("index", file, "--kind", "k2").output();
        byte[] bytes = Files.readAllBytes(index);
        bytes[bytes.length / 2] ^= 1;
        Files.write(index, bytes);
        assertThat(Run.hdt("verify", file).error(1)).contains(index.toString(), "--kind k2 --force");
        Run.hdt("index", file, "--kind", "k2", "--force").output();
        assertThat(Run.hdt("verify", file)).isEqualTo(new Run(0, "", file + ": OK" + System.lineSeparator()));
    }

    @Test
    void verifyFindsAFlippedBit() throws IOException {
        assertThat(Run.hdt("verify", file)).isEqualTo(new Run(0, "", file + ": OK" + System.lineSeparator()));
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 5] ^= 1;
        Path damaged = Files.write(folder.resolve("damaged.hdt"), bytes);
        assertThat(Run.hdt("verify", damaged).error(1)).contains("damaged.hdt", "checksum");
    }
}

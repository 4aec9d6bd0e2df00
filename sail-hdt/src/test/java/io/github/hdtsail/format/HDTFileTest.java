package io.github.hdtsail.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.PackedInts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.rdf4j.model.util.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HDTFileTest {
    private static final List<List<String>> TRIPLES = List.of(
            List.of("e:a", "e:p", "e:b"),
            List.of("e:a", "e:p", "\"x\r\n\"y\"@en-GB"),
            List.of("e:b", "e:q", "\"1\"^^e:bare"),
            List.of("_:c", "e:q", "e:with space"));

    @TempDir
    Path folder;

    private Path sample() throws IOException {
        Path file = folder.resolve("sample.hdt");
        SimpleHDTWriter.writeStored(TRIPLES, file);
        return file;
    }

    private static void verify(Path file) {
        try (HDTFile hdt = HDTFile.open(file)) {
            HDTVerifier.verify(hdt, ProgressListener.NONE);
        }
    }

    @Test
    void primitivesHaveTheBytesThatOtherToolsWrite() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(bytes);
        FormatWriter out = new FormatWriter(sink);
        out.writeLogArray(new PackedInts(ByteSource.of(new byte[] {2, 5, 1, 2}), 4, 8), 3);
        out.writeBitmap(ByteSource.of(new byte[] {0b1110}), 4);
        try (FrontCodedStrings.Writer empty = new FrontCodedStrings.Writer(16, folder)) {
            out.writeSection(empty);
        }
        sink.flush();
        assertThat(HexFormat.of().formatHex(bytes.toByteArray()))
                .isEqualTo("010384c16a049d36360c" + "0184800e76ec05fe" + "0280809068010081e5" + "00".repeat(8));
    }

    @Test
    void dumpsOneValidLineForEachTripleAcrossChunks() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HDTFile file = HDTFile.open(sample(), 4)) {
            NTriplesDump.write(file, out);
        }
        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .containsExactlyInAnyOrder(
                        "<e:a> <e:p> <e:b> .",
                        "<e:a> <e:p> \"x\\r\\n\\\"y\"@en-GB .",
                        "<e:b> <e:q> \"1\"^^<e:bare> .",
                        "_:c <e:q> <e:with\\u0020space> .");
    }

    @Test
    void findsALiteralInAnySpellingAndNoOther() throws IOException {
        try (HDTFile file = HDTFile.open(sample())) {
            Dictionary dictionary = file.dictionary();
            assertThat(dictionary.locateNode(Bytes.of("\"x\r\n\"y\"@EN-gb"))).isPositive();
            assertThat(dictionary.locateNode(Bytes.of("\"1\"^^<e:bare>"))).isPositive();
            for (String absent : List.of("\"1\"", "\"x\r\n\"", "\"x\r\n\"y\"@en", "\"1\"^^<e:BARE>", "e:p", "")) {
                assertThat(dictionary.locateNode(Bytes.of(absent))).isEqualTo(Dictionary.ABSENT);
            }
        }
    }

    @Test
    void valuesThatNoFileCanHoldAreNotEncoded() {
        assertThat(Terms.encode(Values.literal("a\0b"), new Bytes())).isFalse();
        assertThat(Terms.encode(Values.literal("a\uD800"), new Bytes())).isFalse();
        assertThat(Terms.encode(Values.literal("\uD85B\uDCE3"), new Bytes())).isTrue();
    }

    @Test
    void everyCutIsReportedAsOne() throws IOException {
        byte[] whole = Files.readAllBytes(sample());
        for (int length = 1; length < whole.length; length++) {
            Path cut = Files.write(folder.resolve("cut.hdt"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> HDTFile.open(cut))
                    .isInstanceOf(CorruptHDTException.class)
                    .hasMessageContainingAll("cut.hdt", "truncated", "ends at byte " + length);
        }
    }

    @Test
    void everyChangedByteOutsideTheHeaderIsNoticed() throws IOException {
        Path file = sample();
        verify(file);
        byte[] whole = Files.readAllBytes(file);
        String header = HDTFile.readHeader(file).text();
        int headerStart = new String(whole, StandardCharsets.ISO_8859_1).indexOf(header);
        for (int i = 0; i < whole.length; i = i + 1 == headerStart ? headerStart + header.length() : i + 1) {
            byte[] damaged = whole.clone();
            damaged[i] ^= 0x10;
            Files.write(file, damaged);
            assertThatThrownBy(() -> verify(file), "byte %d", i).isInstanceOf(HDTException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'@prefix : <e:> .', UTF-8, Turtle",
        "'\uFEFF<e:a> <e:p> <e:b> .', UTF-16LE, Turtle",
        "version https://git-lfs.github.com/spec/v1, UTF-8, Git LFS pointer",
        "<!DOCTYPE html>, UTF-8, web page",
        "'', UTF-8, empty"
    })
    void otherContentIsNamed(String content, String charset, String expected) throws IOException {
        Path file = Files.write(folder.resolve("other.hdt"), content.getBytes(charset));
        assertThatThrownBy(() -> HDTFile.open(file)).hasMessageContainingAll("other.hdt", expected);
    }

    @Test
    void aMissingFileAndAFolderAreNamed() {
        assertThatThrownBy(() -> HDTFile.open(folder.resolve("gone.hdt"))).hasMessageEndingWith("no such file");
        assertThatThrownBy(() -> HDTFile.open(folder)).hasMessageContaining("a folder");
    }

    @Test
    void theHeaderIsReadAsFarAsItParses() throws IOException {
        Path file = folder.resolve("header.hdt");
        String header = """
                <file://my data.nt> <http://rdfs.org/ns/void#triples> "7" .
                not a triple
                <e:d> <http://purl.org/HDT/hdt#formatInformation> "_:format" .
                _:format <http://purl.org/HDT/hdt#dictionarynumSubjects> "many" .
                <e:cut> <e:off
                """;
        try (DictionaryWriter dictionary = new DictionaryWriter(folder);
                TriplesWriter triples = new TriplesWriter(0, 0, folder);
                AtomicOutput out = new AtomicOutput(file)) {
            HDTFileWriter.write(header, dictionary, triples, out.stream());
            out.commit();
        }
        HDTHeader read = HDTFile.readHeader(file);
        assertThat(read.model()).hasSize(3);
        assertThat(read.model().objects()).contains(Values.bnode("format"));
        assertThat(read.triples()).hasValue(7);
        assertThat(read.distinctSubjects()).isEmpty();
    }
}

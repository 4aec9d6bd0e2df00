package io.github.hdtsail.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexSettings;
import io.github.hdtsail.succinct.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectsTest {
    private static final String XSD_STRING = "^^<http://www.w3.org/2001/XMLSchema#string>";

    @TempDir
    Path folder;

    private static Set<List<String>> statements(String layout, int count) {
        List<String> nodes = List.of("e:a", "e:b", "e:\u00e9", "plain:c", "_:d", "e:z", "e:\ud83d\ude00", "e:\uffee");
        List<String> texts = List.of("", "a", "ab", "line\nbreak\\", "\u00e9t\u00e9", "zebra");
        List<String> suffixes = List.of("", "@en", "@de-1996", "@fr-CA", "^^<e:int>", "^^<e:date>");
        List<String> graphs = layout.contains("Quad") ? List.of("", "e:g", "_:d") : List.of("");
        Random random = new Random(layout.hashCode());
        Function<List<String>, String> any = terms -> terms.get(random.nextInt(terms.size()));
        Set<List<String>> statements = new HashSet<>();
        while (statements.size() < count) {
            String object = random.nextInt(3) == 0
                    ? any.apply(nodes.subList(2, 8))
                    : '"' + any.apply(texts) + '"' + any.apply(suffixes);
            statements.add(
                    Stream.of(any.apply(nodes.subList(0, 6)), "e:p" + random.nextInt(4), object, any.apply(graphs))
                            .filter(term -> !term.isEmpty())
                            .toList());
        }
        return statements;
    }

    private static List<List<String>> withObjects(String... objects) {
        return Stream.of(objects).map(object -> List.of("e:s", "e:p", object)).toList();
    }

    private Path write(String layout, Collection<List<String>> statements) throws IOException {
        return DialectWriter.write(layout, statements, folder.resolve("data.hdt"));
    }

    private void assertReads(Path file, Collection<List<String>> statements) throws IOException {
        assertThat(StatementOracle.dump(file, folder)).containsExactlyInAnyOrderElementsOf(statements);
        StatementOracle.assertPatterns(file, folder, statements);
    }

    private boolean isSearchedInPlace(Path file) {
        try (HDTStore store = HDTStore.open(file, IndexSettings.defaults().withCacheDirectory(folder))) {
            return store.file().path().equals(file);
        }
    }

    private static void verify(Path file) {
        try (HDTFile hdt = HDTFile.open(file)) {
            HDTVerifier.verify(hdt, ProgressListener.NONE);
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.hdtsail.format.Samples#layouts")
    void everyLayoutIsListedAndSearched(String layout) throws IOException {
        Path file = write(layout, statements(layout, 120));
        verify(file);
        assertReads(file, statements(layout, 120));
        assertThat(isSearchedInPlace(file))
                .isEqualTo(Samples.searchableLayouts().anyMatch(layout::equals));
    }

    @ParameterizedTest
    @MethodSource("io.github.hdtsail.format.Samples#layouts")
    void everyLayoutMayBeEmpty(String layout) throws IOException {
        assertReads(write(layout, List.of()), List.of());
    }

    @ParameterizedTest
    @MethodSource("io.github.hdtsail.format.Samples#layouts")
    void damageIsNeverARawException(String layout) throws IOException {
        Path file = write(layout, statements(layout, 4));
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int i = 0; i < whole.length; i += 1 + random.nextInt(5)) {
            Files.write(file, Arrays.copyOf(whole, i));
            assertThatThrownBy(() -> verify(file), "cut at %d", i).isInstanceOf(CorruptHDTException.class);
            byte[] damaged = whole.clone();
            damaged[i] ^= (byte) (1 << random.nextInt(8));
            Files.write(file, damaged);
            try (HDTFile hdt = HDTFile.open(file)) {
                NTriplesDump.write(hdt, OutputStream.nullOutputStream());
                HDTVerifier.verify(hdt, ProgressListener.NONE);
            } catch (HDTException e) {
                assertThat(e.getFile()).isEqualTo(file);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Four Bitmap signed", "Mult Bitmap signed"})
    void everyTermIsFoundInTheSignedOrderOfOldFiles(String layout) throws IOException {
        Path file = write(layout, statements(layout, 120));
        assertReads(file, statements(layout, 120));
        assertThatThrownBy(() -> verify(file)).hasMessageContaining("out of order");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "MultLang Bitmap | '\"a\"@en' | '\"a\"\"@en'",
                "Mult Bitmap | '\"a\"^^<e:t>' | '\"a\"\"^^<e:t>'",
                "MultLang Bitmap | '\"a\"@en' | '\"a\"@EN'",
                "Mult Bitmap | '\"a\"@en' | '\"a\"@EN'",
                "MultLang Bitmap | '\"a\"' | '\"a\"" + XSD_STRING + "'",
                "Mult Bitmap | '\"a\"' | '\"a\"" + XSD_STRING + "'"
            })
    void misorderedSectionsAndDoubleSpellingsLeadToACopy(String layout, String one, String other) throws IOException {
        Path file = write(layout, withObjects(one, other));
        verify(file);
        assertReads(file, withObjects(one, other));
        assertThat(isSearchedInPlace(file)).isFalse();
    }

    @Test
    void spellingsOfOneSuffixAreSearchedInPlaceIfTheirTextsDiffer() throws IOException {
        List<List<String>> statements = withObjects("\"a\"@en", "\"b\"@EN", "\"a\"", "\"b\"" + XSD_STRING);
        Path file = write("MultLang Bitmap", statements);
        assertReads(file, statements);
        assertThat(isSearchedInPlace(file)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Four Bitmap", "Four List"})
    void aMalformedLiteralIsItsWholeText(String layout) throws IOException {
        Path file = write(layout, withObjects("\"open", "\"a\"junk", "\"", "\"fine\""));
        assertReads(file, withObjects("\"\"open\"", "\"\"a\"junk\"", "\"\"\"", "\"fine\""));
    }

    @ParameterizedTest
    @CsvSource({"Other Bitmap, dictionaryOther", "Four Other, triplesOther", "Four Bitmap stream=LZ4, LZ4"})
    void otherLayoutsAreRefusedByName(String layout, String name) throws IOException {
        Path file = write(layout, withObjects("e:o"));
        assertThatThrownBy(() -> verify(file))
                .isInstanceOf(UnsupportedHDTException.class)
                .hasMessageContaining(name);
    }

    @Test
    void aCopyFollowsAChangeThatNoChecksumShows() throws IOException {
        Path file = write("Plain Bitmap", withObjects("e:old"));
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        assertReads(file, withObjects("e:old"));
        assertReads(write("Plain Bitmap", withObjects("e:new")), withObjects("e:new"));
        assertThat(cached("copy-")).hasSize(2);
    }

    @Test
    void aCompressedFileIsUnpackedOnceForEachVersion() throws IOException {
        Path archive = gzip(Files.readAllBytes(write("Four Bitmap", withObjects("e:old"))));
        Files.setLastModifiedTime(archive, FileTime.fromMillis(1_000_000));
        assertReads(archive, withObjects("e:old"));
        FileTime unpacked = Files.getLastModifiedTime(cached("unpacked-").get(0));
        assertReads(archive, withObjects("e:old"));
        assertThat(Files.getLastModifiedTime(cached("unpacked-").get(0))).isEqualTo(unpacked);

        assertReads(gzip(Files.readAllBytes(write("Four Bitmap", withObjects("e:new")))), withObjects("e:new"));
        assertThat(cached("unpacked-")).hasSize(1);
    }

    @Test
    void badArchivesAreRefusedUnderTheirOwnName() throws IOException {
        byte[] hdt = Files.readAllBytes(write("Four Bitmap", withObjects("e:o")));
        byte[] whole = Files.readAllBytes(gzip(hdt));
        assertRefused(Files.write(gzip(hdt), Arrays.copyOf(whole, whole.length - 5)), "cut off");
        assertRefused(gzip("<e:s> <e:p> <e:o> .".getBytes(StandardCharsets.UTF_8)), "N-Triples text");
        assertRefused(gzip(Arrays.copyOf(hdt, 65 << 20)), "limit");
        assertThat(cached("unpacked-")).isEmpty();
        assertRefused(gzip(Arrays.copyOf(hdt, hdt.length - 5)), "truncated");
    }

    private void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> isSearchedInPlace(file))
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(cause);
    }

    private Path gzip(byte[] content) throws IOException {
        Path archive = folder.resolve("data.hdt.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(archive))) {
            out.write(content);
        }
        return archive;
    }

    private List<Path> cached(String prefix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "3, 7", "2, 64", "4, 100", "2, 300"})
    void theDumpIsTheSameOnAnyNumberOfThreads(int threads, int rangeSize) throws IOException {
        try (HDTFile file = HDTFile.open(write("Four Bitmap", statements("", 300)))) {
            ByteArrayOutputStream alone = new ByteArrayOutputStream();
            ByteArrayOutputStream together = new ByteArrayOutputStream();
            new ParallelDump(file, alone, 1, 1000).run();
            new ParallelDump(file, together, threads, rangeSize).run();
            assertThat(together.toByteArray()).isEqualTo(alone.toByteArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5})
    void aFailedWriteStopsEveryThreadOfTheDump(int writesBefore) throws IOException {
        OutputStream full = new OutputStream() {
            private int writes;

            @Override
            public void write(int b) throws IOException {
                if (b == '\n' && writes++ == writesBefore) {
                    throw new IOException("disk full");
                }
            }
        };
        try (HDTFile file = HDTFile.open(write("Four Bitmap", statements("", 50)))) {
            assertThatThrownBy(() -> new ParallelDump(file, full, 3, 1).run()).hasMessage("disk full");
        }
    }

    @Test
    void everyAsciiCharacterIsEscapedAtEveryPlaceInAWord() {
        for (char c = 1; c < 0x80; c++) {
            for (int place = 0; place < 18; place++) {
                String literal = '"' + "x".repeat(place) + c + "y".repeat(18) + '"';
                Bytes line = new Bytes();
                NTriplesTerms.append(Bytes.of(literal), line);
                assertThat(line.toString()).doesNotContainPattern("\\p{Cntrl}");
                assertThat(StatementOracle.parse(line.toString())).containsExactly(List.of(literal));
            }
        }
    }
}

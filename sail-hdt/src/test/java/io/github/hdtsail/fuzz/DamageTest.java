package io.github.hdtsail.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.format.NTriplesDump;
import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.format.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A file of each layout, cut at every length and changed at every byte before it is first opened. */
class DamageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("io.github.hdtsail.format.Samples#layouts")
    void everyCutIsRefused(String layout) throws IOException {
        Path file = Samples.write(layout, folder.resolve("data.hdt"));
        Damage.forEachCut(Files.readAllBytes(file), (length, bytes) -> {
            Damage.replace(file, bytes);
            assertRefused(file, length, "cut at " + length);
        });
    }

    @ParameterizedTest
    @MethodSource("io.github.hdtsail.format.Samples#layouts")
    void everyChangedByteIsRefusedWhereTheFormatHasAChecksum(String layout) throws IOException {
        Path whole = Samples.write(layout, folder.resolve("whole.hdt"));
        String statements = dump(whole);
        BitSet unchecked = unchecked(layout, whole);
        BitSet header = occurrences(whole, HDTFile.readHeader(whole).text(), 0);
        Damage.forEachChange(Files.readAllBytes(whole), (offset, bytes) -> {
            Path own = Files.createTempDirectory(folder, "at" + offset + "-");
            Path file = Files.write(own.resolve("data.hdt"), bytes);
            if (header.get(offset)) {
                assertThat(dump(file)).isEqualTo(statements);
            } else if (!unchecked.get(offset)) {
                assertRefused(file, bytes.length, "changed at " + offset);
            } else if (!isHarmless(file, statements)) {
                HDTFuzzer.check(file, own);
            }
        });
    }

    private static boolean isHarmless(Path file, String statements) throws IOException {
        try {
            return dump(file).equals(statements);
        } catch (HDTException e) {
            return false;
        }
    }

    private static String dump(Path file) throws IOException {
        try (HDTFile hdt = HDTFile.open(file)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            NTriplesDump.write(hdt, out);
            return out.toString(ISO_8859_1);
        }
    }

    private static void assertRefused(Path file, long length, String damage) {
        assertThatThrownBy(() -> verify(file), "verification, %s", damage)
                .satisfies(e -> assertLocated(e, file, length));
        assertThatThrownBy(() -> SailProbe.statements(file, withOwnCache(file)), "opening, %s", damage)
                .satisfies(e -> assertLocated(e, file, length));
    }

    private static void assertLocated(Throwable failure, Path file, long length) {
        assertThat(failure).isInstanceOfSatisfying(CorruptHDTException.class, e -> {
            assertThat(e.getFile()).isEqualTo(file);
            assertThat(e.getOffset()).isBetween(0L, length);
            assertThat(e).hasMessageContaining(e.getSection());
        });
    }

    private static void verify(Path file) {
        try (HDTFile hdt = HDTFile.open(file)) {
            HDTVerifier.verify(hdt, ProgressListener.NONE);
        }
    }

    /** Each write to a cache looks at all its entries, so a shared one would make a sweep quadratic. */
    private static HDTSailOptions withOwnCache(Path file) {
        return HDTSailOptions.builder()
                .cacheDirectory(file.resolveSibling("cache"))
                .build();
    }

    /** The bytes that the layout leaves without a checksum, so that a change can make another valid file. */
    private static BitSet unchecked(String layout, Path file) throws IOException {
        BitSet bytes = new BitSet();
        if (layout.startsWith("Mult")) {
            for (String name : List.of("<e:t>", "<" + RDF.LANGSTRING + ">", "NO_DATATYPE", "en")) {
                // A section's name follows its kind, if it has one, and its length.
                bytes.or(occurrences(file, (char) (0x80 | name.length()) + name, 1));
            }
        }
        try (HDTFile hdt = HDTFile.open(file)) {
            for (HDTFile.Part part : hdt.parts()) {
                if (part.name().equals("graph membership")
                        || part.name().equals("triples: list")
                        || (part.name().startsWith("dictionary: ") && layout.startsWith("Plain"))
                        || part.name().equals("dictionary: literals")) {
                    bytes.set((int) part.offset(), (int) (part.offset() + part.length()));
                }
            }
        }
        return bytes;
    }

    private static BitSet occurrences(Path file, String text, int bytesBefore) throws IOException {
        BitSet bytes = new BitSet();
        String content = Files.readString(file, ISO_8859_1);
        for (int at = content.indexOf(text); at >= 0; at = content.indexOf(text, at + 1)) {
            bytes.set(at - bytesBefore, at + text.length());
        }
        return bytes;
    }
}

package io.github.hdtsail.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.Samples;
import io.github.hdtsail.fuzz.SideFileFuzzer.Victim;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.IndexSettings;
import io.github.hdtsail.index.OutdatedIndexException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Side files of both kinds, cut at every length and changed at every byte. */
class SideFileDamageTest {
    @TempDir
    Path folder;

    private Victim victim(String layout, IndexKind kind) throws IOException {
        return Victim.of(
                Samples.write(layout, folder.resolve("data.hdt")),
                IndexSettings.defaults().withCacheDirectory(folder).withKind(kind));
    }

    @ParameterizedTest
    @CsvSource({"Four Bitmap, FOQ", "Four Bitmap, K2", "FourQuad BitmapQuad, FOQ", "FourQuad BitmapQuad, K2"})
    void verificationRefusesItAndOpeningMendsIt(String layout, IndexKind kind) throws IOException {
        Victim victim = victim(layout, kind);
        Damage.Check check = (place, bytes) -> {
            Damage.replace(victim.sideFile(), bytes);
            assertThatThrownBy(() -> verify(victim), "damage at %d", place)
                    .isNotInstanceOf(OutdatedIndexException.class)
                    .isInstanceOfSatisfying(
                            CorruptHDTException.class,
                            e -> assertThat(e.getFile()).isEqualTo(victim.sideFile()));
            assertThat(SailProbe.statements(victim.file(), victim.options().build()))
                    .isEqualTo(victim.statements());
            assertThat(victim.bodyOnDisk()).isEqualTo(victim.body());
        };
        Damage.forEachCut(victim.whole(), check);
        Damage.forEachChange(victim.whole(), check);
        verify(victim);
    }

    /** With its checksum made right, so that the reader meets every size that the file states. */
    @ParameterizedTest
    @CsvSource({"Four Bitmap, FOQ", "FourQuad BitmapQuad, K2"})
    void aForgeryFailsWithATypedException(String layout, IndexKind kind) throws IOException {
        Victim victim = victim(layout, kind);
        Damage.forEachChange(victim.body(), (offset, body) -> victim.check(body));
    }

    private static void verify(Victim victim) {
        try (HDTFile file = HDTFile.open(victim.file())) {
            assertThat(HDTStore.verifyIndex(file, victim.settings())).isOne();
        }
    }
}

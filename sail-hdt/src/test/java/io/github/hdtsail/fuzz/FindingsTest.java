package io.github.hdtsail.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.build.ParsedLines;
import io.github.hdtsail.format.Samples;
import io.github.hdtsail.fuzz.SideFileFuzzer.Victim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the fuzzers have found, and that their targets still work. */
class FindingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"\"a\"\t^^<a:t>, \"a\"^^<a:t>", "\"a\"^^ <a:t>, \"a\"^^<a:t>", "\"a\" @en, \"a\"@en"})
    void theTokensOfALiteralMayBeSpaced(String spaced, String stored) throws IOException {
        byte[] line = ("<a:s> <a:p> " + spaced + " .").getBytes(UTF_8);
        assertThat(ParsedLines.read(line, false, line.length, new ArrayList<>()))
                .containsExactly("a:s a:p " + stored + " null");
    }

    @Test
    void aForgedRankThatMakesACountNegativeIsBlamedOnTheSideFile() throws IOException {
        Victim wavelet = SideFileFuzzer.victims(folder).get(7);
        byte[] body = wavelet.body();
        System.arraycopy(new byte[] {1, 0, 0, 0x10}, 0, body, 1732, 4);
        body[1850] = 0x36;
        wavelet.forge(body);
        SailProbe probe = new SailProbe(wavelet.statements(), contradiction -> {});
        assertThatThrownBy(() -> probe.ask(wavelet.file(), wavelet.options().build()))
                .hasMessageContaining(wavelet.sideFile() + ": the side index does not fit");
    }

    @Test
    void everyPrefixOfTheTextSeedsAgreesWithTheGrammar() {
        for (String seed : NQuadsFuzzer.SEEDS) {
            assertThatCode(() -> Damage.forEachCut(
                            seed.getBytes(UTF_8), (length, text) -> NQuadsFuzzer.fuzzerTestOneInput(text)))
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void theFuzzerMendsChecksums() throws IOException {
        Path file = Samples.write("Four Bitmap", folder.resolve("data.hdt"));
        byte[] whole = Files.readAllBytes(file);
        byte[] damaged = whole.clone();
        damaged[damaged.length - 1]++;
        assertThat(HDTFuzzer.writeWithChecksums(damaged, file)).isTrue();
        assertThat(file).hasBinaryContent(whole);
    }
}

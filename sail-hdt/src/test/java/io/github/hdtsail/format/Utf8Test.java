package io.github.hdtsail.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.fuzz.SailProbe;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.rdf4j.model.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Utf8Test {
    @Provide
    Arbitrary<List<Integer>> bytesAtTheBorders() {
        return Arbitraries.of(0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xFF)
                .list()
                .ofMaxSize(4);
    }

    @Property(seed = "1", tries = 20_000)
    void agreesWithTheJdk(@ForAll("bytesAtTheBorders") List<Integer> middle, @ForAll boolean padded) {
        Bytes text = Bytes.of(padded ? "nine more" : "");
        middle.forEach(text::append);
        text.append(padded ? "and eight" : "");
        assertThat(Utf8.isValid(text)).isEqualTo(Bytes.of(text.toString()).equals(text));
    }

    @Test
    void termsThatReadAlikeAreOneAndAreFound(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("latin1.hdt");
        try (DictionaryWriter terms = new DictionaryWriter(folder);
                TriplesWriter triples = new TriplesWriter(1, 2, folder);
                var out = Files.newOutputStream(file)) {
            terms.subjects().add(Bytes.of("e:s"));
            terms.predicates().add(Bytes.of("e:p"));
            for (int id = 1; id <= 2; id++) {
                terms.objects().add(Bytes.of("e:caf").append(0xE7 + id));
                triples.add(1, 1, id);
            }
            HDTFileWriter.write("", terms, triples, out);
        }
        HDTSailOptions options = HDTSailOptions.builder().cacheDirectory(folder).build();
        Set<Statement> statements = SailProbe.statements(file, options);
        assertThat(statements).map(each -> each.getObject().stringValue()).containsExactly("e:caf\uFFFD");
        new SailProbe(statements).ask(file, options);
        try (HDTFile hdt = HDTFile.open(file)) {
            assertThatThrownBy(() -> HDTVerifier.verify(hdt, ProgressListener.NONE))
                    .hasMessageContaining("is not valid UTF-8");
        }
    }
}

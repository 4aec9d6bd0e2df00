package io.github.hdtsail.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphMembershipTest {
    private static final int ONE_CHUNK = 1 << 29;
    private static final int HEADER_BYTES = 32;
    private static final List<Quad> SMALL = List.of(new Quad(0, 1), new Quad(0, 2), new Quad(1, 2), new Quad(2, 1));

    @TempDir
    Path folder;

    private record Quad(long triple, long graph) {}

    @Test
    void readsWhatWasWrittenInAnyNumberOfChunks() throws IOException {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            int graphs = 1 + random.nextInt(9);
            int triples = random.nextInt(100);
            List<Quad> quads = new ArrayList<>();
            for (int triple = 0; triple < triples; triple++) {
                for (int graph = 1 + random.nextInt(graphs); graph <= graphs; graph += 1 + random.nextInt(5)) {
                    quads.add(new Quad(triple, graph));
                }
            }
            assertThat(read(write(quads, graphs, 1 + random.nextInt(120)), graphs, triples))
                    .as("seed %d", seed)
                    .isEqualTo(quads);
        }
    }

    @Test
    void readsRunsBitmapsAndArrays() throws IOException {
        int triples = 140_000;
        List<Quad> quads = new ArrayList<>();
        for (int triple = 0; triple < triples; triple++) {
            int[] steps = {1, 2, 1000};
            for (int layer = 0; layer < steps.length; layer++) {
                if (triple % steps[layer] == 0) {
                    quads.add(new Quad(triple, layer + 1));
                }
            }
        }
        byte[] bytes = write(quads, 3, ONE_CHUNK);
        assertThat(bytes.length).as("the full layer is stored as runs").isLessThan(4 * 8192);
        assertThat(read(bytes, 3, triples).equals(quads)).isTrue();
    }

    @Test
    void ignoresEmptyExtraLayersWrongCountsAndTrailingBytes() throws IOException {
        byte[] bytes = write(SMALL, 7, ONE_CHUNK);
        Arrays.fill(bytes, 8, 12, (byte) 9);
        Arrays.fill(bytes, 16, HEADER_BYTES, (byte) 0);
        assertThat(read(Arrays.copyOf(bytes, bytes.length + 3), 2, 3)).isEqualTo(SMALL);
    }

    @Test
    void refusesLayersThatDoNotFitTheFile() throws IOException {
        byte[] bytes = write(SMALL, 2, ONE_CHUNK);
        assertThatThrownBy(() -> read(bytes, 1, 3)).hasMessageContaining("a graph that has no name");
        assertThatThrownBy(() -> read(bytes, 2, 2)).hasMessageContaining("a triple that does not exist");
        assertThatThrownBy(() -> read(bytes, 2, 4)).hasMessageContaining("triple 3 is in no graph");
    }

    @Test
    void refusesEveryTruncation() throws IOException {
        byte[] bytes = write(SMALL, 2, ONE_CHUNK);
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> read(cut, 2, 3))
                    .isInstanceOf(CorruptHDTException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @Test
    void aFlippedBitIsRefusedOrHarmlessOrChangesTheChecksum() throws IOException {
        byte[] bytes = write(SMALL, 2, ONE_CHUNK);
        long checksum = open(bytes, 2, 3).checksum();
        int refused = 0;
        for (int bit = 0; bit < bytes.length * Byte.SIZE; bit++) {
            byte[] damaged = bytes.clone();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
            try {
                if (!read(damaged, 2, 3).equals(SMALL)) {
                    assertThat(open(damaged, 2, 3).checksum()).isNotEqualTo(checksum);
                }
            } catch (CorruptHDTException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(bytes.length * Byte.SIZE / 2);
    }

    @Test
    void theWriterRefusesQuadsOutOfOrder() throws IOException {
        try (GraphMembershipWriter writer = new GraphMembershipWriter(3, folder)) {
            writer.add(0, 2);
            for (Quad bad : List.of(new Quad(0, 2), new Quad(0, 1), new Quad(2, 1), new Quad(1, 4))) {
                assertThatThrownBy(() -> writer.add(bad.triple(), bad.graph()))
                        .isInstanceOf(IllegalArgumentException.class);
            }
        }
    }

    private byte[] write(List<Quad> quads, long graphs, int chunkBits) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GraphMembershipWriter writer = new GraphMembershipWriter(graphs, folder, chunkBits)) {
            long triples = 0;
            for (Quad quad : quads) {
                writer.add(quad.triple(), quad.graph());
                triples = quad.triple() + 1;
            }
            ByteSink out = new ByteSink(bytes);
            writer.writeTo(out, triples);
            out.flush();
        }
        return bytes.toByteArray();
    }

    private static GraphMembership open(byte[] bytes, long graphs, long triples) {
        return GraphMembership.read(new FormatReader(Path.of("quads.hdt"), ByteSource.of(bytes)), graphs, triples);
    }

    private List<Quad> read(byte[] bytes, long graphs, long triples) throws IOException {
        List<Quad> quads = new ArrayList<>();
        open(bytes, graphs, triples).forEach(folder, (triple, graph) -> quads.add(new Quad(triple, graph)));
        return quads;
    }
}

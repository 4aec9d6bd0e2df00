package io.github.hdtsail.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.build.HDTBuilderOptions;
import io.github.hdtsail.format.Dictionary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two reusable cursors give what the file's layers say. */
class GraphIndexTest {
    private static final int GRAPHS = 12;

    @TempDir
    Path folder;

    @Test
    void bothCursorsAgreeWithTheLayers() throws IOException {
        try (HDTStore store = HDTStore.open(randomFile(), IndexSettings.defaults())) {
            int size = (int) store.index().size();
            long[] s = new long[size];
            long[] p = new long[size];
            long[] o = new long[size];
            store.index().search(0, 0, 0).read(s, p, o, 0, size);
            List<List<Long>> expected = new ArrayList<>();
            store.file()
                    .graphMembership()
                    .forEach(
                            folder, (at, graph) -> expected.add(List.of(s[(int) at], p[(int) at], o[(int) at], graph)));
            GraphIndex index = store.graphs();
            assertThat(index.size()).isEqualTo(expected.size());
            assertThat(index.defaultGraph()).isEqualTo(Dictionary.ABSENT);

            List<List<Long>> byTriple = new ArrayList<>();
            GraphsOfTriple graphs = index.graphsOfTriple();
            for (int i = 0; i < size; i++) {
                for (graphs.reset(s[i], p[i], o[i]); graphs.remaining() > 0; ) {
                    byTriple.add(List.of(s[i], p[i], o[i], graphs.next()));
                }
                graphs.reset(s[i], p[i], Dictionary.ABSENT);
                assertThat(graphs.next()).isEqualTo(GraphsOfTriple.END);
            }
            assertThat(byTriple).isEqualTo(expected);

            TriplesOfGraph triples = index.triplesOfGraph();
            for (long graph = Dictionary.ABSENT; graph <= GRAPHS + 1; graph++) {
                List<List<Long>> inGraph = new ArrayList<>();
                for (triples.reset(graph); triples.next(); ) {
                    inGraph.add(List.of(triples.subject(), triples.predicate(), triples.object(), graph));
                }
                assertThat(index.count(graph)).isEqualTo(inGraph.size());
                assertThat(inGraph)
                        .isEqualTo(expected.stream()
                                .filter(quad -> quad.get(3) == triples.graph())
                                .toList());
            }
        }
    }

    private Path randomFile() throws IOException {
        Random random = new Random(1);
        Model quads = new LinkedHashModel();
        for (int i = 0; i < 3000; i++) {
            quads.add(
                    iri("x:n" + random.nextInt(20)),
                    iri("x:p" + random.nextInt(3)),
                    iri("x:n" + (10 + random.nextInt(20))),
                    iri("x:g" + random.nextInt(GRAPHS)));
        }
        Path file = folder.resolve("quads.hdt");
        try (HDTBuilder builder = new HDTBuilder(HDTBuilderOptions.builder().build())) {
            builder.add(quads);
            builder.write(file);
        }
        return file;
    }
}

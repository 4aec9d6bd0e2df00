package io.github.hdtsail.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.NodeReader;
import io.github.hdtsail.format.PaddedDictionary;
import io.github.hdtsail.query.TermSpace.Kind;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The way between terms and IDs, where the IDs lie on both sides of 2³¹ or 2³². */
class LargeIdsTest {
    private static final String QUADS = """
            _:s <e:p> "one" <e:g> .
            <e:s> <e:q> <e:p> <e:g> .
            """;

    /** In the order of their IDs: subjects, objects, the predicate that is no node, and the graph. */
    private static final List<Value> TERMS =
            List.of(bnode("s"), iri("e:s"), literal("one"), iri("e:p"), iri("e:q"), iri("e:g"));

    @ParameterizedTest
    @ValueSource(longs = {(1L << 31) - 2, (1L << 32) - 2, 1L << 40})
    void termsKeepTheirIds(long padding, @TempDir Path folder) throws IOException {
        Path path = folder.resolve("small.hdt");
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(Files.writeString(folder.resolve("small.nq"), QUADS)).write(path);
        }
        try (HDTFile file = HDTFile.open(path)) {
            Dictionary dictionary = PaddedDictionary.of(file.dictionary(), padding);
            TermSpace space = new TermSpace(dictionary, new PlainCodec(dictionary));
            long[] ids = TERMS.stream().mapToLong(space::id).toArray();
            assertThat(ids)
                    .containsExactly(padding + 1, padding + 2, padding + 3, padding + 4, padding + 6, padding + 7);
            for (int i = 0; i < ids.length; i++) {
                assertEquals(TERMS.get(i), space.value(ids[i], space.newReader()));
            }
            assertEquals(Kind.BLANK, space.kindOfNode(ids[0]));
            assertEquals(Kind.IRI, space.kindOfNode(ids[1]));
            assertEquals(Kind.LITERAL, space.kindOfNode(ids[2]));
            assertEquals(padding + 2, dictionary.objectIds().fromNode(ids[3]));

            assertEquals(ids[3], space.ofPredicate(1));
            assertEquals(1, space.asPredicate(ids[3]));
            assertEquals(2, space.asPredicate(ids[4]));
            assertEquals(1, space.asGraph(ids[5]));
            // It has the same low bits as a predicate that the cache now holds.
            assertEquals(TermSpace.ABSENT, space.asPredicate(ids[3] - (1L << 31)));
        }
    }

    private record PlainCodec(Dictionary dictionary) implements TermCodec {
        @Override
        public Value node(long id, NodeReader reader) {
            String term = reader.read(id).toString();
            if (term.startsWith("\"")) {
                return literal(term.substring(1, term.length() - 1));
            }
            return term.startsWith("_:") ? bnode(term.substring(2)) : iri(term);
        }

        @Override
        public IRI predicate(long id, Bytes scratch) {
            dictionary.extractPredicate(id, scratch);
            return iri(scratch.toString());
        }

        @Override
        public Resource graph(long id, Bytes scratch) {
            dictionary.extractGraph(id, scratch);
            return iri(scratch.toString());
        }

        @Override
        public long nodeId(Value value) {
            return dictionary.locateNode(Bytes.of(value.toString()));
        }

        @Override
        public long predicateId(Value value) {
            return dictionary.locatePredicate(Bytes.of(value.toString()));
        }

        @Override
        public long graphId(Resource name) {
            return dictionary.locateGraph(Bytes.of(name.toString()));
        }
    }
}

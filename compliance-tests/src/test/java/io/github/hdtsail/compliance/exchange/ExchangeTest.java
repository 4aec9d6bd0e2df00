package io.github.hdtsail.compliance.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.build.HDTBuilder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** hdt-java and qEndpoint find every term in what we write, and we find every term in what they write. */
class ExchangeTest {
    private static final int[] SIZES = {1, 17, 600};

    private static final String FOUR = "<http://purl.org/HDT/hdt#dictionaryFour>";
    private static final String PSFC = "<http://purl.org/HDT/hdt#dictionaryFourPsfc>";
    private static final String FOUR_QUAD = "<http://purl.org/HDT/hdt#dictionaryFourQuad>";

    @TempDir
    Path folder;

    static Stream<Arguments> readers() {
        return Stream.of(
                arguments(new HdtJava(), false), arguments(new QEndpoint(), false), arguments(new QEndpoint(), true));
    }

    /** A peer, its dictionary, and the temporary dictionary of its memory loader or "disk" for its disk loader. */
    static Stream<Arguments> writers() {
        Stream<Arguments> common = Stream.of(new HdtJava(), new QEndpoint())
                .flatMap(peer -> Stream.of(
                        arguments(peer, FOUR, "hash"),
                        arguments(peer, FOUR, "disk"),
                        arguments(peer, PSFC, "hashPsfc"),
                        arguments(peer, "dictionaryMultiObj", "multHash"),
                        arguments(peer, "dictionaryMultiObj", "disk")));
        Peer qEndpoint = new QEndpoint();
        return Stream.concat(
                common,
                Stream.of(
                        arguments(qEndpoint, "dictionaryMultiObjLang", "multHash"),
                        arguments(qEndpoint, "dictionaryMultiObjLang", "disk"),
                        arguments(qEndpoint, FOUR_QUAD, "hashQuad"),
                        arguments(qEndpoint, FOUR_QUAD, "disk"),
                        arguments(qEndpoint, "dictionaryMultiObjLangQuad", "disk")));
    }

    @ParameterizedTest(name = "{0}, quads: {1}")
    @MethodSource("readers")
    void theyReadWhatWeWrite(Peer peer, boolean quads) throws Exception {
        for (int size : SIZES) {
            Model model = quads ? RandomGraph.quads(size, size) : RandomGraph.triples(size, size);
            Path file = folder.resolve(size + ".hdt");
            try (HDTBuilder builder = new HDTBuilder()) {
                builder.add(model);
                builder.write(file);
            }
            List<Quad> expected = spell(model);
            for (boolean mapped : new boolean[] {false, true}) {
                peer.open(file, mapped, search -> assertFindsEveryTerm(search, expected));
            }
        }
    }

    private static void assertFindsEveryTerm(Peer.Search search, List<Quad> all) throws Exception {
        assertSame(search.find("", "", ""), all);
        for (var subject : by(Quad::subject, all).entrySet()) {
            assertSame(search.find(subject.getKey(), "", ""), subject.getValue());
        }
        for (var predicate : by(Quad::predicate, all).entrySet()) {
            assertSame(search.find("", predicate.getKey(), ""), predicate.getValue());
        }
        for (var object : by(Quad::object, all).entrySet()) {
            assertSame(search.find("", "", object.getKey()), object.getValue());
        }
    }

    @ParameterizedTest(name = "{0}, {1}, {2}")
    @MethodSource("writers")
    void weReadWhatTheyWrite(Peer peer, String dictionary, String loader) throws Exception {
        for (int size : SIZES) {
            Model model = dictionary.contains("Quad") ? RandomGraph.quads(size, size) : RandomGraph.triples(size, size);
            Path file = folder.resolve(size + ".hdt");
            peer.write(spell(model), options(dictionary, loader, folder.resolve("work" + size)), file);

            Repository repository = new SailRepository(new HDTSail(file.toFile()));
            try (RepositoryConnection connection = repository.getConnection()) {
                assertThat(connection.size()).isEqualTo(model.size());
                assertMatches(connection, model, null, null, null);
                model.subjects().forEach(subject -> assertMatches(connection, model, subject, null, null));
                model.predicates().forEach(predicate -> assertMatches(connection, model, null, predicate, null));
                model.objects().forEach(object -> assertMatches(connection, model, null, null, object));
                model.contexts().forEach(graph -> assertMatches(connection, model, null, null, null, graph));
            } finally {
                repository.shutDown();
            }
        }
    }

    private static Map<String, String> options(String dictionary, String loader, Path work) {
        Map<String, String> options = new HashMap<>(Map.of("dictionary.type", dictionary));
        if (loader.equals("disk")) {
            options.put("loader.type", "disk");
            options.put("loader.disk.location", work.toString());
        } else {
            options.put("tempDictionary.impl", loader);
        }
        return options;
    }

    private static void assertMatches(
            RepositoryConnection connection, Model model, Resource s, IRI p, Value o, Resource... graphs) {
        try (var found = connection.getStatements(s, p, o, graphs)) {
            assertSame(found.stream().map(Quad::of).toList(), spell(model.filter(s, p, o, graphs)));
        }
    }

    /** AssertJ's own comparison in any order takes quadratic time. */
    private static void assertSame(List<Quad> found, List<Quad> expected) {
        assertThat(found.stream().map(Quad::toString).sorted().toList())
                .isEqualTo(expected.stream().map(Quad::toString).sorted().toList());
    }

    private static List<Quad> spell(Model model) {
        return model.stream().map(Quad::of).toList();
    }

    private static Map<String, List<Quad>> by(Function<Quad, String> term, List<Quad> all) {
        return all.stream().collect(Collectors.groupingBy(term));
    }
}

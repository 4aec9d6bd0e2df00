package io.github.hdtsail;

import static io.github.hdtsail.Fixture.iri;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.eclipse.rdf4j.model.util.Values.literal;

import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.build.HDTBuilderOptions;
import io.github.hdtsail.index.IndexKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pages fit together to the matches of a plain scan, on data large enough for many milestones. */
class PagesTest {
    private static final int TRIPLES = 6000;
    private static final int SHAPES = 8;
    private static final Resource[] DEFAULT_GRAPH = {null};

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void triples(IndexKind kind) throws IOException {
        check(kind, random -> DEFAULT_GRAPH);
    }

    @ParameterizedTest
    @EnumSource
    void triplesInOneGraphEach(IndexKind kind) throws IOException {
        check(kind, random -> new Resource[] {graph(random)});
    }

    @ParameterizedTest
    @EnumSource
    void triplesAllInOneNamedGraph(IndexKind kind) throws IOException {
        check(kind, random -> new Resource[] {iri("g0")});
    }

    @ParameterizedTest
    @EnumSource
    void triplesInSeveralGraphs(IndexKind kind) throws IOException {
        check(kind, random -> new Resource[] {graph(random), graph(random), graph(random)});
    }

    @ParameterizedTest
    @EnumSource
    void filesThatOverlap(IndexKind kind) throws IOException {
        Random random = new Random(7);
        List<Statement> all = generate(random, unused -> DEFAULT_GRAPH);
        Path files = Files.createDirectory(folder.resolve("files"));
        Files.move(build(all.subList(0, TRIPLES * 2 / 3)), files.resolve("first.hdt"));
        Files.move(build(all.subList(TRIPLES / 3, TRIPLES)), files.resolve("second.hdt"));
        checkPatterns(files, kind, all, random);
    }

    @Test
    void pagesAtTheEdges() throws IOException {
        try (Fixture hdt = Fixture.of(folder, Fixture.numbered(3))) {
            StatementPage none = new StatementPage(List.of(), 3);
            assertThat(hdt.sail.getPage(null, null, null, 0, 0)).isEqualTo(none);
            assertThat(hdt.sail.getPage(null, null, null, 3, 10)).isEqualTo(none);
            assertThat(hdt.sail.getPage(null, null, null, Long.MAX_VALUE, Integer.MAX_VALUE))
                    .isEqualTo(none);
            assertThat(hdt.sail.getPage(iri("absent"), null, null, 0, 10).total())
                    .isZero();
            assertThatIllegalArgumentException().isThrownBy(() -> hdt.sail.getPage(null, null, null, -1, 1));
            assertThatIllegalArgumentException().isThrownBy(() -> hdt.sail.getPage(null, null, null, 0, -1));
        }
    }

    @Test
    void theFingerprintFollowsTheDataTheHeaderAndTheIndex() throws IOException {
        Path file = build(Fixture.numbered(3));
        String original = fingerprint(file, IndexKind.FOQ);
        assertThat(original).matches("[0-9a-f]{32}").isEqualTo(fingerprint(file, IndexKind.FOQ));
        assertThat(fingerprint(file, IndexKind.K2)).isNotEqualTo(original);
        assertThat(fingerprint(build(Fixture.numbered(4)), IndexKind.FOQ)).isNotEqualTo(original);

        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        Path edited = folder.resolve("edited.hdt");
        Files.writeString(edited, bytes.replace("void#Dataset", "void#Linkset"), StandardCharsets.ISO_8859_1);
        assertThat(fingerprint(edited, IndexKind.FOQ)).isNotEqualTo(original);
    }

    private static String fingerprint(Path file, IndexKind kind) {
        HDTSail sail =
                new HDTSail(file, HDTSailOptions.builder().indexKind(kind).build());
        try {
            return sail.getFingerprint();
        } finally {
            sail.shutDown();
        }
    }

    private void check(IndexKind kind, Function<Random, Resource[]> graphsOfTriple) throws IOException {
        Random random = new Random(7);
        List<Statement> all = generate(random, graphsOfTriple);
        checkPatterns(build(all), kind, all, random);
    }

    private static List<Statement> generate(Random random, Function<Random, Resource[]> graphsOfTriple) {
        Model data = new LinkedHashModel();
        while (data.size() < TRIPLES) {
            IRI s = iri("n" + skewed(random, 2000));
            IRI p = iri("p" + skewed(random, 6));
            Value o = random.nextInt(4) == 0 ? literal(skewed(random, 50)) : iri("n" + skewed(random, 2000));
            if (!data.contains(s, p, o)) {
                data.add(s, p, o, graphsOfTriple.apply(random));
            }
        }
        return List.copyOf(data);
    }

    private void checkPatterns(Path path, IndexKind kind, List<Statement> all, Random random) {
        HDTSailOptions options = HDTSailOptions.builder()
                .indexKind(kind)
                .cacheDirectory(folder.resolve("cache"))
                .build();
        try (Fixture hdt = new Fixture(path, options)) {
            assertThat(hdt.sail.getPage(null, null, null, 0, 0).total()).isEqualTo(all.size());
            for (int round = 0; round < 12; round++) {
                for (int shape = 0; shape < SHAPES; shape++) {
                    Statement some = all.get(random.nextInt(all.size()));
                    Statement other = round % 4 == 0 ? all.get(random.nextInt(all.size())) : some;
                    checkPattern(
                            hdt,
                            (shape & 4) == 0 ? null : some.getSubject(),
                            (shape & 2) == 0 ? null : some.getPredicate(),
                            (shape & 1) == 0 ? null : other.getObject(),
                            contexts(round % 3, random),
                            random);
                }
            }
        }
    }

    private static void checkPattern(Fixture hdt, Resource s, IRI p, Value o, Resource[] contexts, Random random) {
        List<Statement> scanned =
                hdt.connection.getStatements(s, p, o, contexts).stream().toList();
        List<Statement> whole =
                hdt.sail.getPage(s, p, o, 0, Integer.MAX_VALUE, contexts).statements();
        assertThat(whole).hasSameSizeAs(scanned);
        assertThat(new HashSet<>(whole)).isEqualTo(new HashSet<>(scanned));

        List<Statement> paged = new ArrayList<>();
        while (paged.size() < whole.size()) {
            int limit = 1 + random.nextInt(200);
            StatementPage page = hdt.sail.getPage(s, p, o, paged.size(), limit, contexts);
            assertThat(page.total()).isEqualTo(whole.size());
            assertThat(page.statements()).hasSize(Math.min(limit, whole.size() - paged.size()));
            paged.addAll(page.statements());
        }
        assertThat(paged).isEqualTo(whole);
    }

    private static Resource[] contexts(int count, Random random) {
        Resource[] contexts = new Resource[count];
        for (int i = 0; i < count; i++) {
            contexts[i] = graph(random);
        }
        return contexts;
    }

    private static Resource graph(Random random) {
        return random.nextInt(5) == 0 ? null : iri("g" + skewed(random, 12));
    }

    /** A third of the draws are 0, so that some patterns of each shape are large. */
    private static int skewed(Random random, int bound) {
        return random.nextInt(3) == 0 ? 0 : random.nextInt(bound);
    }

    private Path build(Iterable<Statement> statements) throws IOException {
        Path file = Files.createTempDirectory(folder, "pages").resolve("data.hdt");
        try (HDTBuilder builder = new HDTBuilder(HDTBuilderOptions.builder().build())) {
            builder.add(statements).write(file);
        }
        return file;
    }
}

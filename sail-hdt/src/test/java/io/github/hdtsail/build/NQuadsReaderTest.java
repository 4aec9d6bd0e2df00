package io.github.hdtsail.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.format.HeapLimit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.StatementCollector;
import org.junit.jupiter.api.Test;

class NQuadsReaderTest {
    private static final String[] STARTS = {"http://example.org/a/", "http://ex.org:80/", "urn:x:", "ftp://u@1.2.3.4/"};
    private static final String[] IN_IRI = {"a", "long/path", "%4F", "é", "語", "😀", "\\u00E9", "?q=1", ":"};
    private static final String[] IN_TEXT = {
        "a", "longer text", "\\\"", "\\\\", "\\n", "\t", "é😀", "\\uD83D\\uDE00", "#"
    };
    private static final String[] SUFFIXES = {"", "@en-GB", "^^<urn:t>", "^^<http://www.w3.org/2001/XMLSchema#string>"};
    private static final String MUTATIONS = " <>\"\\#%._:@^/-{[u4\0\uFFFD";

    @Property(tries = 300, seed = "1")
    void readsValidLinesAsRioDoes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 30; i++) {
            text.append(line(random)).append(pick(random, "\n", "\r\n", "\r", "\n\n# note\n"));
        }
        assertThat(read(text.toString(), 1 + random.nextInt(3), 1 + random.nextInt(300), null))
                .containsExactlyInAnyOrderElementsOf(rio(text.toString()));
    }

    /** Rio lets some malformed lines pass, so only what we accept must agree. The valid line primes the IRI caches. */
    @Property(tries = 5000, seed = "2")
    void acceptsNoMutatedLineThatRioRefusesOrReadsDifferently(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String valid = line(random);
        int[] points = valid.codePoints().toArray();
        int at = random.nextInt(points.length);
        int rest = at + random.nextInt(2);
        String mutated = new String(points, 0, at)
                + MUTATIONS.charAt(random.nextInt(MUTATIONS.length()))
                + new String(points, rest, points.length - rest);
        List<String> skipped = new ArrayList<>();
        List<String> alone = read(mutated, 1, 999, skipped);
        assertThat(read(valid + "\n" + mutated + "\n" + valid, 1, 9999, new ArrayList<>()))
                .isEqualTo(List.of(rio(valid), alone, rio(valid)).stream()
                        .flatMap(List::stream)
                        .toList());
        if (skipped.isEmpty()) {
            String plain = forRio(mutated);
            assertThatCode(() -> rio(plain)).as(mutated).doesNotThrowAnyException();
            assertThat(alone.stream().map(NQuadsReaderTest::forRio)).isEqualTo(rio(plain));
        }
    }

    @Property(tries = 100, seed = "3")
    void namesBadLinesInOrderAtAnyNumberOfThreads(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder lines = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (int i = 1; i <= 300; i++) {
            boolean bad = i == 300 || random.nextInt(60) == 0;
            lines.append(bad ? "<urn:s>" : line(random)).append(pick(random, "\n", "\r\n", "\r"));
            if (bad) {
                expected.add("in: line " + i + ": expected a predicate, but the line ends");
            }
        }
        int threads = 1 + random.nextInt(4);
        int blockSize = 1 + random.nextInt(400);
        List<String> skipped = new ArrayList<>();
        assertThat(read(lines.toString(), threads, blockSize, skipped)).hasSize(300 - expected.size());
        assertThat(skipped).isEqualTo(expected);
        assertThatThrownBy(() -> read(lines.toString(), threads, blockSize, null))
                .hasMessage(expected.get(0));
    }

    @Test
    void refusesALineOverTheLimit() {
        assertThatThrownBy(() -> read("\n\n" + "x".repeat(2 << 20), 2, 999, new ArrayList<>()))
                .hasMessageStartingWith("in: line 3: the line is longer than the limit of 1 MiB");
    }

    /** The grammar allows letters beyond ASCII in a label, and space between a literal's tokens. Rio does not. */
    private static String forRio(String text) {
        return text.replaceAll("(_:[\\w.-]*)\uFFFD", "$1Z").replaceAll("(?<=\")\\s+(?=[@^])|(?<=\\^\\^) ", "");
    }

    private static String line(Random random) {
        String object =
                random.nextBoolean() ? node(random) : '"' + some(random, IN_TEXT) + '"' + pick(random, SUFFIXES);
        return node(random) + " " + iri(random) + "\t" + object + pick(random, "", " " + node(random))
                + pick(random, " .", " . # note");
    }

    private static String node(Random random) {
        return random.nextInt(4) == 0 ? pick(random, "_:b1", "_:0a.b-c") : iri(random);
    }

    private static String iri(Random random) {
        return "<" + pick(random, STARTS) + some(random, IN_IRI) + pick(random, "", "#fragment") + ">";
    }

    private static String some(Random random, String... parts) {
        return random.nextInt(4) == 0 ? "" : pick(random, parts) + some(random, parts);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static StatementSink into(List<String> statements) {
        return (s, p, o, g) -> statements.add(s + " " + p + " " + o + " " + g);
    }

    /** Reads leniently if there is a list for what is skipped. */
    private static List<String> read(String text, int threads, int blockSize, List<String> skipped) throws IOException {
        List<String> statements = Collections.synchronizedList(new ArrayList<>());
        LineBlocks blocks =
                new LineBlocks(new ByteArrayInputStream(text.getBytes(UTF_8)), blockSize, new HeapLimit(1 << 20, ""));
        Problems problems = new Problems(skipped != null, problem -> skipped.add(problem));
        new NQuadsReader("in", blocks, () -> new NQuadsLineParser(true, null), problems)
                .read(threads, thread -> into(statements));
        return statements;
    }

    private static List<String> rio(String text) throws IOException {
        List<Statement> parsed = new ArrayList<>();
        Rio.createParser(RDFFormat.NQUADS)
                .set(BasicParserSettings.PRESERVE_BNODE_IDS, true)
                .set(BasicParserSettings.VERIFY_LANGUAGE_TAGS, false)
                .setRDFHandler(new StatementCollector(parsed))
                .parse(new StringReader(text));
        List<String> statements = new ArrayList<>();
        for (Statement statement : parsed) {
            try {
                new StatementEncoder(into(statements)).add(statement);
            } catch (BadStatement e) {
                throw new AssertionError(e);
            }
        }
        return statements;
    }
}

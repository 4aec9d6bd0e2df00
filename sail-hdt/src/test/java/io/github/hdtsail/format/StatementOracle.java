package io.github.hdtsail.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexSettings;
import io.github.hdtsail.succinct.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.base.AbstractIRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.sail.SailConnection;

/** Holds a file against a list of statements, each of three or four terms in their stored form. */
final class StatementOracle {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

    /** Looser than N-Quads, since published files have relative IRIs and odd labels. */
    private static final Pattern TERM =
            Pattern.compile("<([^>]*)>|_:\\S+|\"(?:[^\"\\\\]++|\\\\.)*+\"(?:@\\S+|\\^\\^<[^>]*>)?");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(.{4})|U(.{8})|(.))");

    private StatementOracle() {}

    static List<List<String>> parse(String lines) {
        return lines.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> TERM.matcher(line)
                        .results()
                        .map(term -> unescape(term.group(term.group(1) == null ? 0 : 1)))
                        .toList())
                .toList();
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(Character.toString(decode(escape))));
    }

    private static int decode(MatchResult escape) {
        return escape.group(3) == null
                ? Integer.parseInt(escape.group().substring(2), 16)
                : "\t\b\n\r\f\"'\\".charAt("tbnrf\"'\\".indexOf(escape.group(3)));
    }

    static List<List<String>> dump(Path file, Path cache) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HDTFile hdt = HDTStore.openFile(file, IndexSettings.defaults().withCacheDirectory(cache))) {
            NTriplesDump.write(hdt, out);
        }
        return parse(out.toString(StandardCharsets.UTF_8));
    }

    /** Asks for all eight patterns of every statement, and of its terms mixed with those of another. */
    static void assertPatterns(Path file, Path folder, Collection<List<String>> stored) {
        List<List<Value>> all = stored.stream()
                .map(terms -> terms.stream().map(StatementOracle::value).toList())
                .toList();
        Map<List<String>, Set<List<String>>> scan = new HashMap<>();
        for (List<Value> statement : all) {
            for (int mask = 0; mask < 8; mask++) {
                scan.computeIfAbsent(keys(pattern(statement, mask)), key -> new HashSet<>())
                        .add(keys(statement));
            }
        }
        HDTSail sail = new HDTSail(
                file,
                HDTSailOptions.builder()
                        .indexDirectory(folder)
                        .cacheDirectory(folder)
                        .build());
        sail.init();
        try (SailConnection connection = sail.getConnection()) {
            assertThat(connection.size())
                    .isEqualTo(
                            all.stream().map(StatementOracle::keys).distinct().count());
            Random random = new Random(1);
            Set<List<String>> asked = new HashSet<>();
            for (List<Value> statement : all) {
                List<Value> mixed = new ArrayList<>(statement);
                int position = random.nextInt(3);
                mixed.set(position, all.get(random.nextInt(all.size())).get(position));
                for (int mask = 0; mask < 16; mask++) {
                    List<Value> pattern = pattern(mask < 8 ? statement : mixed, mask);
                    if (asked.add(keys(pattern))) {
                        Set<List<String>> expected = scan.getOrDefault(keys(pattern), Set.of());
                        List<List<String>> found = find(connection, pattern);
                        assertThat(found).as("%s", pattern).hasSameSizeAs(expected);
                        assertThat(new HashSet<>(found)).as("%s", pattern).isEqualTo(expected);
                    }
                }
            }
            assertTerms(sail, all);
        } finally {
            sail.shutDown();
        }
    }

    /** Term search must give each term once, whether it takes ranges, as for a prefix, or scans. */
    private static void assertTerms(HDTSail sail, List<List<Value>> statements) {
        List<Value> terms = statements.stream().flatMap(List::stream).toList();
        Map<TermSearch, Predicate<Value>> searches = Map.of(
                TermSearch.all(), term -> true,
                TermSearch.prefix("a"),
                        term -> !term.isBNode() && term.stringValue().startsWith("a"),
                TermSearch.contains("e"),
                        term -> !term.isBNode() && term.stringValue().contains("e"));
        searches.forEach((search, matches) -> assertThat(
                        keys(sail.searchTerms(search).toList()).stream()
                                .sorted()
                                .toList())
                .isEqualTo(keys(terms.stream().filter(matches).toList()).stream()
                        .distinct()
                        .sorted()
                        .toList()));
    }

    private static List<Value> pattern(List<Value> statement, int mask) {
        return Stream.of(0, 1, 2)
                .map(i -> (mask >> i & 1) == 0 ? null : statement.get(i))
                .toList();
    }

    private static List<List<String>> find(SailConnection connection, List<Value> pattern) {
        try (CloseableIteration<? extends Statement> found =
                connection.getStatements((Resource) pattern.get(0), (IRI) pattern.get(1), pattern.get(2), false)) {
            return found.stream()
                    .map(s -> keys(Stream.<Value>of(s.getSubject(), s.getPredicate(), s.getObject(), s.getContext())
                            .filter(Objects::nonNull)
                            .toList()))
                    .toList();
        }
    }

    /** Returns texts that are equal for equal RDF terms, whatever their spelling. */
    private static List<String> keys(List<Value> values) {
        return values.stream().map(value -> value == null ? "?" : key(value)).toList();
    }

    private static String key(Value value) {
        Bytes term = new Bytes();
        Terms.encode(value, term);
        String text = term.toString();
        int tag = value.isLiteral() && !text.endsWith(">") ? text.lastIndexOf('"') : text.length();
        return text.substring(0, tag) + text.substring(tag).toLowerCase(Locale.ROOT);
    }

    private static Value value(String term) {
        if (!term.startsWith("\"")) {
            return term.startsWith("_:") ? VALUES.createBNode(term.substring(2)) : new AnyIRI(term);
        }
        String label = term.substring(1, term.lastIndexOf('"'));
        String suffix = term.substring(label.length() + 2);
        if (suffix.startsWith("^^")) {
            return VALUES.createLiteral(label, new AnyIRI(suffix.substring(3, suffix.length() - 1)));
        }
        return suffix.isEmpty() ? VALUES.createLiteral(label) : VALUES.createLiteral(label, suffix.substring(1));
    }

    /** An IRI that may be relative. */
    private static final class AnyIRI extends AbstractIRI {
        private static final long serialVersionUID = 1L;

        private final String text;

        AnyIRI(String text) {
            this.text = text;
        }

        @Override
        public String getNamespace() {
            return text;
        }

        @Override
        public String getLocalName() {
            return "";
        }
    }
}

package io.github.hdtsail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.literal;

import io.github.hdtsail.format.TermSearch;
import io.github.hdtsail.format.TermSearch.Role;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.eclipse.rdf4j.sail.SailException;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Term search against a naive filter, and the queries that use it against MemoryStore. */
class TermSearchTest {
    private static final String[] LETTERS = "a b A k K \u212A s ſ i İ ı é É ß ẞ σ ς Σ Ⱥ ⱥ 𐐀 𐐨 語".split(" ");
    private static final String[] MARKS = {"\"", "\n", "@", ".", " ", "_:", "\uFFFD"};
    private static final String[] SYNTAX =
            "^ $ . ? * + {0} {1,2} | ( ) (a|b) (?:a) (?i) [ab] []a] [^a] \\. \\w \\x61 \\Qa\\E".split(" ");
    private static final Model DATA = new LinkedHashModel();

    private static Fixture hdt;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 6000; i++) {
            String text = text(random, 6, MARKS);
            Value object =
                    switch (random.nextInt(8)) {
                        case 0 -> literal(text, "en");
                        case 1 -> literal(text, "en-gb");
                        case 2 -> literal(text, Fixture.iri("kab"));
                        case 3 -> Fixture.iri(text(random, 2, LETTERS));
                        case 4 -> bnode("ab" + random.nextInt(9));
                        default -> literal(text);
                    };
            DATA.add(Fixture.iri(text(random, 2, LETTERS)), Fixture.iri(i % 3 == 0 ? "a" : "p" + i % 3), object);
        }
        hdt = Fixture.of(folder, DATA);
    }

    @AfterAll
    static void close() {
        hdt.close();
    }

    private static String text(Random random, int maxLength, String[] extras) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(maxLength + 1); i > 0; i--) {
            String[] pieces = random.nextInt(3) == 0 ? extras : LETTERS;
            text.append(pieces[random.nextInt(pieces.length)]);
        }
        return text.toString();
    }

    private static String regex(Random random) {
        while (true) {
            try {
                return Pattern.compile((random.nextInt(3) == 0 ? "^" : "") + text(random, 4, SYNTAX))
                        .pattern();
            } catch (PatternSyntaxException malformed) {
                // Draw another.
            }
        }
    }

    @Test
    void agreesWithANaiveFilter() {
        Map<Role, Set<? extends Value>> byRole = new EnumMap<>(Role.class);
        byRole.put(Role.SUBJECT, Set.copyOf(DATA.subjects()));
        byRole.put(Role.PREDICATE, Set.copyOf(DATA.predicates()));
        byRole.put(Role.OBJECT, Set.copyOf(DATA.objects()));
        Set<Value> all = byRole.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        assertThat(spelt(hdt.sail.searchTerms(TermSearch.all()))).isEqualTo(spelt(all.stream()));
        Random random = new Random(2);
        for (int i = 0; i < 1200; i++) {
            String text = (random.nextInt(9) == 0 ? Fixture.NAMESPACE : "") + text(random, 2, MARKS);
            String quoted = Pattern.quote(text);
            String regex = List.of("\\A" + quoted, quoted + "\\z", quoted, regex(random))
                    .get(Math.min(i % 6, 3));
            TermSearch search = List.of(
                            TermSearch.prefix(text),
                            TermSearch.suffix(text),
                            TermSearch.contains(text),
                            TermSearch.regex(regex))
                    .get(Math.min(i % 6, 3));
            boolean anyCase = random.nextBoolean();
            Role role = random.nextBoolean() ? null : Role.values()[random.nextInt(3)];
            search = anyCase ? search.ignoringCase() : search;
            search = role == null ? search : search.inRole(role);
            // Java does not fold a lone "ß" in a pattern, but a plain search does, as "ẞ" folds to it.
            String oracle = anyCase && i % 6 < 3 && !text.contains("\uFFFD") ? regex.replace("ß", "ẞ") : regex;
            Pattern pattern = Pattern.compile(oracle, anyCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
            int kind = random.nextInt(6);
            search = List.of(search.iris(), search.literals(), search.inLanguage("EN"), search)
                    .get(Math.min(kind, 3));
            Stream<? extends Value> expected = (role == null ? all : byRole.get(role))
                    .stream().filter(term -> isOfKind(term, kind) && matches(pattern, term));
            assertThat(spelt(hdt.sail.searchTerms(search)))
                    .as("%d: %s", i, regex)
                    .isEqualTo(spelt(expected));
        }
    }

    private static boolean matches(Pattern pattern, Value term) {
        return pattern.matcher(term.stringValue()).find();
    }

    private static boolean isOfKind(Value term, int kind) {
        return switch (kind) {
            case 0 -> term.isIRI();
            case 1 -> term.isLiteral();
            case 2 ->
                term instanceof Literal text && text.getLanguage().orElse("").equals("en");
            default -> !term.isBNode();
        };
    }

    private static List<String> spelt(Stream<?> items) {
        return items.map(Object::toString).sorted().toList();
    }

    @Test
    void filtersAgreeWithMemoryStore() {
        List<String> shapes = List.of(
                "?s ?p ?o FILTER(%s)",
                "?s :a ?o FILTER(%s)",
                "?o :a ?s FILTER(%s)",
                "?s :a ?o FILTER(!%s)",
                ":b :a ?s OPTIONAL { ?s ?p ?o FILTER(%s) }",
                "?s :p1 :a MINUS { ?s ?p ?o FILTER(%s) }",
                ":b ?p ?o FILTER EXISTS { ?s :a ?o FILTER(%s) }",
                "?s :p1 :a . { ?s ?p ?o FILTER(%s && STRSTARTS(STR(?s), 'http')) }");
        SailRepository memory = new SailRepository(new MemoryStore());
        Random random = new Random(3);
        int searches = 0;
        try (RepositoryConnection oracle = memory.getConnection()) {
            oracle.add(DATA);
            for (int i = 0; i < 400; i++) {
                String query = Fixture.PREFIXES + "SELECT * { "
                        + shapes.get(i % shapes.size()).formatted(condition(random)) + " }";
                assertThat(rows(hdt.connection, query)).as(query).isEqualTo(rows(oracle, query));
                searches += searches(query) ? 1 : 0;
            }
        } finally {
            memory.shutDown();
        }
        assertThat(searches).isGreaterThan(80);
    }

    private static String condition(Random random) {
        String operand = random.nextBoolean() ? "?o" : "STR(?o)";
        if (random.nextInt(3) == 0) {
            String flags = List.of("", "i", "m", "s", "x", "iq").get(random.nextInt(6));
            return "REGEX(%s, %s, '%s')".formatted(operand, quoted(regex(random)), flags);
        }
        String function = List.of("STRSTARTS", "STRENDS", "CONTAINS").get(random.nextInt(3));
        String suffix = List.of("", "", "", "@en", "^^:kab").get(random.nextInt(5));
        return "%s(%s, %s%s)".formatted(function, operand, quoted(text(random, 2, MARKS)), suffix);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private static List<String> rows(RepositoryConnection connection, String query) {
        return spelt(connection.prepareTupleQuery(query).evaluate().stream()
                .map(row -> Stream.of("s", "p", "o")
                        .map(name -> row.hasBinding(name) ? NTriplesUtil.toNTriplesString(row.getValue(name)) : "")
                        .toList()));
    }

    private static boolean searches(String query) {
        return hdt.connection
                .prepareTupleQuery(query)
                .explain(Explanation.Level.Optimized)
                .toString()
                .contains("TermSearch");
    }

    @Test
    void theDictionaryIsScannedOnlyForManyRows() {
        assertThat(searches("SELECT * { ?s ?p ?o FILTER CONTAINS(STR(?o), 'ab') }"))
                .isTrue();
        assertThat(searches(Fixture.PREFIXES + "SELECT * { :ab :a ?o FILTER CONTAINS(STR(?o), 'ab') }"))
                .isFalse();
    }

    @Test
    void malformedLiteralsAreMatchedAsTheSailShowsThem(@TempDir Path folder) throws IOException {
        for (String stored : List.of("\"ab", "\"ab\"c", "\"ab\"@", "\"ab\"^^", "\"ab\"^^<>", "\"ab\"^^<c>")) {
            try (Fixture odd = Fixture.ofStored(folder, "x:s", "x:p", stored)) {
                Value object = odd.sail
                        .searchTerms(TermSearch.all().literals())
                        .toList()
                        .get(0);
                String text = object.stringValue();
                assertThat(odd.sail.searchTerms(TermSearch.prefix(text))).containsExactly(object);
                assertThat(odd.sail.searchTerms(TermSearch.suffix(text))).containsExactly(object);
            }
        }
    }

    @Test
    void aSearchFailsOnceTheSailIsShutDown(@TempDir Path folder) throws IOException {
        Iterator<Value> terms;
        try (Fixture small = Fixture.of(folder, ":s :p :o .")) {
            terms = small.sail.searchTerms(TermSearch.all()).iterator();
            assertThat(terms.next()).isEqualTo(Fixture.iri("s"));
        }
        assertThatThrownBy(terms::next).isInstanceOf(SailException.class);
    }
}

package io.github.hdtsail;

import static io.github.hdtsail.Fixture.iri;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Terms come back as they went in, and find themselves. */
class TermsRoundTripTest {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
    private static final String S = Fixture.NAMESPACE + "s";
    private static final String T = Fixture.NAMESPACE + "t";
    private static final String P = Fixture.NAMESPACE + "p";
    private static final String PLAIN_X = "\"x\"";
    private static final String TYPED_X = "\"x\"^^<" + XSD.STRING + ">";

    @TempDir
    Path folder;

    @Test
    void accentedLiteralsFindTheirOwnSubjectOnly() throws IOException {
        try (Fixture hdt = Fixture.of(folder, ":a :name 'Väinö'. :b :name 'Vaino'. :c :name 'Zoë'.")) {
            assertThat(hdt.rows("SELECT ?s { ?s :name 'Väinö' }")).containsExactly(":a");
            assertThat(hdt.rows("SELECT ?s { ?s :name 'Vaino' }")).containsExactly(":b");
            assertThat(hdt.rows("SELECT ?s { ?s :name 'Zoë' }")).containsExactly(":c");
        }
    }

    @Test
    void termsAreInByteOrderNotUtf16Order() throws IOException {
        Literal privateUse = literal(Character.toString(0xF4D1));
        Literal supplementary = literal(Character.toString(0x26CE3));
        try (Fixture hdt = Fixture.of(folder, ":s :p '\\U00026CE3', '\\uF4D1'.")) {
            assertThat(hdt.objects()).containsExactly(privateUse, supplementary);
            assertThat(hdt.connection.hasStatement(null, null, privateUse, false))
                    .isTrue();
            assertThat(hdt.connection.hasStatement(null, null, supplementary, false))
                    .isTrue();
        }
    }

    @Test
    void bothSpellingsOfAStringAreOneTerm() throws IOException {
        String[][] files = {{S, P, PLAIN_X}, {S, P, TYPED_X}, {S, P, PLAIN_X, S, P, TYPED_X}};
        for (String[] terms : files) {
            try (Fixture hdt = Fixture.ofStored(folder, terms)) {
                assertThat(hdt.rows("SELECT ?s { ?s :p 'x' }")).containsExactly(":s");
                assertThat(hdt.rows("SELECT ?s { ?s :p 'x'^^xsd:string }")).containsExactly(":s");
                assertThat(hdt.objects()).containsExactly(literal("x"));
                assertThat(hdt.connection.size()).isEqualTo(1);
            }
        }
    }

    @Test
    void twoSpellingsOfATermJoin() throws IOException {
        String[][] spellings = {{PLAIN_X, TYPED_X}, {"\"x\"@en-GB", "\"x\"@en-gb"}};
        for (String[] pair : spellings) {
            try (Fixture hdt = Fixture.ofStored(folder, S, P, pair[0], T, P, pair[1])) {
                assertThat(hdt.rows("SELECT ?a ?b { ?a :p ?x. ?b :p ?x }"))
                        .containsExactlyInAnyOrder(":s :s", ":s :t", ":t :s", ":t :t");
            }
        }
    }

    @Test
    void languageTagsMatchInAnyCaseAndKeepTheFilesSpelling() throws IOException {
        for (String stored : List.of("en-GB", "en-gb", "EN-gB")) {
            try (Fixture hdt = Fixture.ofStored(folder, S, P, "\"x\"@" + stored)) {
                for (String asked : List.of("En-Gb", "en-GB", "en-gb", stored)) {
                    assertThat(hdt.connection.getStatements(null, null, literal("x", asked)).stream())
                            .as("%s in a file with %s", asked, stored)
                            .map(found ->
                                    ((Literal) found.getObject()).getLanguage().orElseThrow())
                            .containsExactly(stored);
                }
            }
        }
    }

    @Test
    void nulIsRefusedOnWritingAndNeverCutsALookupShort() throws IOException {
        assertThatThrownBy(() -> Fixture.of(folder, ":s :p 'a\\u0000b'.")).hasMessageContaining("cannot hold");
        try (Fixture hdt = Fixture.of(folder, ":s :p 'a', :a.")) {
            assertThat(hdt.connection.hasStatement(null, null, literal("a\0b"), false))
                    .isFalse();
            IRI withNul = VALUES.createIRI(iri("a") + "\0b");
            assertThat(hdt.connection.hasStatement(null, null, withNul, false)).isFalse();
        }
    }

    @Test
    void aTabSurvivesTwoConversions() throws IOException {
        String length = "SELECT (STRLEN(?o) AS ?n) { ?s ?p ?o }";
        try (Fixture first = Fixture.of(folder, ":s :p 'a\\tb'.");
                Fixture second = Fixture.of(folder, reparse(export(first)))) {
            assertThat(first.rows(length)).containsExactly("3");
            assertThat(second.rows(length)).containsExactly("3");
            assertThat(export(second)).isEqualTo(export(first));
        }
    }

    @Test
    void aLineBreakIsExportedOnOneLine() throws IOException {
        try (Fixture hdt = Fixture.of(folder, ":s :p 'a\\r\\nb'@en.")) {
            assertThat(export(hdt).lines()).hasSize(1);
            assertThat(reparse(export(hdt)).objects()).containsExactly(literal("a\r\nb", "en"));
        }
    }

    @Test
    void blankNodesKeepTheirStructure() throws IOException {
        Model input = Fixture.parse("[] :p [ :q 1 ].");
        try (Fixture hdt = Fixture.of(folder, input)) {
            assertThat(Models.isomorphic(reparse(export(hdt)), input)).isTrue();
            assertThat(hdt.rows("SELECT ?v { ?s :p ?b. ?b :q ?v }")).containsExactly("1");
        }
    }

    @Test
    void lookalikesStayApartAndBehaveAsRdf4jsOwnValues() throws IOException {
        Model input =
                Fixture.parse(":s :p 'a'@en, 'a@en', 'a^^b', ''@en, '1'^^xsd:int, <geo:1,2>, 'a\"@en', 'b'^^:type.");
        try (Fixture hdt = Fixture.of(folder, input)) {
            List<Value> found = hdt.objects();
            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(input.objects())
                    .hasSize(8);
            for (Value expected : input.objects()) {
                Value actual = found.get(found.indexOf(expected));
                assertThat(actual).isEqualTo(expected).hasSameHashCodeAs(expected);
                assertThat(actual).hasToString(expected.toString());
                assertThat(hdt.connection.getStatements(null, null, expected).stream())
                        .hasSize(1);
            }
            assertThat(found).filteredOn(Value::isIRI).containsExactly(VALUES.createIRI("geo:1,2"));
        }
    }

    @Test
    void manySuffixesDoNotMixInTheirCache() throws IOException {
        List<Statement> input = new ArrayList<>();
        for (int i = 0; i < 1500; i++) {
            input.add(VALUES.createStatement(iri("s"), iri("p"), literal("v" + i, iri(i + "/same-ending"))));
            input.add(VALUES.createStatement(iri("s"), iri("p"), literal("v" + i, "en-x-" + i)));
        }
        try (Fixture hdt = Fixture.of(folder, input)) {
            assertThat(Set.copyOf(hdt.statements()).equals(Set.copyOf(input))).isTrue();
        }
    }

    @Test
    void aDatatypeWithoutBracketsIsUnderstood() throws IOException {
        try (Fixture hdt = Fixture.ofStored(folder, S, P, "\"7\"^^" + XSD.INTEGER)) {
            Literal seven = (Literal) hdt.objects().get(0);
            assertThat(seven.getCoreDatatype()).isEqualTo(CoreDatatype.XSD.INTEGER);
            assertThat(hdt.rows("SELECT ?s { ?s :p 7 }")).containsExactly(":s");
        }
    }

    @Test
    void termsThatRdfForbidsAreStillListed() throws IOException {
        try (Fixture hdt = Fixture.ofStored(folder, "blaat", "p", "_:@0", "_:@0", "p", "a b")) {
            assertThat(hdt.rows("SELECT ?s ?p ?z { ?s ?p ?o. ?o ?p ?z }")).containsExactly("blaat p a b");
            IRI relative = hdt.statements().get(0).getPredicate();
            assertThat(relative.getNamespace()).isEmpty();
            assertThat(relative.getLocalName()).isEqualTo("p");
        }
    }

    @Test
    void aLiteralWithoutItsClosingQuoteIsKeptWholeAsText() throws IOException {
        try (Fixture hdt = Fixture.ofStored(folder, S, P, "\"open")) {
            assertThat(hdt.objects()).containsExactly(literal("\"open"));
            assertThat(hdt.connection.hasStatement(null, null, literal("\"open"), false))
                    .isTrue();
        }
    }

    @Test
    void valuesThatNoFileCanHoldMatchNothing() throws IOException {
        try (Fixture hdt = Fixture.ofStored(folder, S, P, "_:b", S, P, "\"a:b\"", S, P, "\"?\"")) {
            List<Value> impostors = List.of(
                    VALUES.createIRI("_:b"),
                    VALUES.createIRI("\"a:b\""),
                    literal(String.valueOf(Character.MIN_HIGH_SURROGATE)),
                    VALUES.createTriple(iri("s"), iri("p"), iri("o")));
            assertThat(impostors).noneMatch(v -> hdt.connection.hasStatement(null, null, v, false));
        }
    }

    @Test
    void statementsAreSerializableAndFindThemselvesAfterwards() throws Exception {
        try (Fixture hdt = Fixture.of(folder, ":s :p [], 'a'@en, 1, 'b'^^:type, :o.")) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(hdt.statements().toArray(new Statement[0]));
            }
            Statement[] copies =
                    (Statement[]) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            assertThat(copies).containsExactlyElementsOf(hdt.statements());
            assertThat(copies).allMatch(copy -> hdt.connection.hasStatement(copy, false));
        }
    }

    private static String export(Fixture hdt) {
        StringWriter text = new StringWriter();
        hdt.connection.export(Rio.createWriter(RDFFormat.NTRIPLES, text));
        return text.toString();
    }

    private static Model reparse(String ntriples) throws IOException {
        return Rio.parse(new StringReader(ntriples), RDFFormat.NTRIPLES);
    }
}

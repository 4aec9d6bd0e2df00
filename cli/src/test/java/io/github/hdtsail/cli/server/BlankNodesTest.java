package io.github.hdtsail.cli.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlankNodesTest {
    private static final String ROOT = "http://example.org/data/";
    private static final String GENID = ROOT + ".well-known/genid/";

    @ParameterizedTest
    @ValueSource(strings = {"b0", "i0_b-1", "..", "a/b?c#d", "100%", "~41", "a b", "é𝄞", "x~"})
    void everyLabelComesBackFromAPlainPathSegment(String label) {
        Value node = SimpleValueFactory.getInstance().createBNode(label);
        Value name = BlankNodes.toIri(node, ROOT);

        assertThat(name.stringValue()).startsWith(GENID);
        assertThat(name.stringValue().substring(GENID.length())).matches("[\\w~-]+");
        assertThat(BlankNodes.fromIri(name, ROOT)).isEqualTo(node);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~", "~4", "~41", "~2e", "~FF", "a/b", "é"})
    void anIriThatNoBlankNodeHasStaysAnIri(String name) {
        assertThat(BlankNodes.fromIri(iri(GENID + name), ROOT)).isEqualTo(iri(GENID + name));
    }

    @Test
    void otherValuesStay() {
        for (Value value : new Value[] {literal(GENID + "b0"), iri("http://example.com/.well-known/genid/b0")}) {
            assertThat(BlankNodes.toIri(value, ROOT)).isSameAs(value);
            assertThat(BlankNodes.fromIri(value, ROOT)).isSameAs(value);
        }
    }
}

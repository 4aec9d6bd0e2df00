package io.github.hdtsail.compliance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.rio.HDTParserFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFParserFactory;
import org.eclipse.rdf4j.rio.RDFParserRegistry;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.rio.helpers.StatementCollector;
import org.junit.jupiter.api.Test;

/** Our Rio writer and parser, with RDF4J's own HDT parser on the class path too. */
class RioCoexistenceTest {
    @Test
    void whicheverParserRioPicksReadsWhatRioWrites() throws IOException {
        Model model = new LinkedHashModel();
        for (int i = 0; i < 40; i++) {
            model.add(Values.iri("urn:s:" + i % 7), Values.iri("urn:p"), Values.literal("Väinö " + i, "fi"));
            model.add(Values.iri("urn:s:" + i % 5), Values.iri("urn:q"), Values.iri("urn:s:" + i % 9));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Rio.write(model, file, RDFFormat.HDT);

        List<RDFParserFactory> factories = ServiceLoader.load(RDFParserFactory.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(factory -> factory.getRDFFormat().equals(RDFFormat.HDT))
                .toList();
        assertThat(factories).hasSize(2);
        for (RDFParserFactory factory : factories) {
            Model read = new LinkedHashModel();
            factory.getParser()
                    .setRDFHandler(new StatementCollector(read))
                    .parse(new ByteArrayInputStream(file.toByteArray()), "");
            assertThat(read).as(factory.getClass().getName()).containsExactlyInAnyOrderElementsOf(model);
        }
    }

    @Test
    void oursCanBeChosenInAnyClassPathOrder() {
        RDFParserRegistry registry = new RDFParserRegistry();
        registry.add(new HDTParserFactory());
        assertThat(registry.get(RDFFormat.HDT)).containsInstanceOf(HDTParserFactory.class);
    }
}

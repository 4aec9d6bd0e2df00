package io.github.hdtsail.compliance.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.rdfhdt.hdt.hdt.HDT;
import org.rdfhdt.hdt.hdt.HDTManager;
import org.rdfhdt.hdt.options.HDTOptions;
import org.rdfhdt.hdt.triples.TripleString;

/** hdt-java, which knows no graphs. */
final class HdtJava implements Peer {
    @Override
    public void open(Path file, boolean mapped, Reader reader) throws Exception {
        try (HDT hdt = mapped ? HDTManager.mapIndexedHDT(file) : HDTManager.loadIndexedHDT(file)) {
            reader.read((subject, predicate, object) -> {
                List<Quad> found = new ArrayList<>();
                hdt.search(subject, predicate, object)
                        .forEachRemaining(t -> found.add(Quad.of(t.getSubject(), t.getPredicate(), t.getObject(), "")));
                return found;
            });
        }
    }

    @Override
    public void write(List<Quad> statements, Map<String, String> options, Path file) throws Exception {
        Iterator<TripleString> triples = statements.stream()
                .map(quad -> new TripleString(quad.subject(), quad.predicate(), quad.object()))
                .iterator();
        try (HDT hdt = HDTManager.generateHDT(triples, "http://example.org/data", HDTOptions.of(options), null)) {
            hdt.saveToHDT(file.toString(), null);
        }
    }

    @Override
    public String toString() {
        return "hdt-java";
    }
}

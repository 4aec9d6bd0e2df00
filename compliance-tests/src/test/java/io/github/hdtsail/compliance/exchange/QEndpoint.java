package io.github.hdtsail.compliance.exchange;

import com.the_qa_company.qendpoint.core.hdt.HDT;
import com.the_qa_company.qendpoint.core.hdt.HDTManager;
import com.the_qa_company.qendpoint.core.options.HDTOptions;
import com.the_qa_company.qendpoint.core.quad.QuadString;
import com.the_qa_company.qendpoint.core.triples.TripleString;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The HDT library of qEndpoint. */
final class QEndpoint implements Peer {
    @Override
    public void open(Path file, boolean mapped, Reader reader) throws Exception {
        try (HDT hdt = mapped ? HDTManager.mapIndexedHDT(file) : HDTManager.loadIndexedHDT(file)) {
            reader.read((subject, predicate, object) -> {
                Iterator<TripleString> matches = hdt.getDictionary().supportGraphs()
                        ? hdt.search(subject, predicate, object, "")
                        : hdt.search(subject, predicate, object);
                List<Quad> found = new ArrayList<>();
                matches.forEachRemaining(
                        t -> found.add(Quad.of(t.getSubject(), t.getPredicate(), t.getObject(), t.getGraph())));
                return found;
            });
        }
    }

    @Override
    public void write(List<Quad> statements, Map<String, String> options, Path file) throws Exception {
        boolean hasGraphs = statements.stream().anyMatch(quad -> !quad.graph().isEmpty());
        Iterator<TripleString> input = statements.stream()
                .map(quad -> hasGraphs
                        ? new QuadString(quad.subject(), quad.predicate(), quad.object(), quad.graph())
                        : new TripleString(quad.subject(), quad.predicate(), quad.object()))
                .iterator();
        try (HDT hdt = HDTManager.generateHDT(input, "http://example.org/data", HDTOptions.of(options), null)) {
            hdt.saveToHDT(file);
        }
    }

    @Override
    public String toString() {
        return "qEndpoint";
    }
}

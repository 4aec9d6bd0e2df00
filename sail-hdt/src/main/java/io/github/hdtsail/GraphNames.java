package io.github.hdtsail;

import io.github.hdtsail.index.GraphIndex;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.succinct.Bytes;
import java.util.Optional;
import org.eclipse.rdf4j.common.iteration.LookAheadIteration;
import org.eclipse.rdf4j.model.Resource;
import org.jspecify.annotations.Nullable;

/** The names of the graphs that hold a statement, decoded one at a time. It holds nothing that could leak. */
final class GraphNames extends LookAheadIteration<Resource> {
    private final StatementSource source;
    private final GraphIndex graphs;
    private final StopSignal stop;
    private final Bytes scratch = new Bytes();
    private long id;

    GraphNames(StatementSource source, GraphIndex graphs, StopSignal stop) {
        this.source = source;
        this.graphs = graphs;
        this.stop = stop;
    }

    @Override
    protected @Nullable Resource getNextElement() {
        stop.check();
        HDTStore store = source.store();
        Optional<Resource> name = store.read(() -> {
            while (++id <= store.dictionary().graphCount()) {
                if (id != graphs.defaultGraph() && graphs.count(id) > 0) {
                    return Optional.of(source.values().graph(id, scratch));
                }
            }
            return Optional.empty();
        });
        return name.orElse(null);
    }

    @Override
    protected void handleClose() {}
}

package io.github.hdtsail;

import io.github.hdtsail.index.GraphIndex;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.Matches;
import io.github.hdtsail.index.QuadPager;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.index.TriplePager;
import io.github.hdtsail.succinct.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** Cuts pages out of the matches of patterns, and decodes them. Thread-safe. */
final class Pages {
    private final HDTStore store;
    private final ValueBridge values;
    private final long defaultGraph;

    /** Gives a pattern's matches in parts that follow one another: one for each graph that it names. */
    private final Function<ResolvedPattern, List<Matches>> parts;

    Pages(HDTStore store, ValueBridge values) {
        this.store = store;
        this.values = values;
        GraphIndex graphs = store.graphs();
        if (graphs == null) {
            TriplePager pager = new TriplePager(store.index());
            defaultGraph = TripleIndex.ANY;
            parts = pattern -> List.of(pager.matches(pattern.subjectId(), pattern.predicateId(), pattern.objectId()));
        } else {
            QuadPager pager = new QuadPager(store.index(), graphs);
            defaultGraph = graphs.defaultGraph();
            parts = pattern -> byGraph(pager, pattern);
        }
    }

    private static List<Matches> byGraph(QuadPager pager, ResolvedPattern pattern) {
        long[] graphSet = Objects.requireNonNull(pattern.graphSet());
        return Arrays.stream(graphSet.length == 0 ? new long[] {TripleIndex.ANY} : graphSet)
                .mapToObj(graph -> pager.matches(pattern.subjectId(), pattern.predicateId(), pattern.objectId(), graph))
                .toList();
    }

    StatementPage read(ResolvedPattern pattern, long offset, int limit) {
        if (pattern.isHopeless()) {
            return new StatementPage(List.of(), 0);
        }
        return store.read(() -> {
            List<Statement> statements = new ArrayList<>();
            Bytes scratch = new Bytes();
            long total = 0;
            for (Matches part : parts.apply(pattern)) {
                long from = Math.max(offset - total, 0);
                long count = Math.min(limit - statements.size(), part.size() - from);
                if (count > 0) {
                    part.read(from, (int) count, (s, p, o, graph) -> statements.add(decode(s, p, o, graph, scratch)));
                }
                total += part.size();
            }
            return new StatementPage(statements, total);
        });
    }

    private Statement decode(long s, long p, long o, long graph, Bytes scratch) {
        Resource subject = values.asResource(values.node(s, scratch), "a subject");
        IRI predicate = values.predicate(p, scratch);
        Value object = values.node(o, scratch);
        SimpleValueFactory factory = SimpleValueFactory.getInstance();
        return graph == defaultGraph
                ? factory.createStatement(subject, predicate, object)
                : factory.createStatement(subject, predicate, object, values.graph(graph, scratch));
    }
}

package io.github.hdtsail.cli;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.NTriplesTerms;
import io.github.hdtsail.index.GraphIndex;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.QuadCursor;
import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Print the statements that match a pattern.",
        footer = "%nA term is '?' for any, or is written as in N-Triples; an IRI may drop its <>.")
final class SearchCommand extends Subcommand {
    private static final int BATCH_SIZE = 1024;

    @Mixin
    private IndexedFile file;

    @Parameters(index = "1", paramLabel = "S", description = "The subject.")
    private String subject;

    @Parameters(index = "2", paramLabel = "P", description = "The predicate.")
    private String predicate;

    @Parameters(index = "3", paramLabel = "O", description = "The object.")
    private String object;

    @Parameters(index = "4", arity = "0..1", paramLabel = "G", description = "The graph; '<>' is the default graph.")
    private String graph = "?";

    @Option(names = "--count", description = "Print only the number of matches.")
    private boolean count;

    @Option(names = "--limit", paramLabel = "N", description = "Stop after this many matches.")
    private long limit = Long.MAX_VALUE;

    @Override
    void run(Streams streams) throws IOException {
        checkUsage();
        Bytes storedSubject = stored(subject);
        Bytes storedPredicate = stored(predicate);
        Bytes storedObject = stored(object);
        Bytes storedGraph = stored(graph);
        try (HDTStore store = file.openStore(streams)) {
            store.run(() -> {
                Dictionary dictionary = store.dictionary();
                long s = storedSubject == null ? TripleIndex.ANY : dictionary.locateNode(storedSubject);
                long p = storedPredicate == null ? TripleIndex.ANY : dictionary.locatePredicate(storedPredicate);
                long o = storedObject == null ? TripleIndex.ANY : dictionary.locateNode(storedObject);
                GraphIndex graphs = store.graphs();
                if (graphs != null) {
                    long[] graphSet =
                            storedGraph == null ? new long[0] : new long[] {dictionary.locateGraph(storedGraph)};
                    report(graphs.search(s, p, o, graphSet), graphs.defaultGraph(), dictionary, streams);
                } else if (storedGraph == null || storedGraph.length() == 0) {
                    report(store.index(), s, p, o, dictionary, streams);
                } else if (count) {
                    streams.println("0");
                }
            });
        }
    }

    private void checkUsage() {
        if (limit < 0) {
            throw CommandException.usage("--limit cannot be negative");
        }
        List<String> variables = Stream.of(subject, predicate, object, graph)
                .filter(term -> SearchTerm.isWildcard(term) && term.length() > 1)
                .toList();
        if (Set.copyOf(variables).size() < variables.size()) {
            throw CommandException.usage("search does not join a repeated variable; use hdt query for that");
        }
    }

    private static @Nullable Bytes stored(String term) {
        return SearchTerm.isWildcard(term) ? null : SearchTerm.toStored(term);
    }

    private void report(QuadCursor quads, long defaultGraph, Dictionary dictionary, Streams streams)
            throws IOException {
        if (count) {
            streams.println(String.valueOf(quads.skip(limit)));
        } else {
            print(quads::read, defaultGraph, dictionary, streams.out());
        }
    }

    private void report(TripleIndex index, long s, long p, long o, Dictionary dictionary, Streams streams)
            throws IOException {
        if (count) {
            streams.println(String.valueOf(Math.min(limit, index.count(s, p, o))));
        } else {
            TripleCursor triples = index.search(s, p, o);
            // The column of graphs stays 0, which is given as the default graph.
            Rows rows =
                    (subjects, predicates, objects, graphs, max) -> triples.read(subjects, predicates, objects, 0, max);
            print(rows, 0, dictionary, streams.out());
        }
    }

    private void print(Rows rows, long defaultGraph, Dictionary dictionary, OutputStream out) throws IOException {
        long[] s = new long[BATCH_SIZE];
        long[] p = new long[BATCH_SIZE];
        long[] o = new long[BATCH_SIZE];
        long[] g = new long[BATCH_SIZE];
        Bytes term = new Bytes();
        Bytes line = new Bytes();
        long left = limit;
        while (left > 0) {
            int read = rows.read(s, p, o, g, (int) Math.min(BATCH_SIZE, left));
            if (read == 0) {
                break;
            }
            for (int i = 0; i < read; i++) {
                dictionary.extractNode(s[i], term);
                NTriplesTerms.append(term, line.setLength(0));
                dictionary.extractPredicate(p[i], term);
                NTriplesTerms.append(term, line.append(' '));
                dictionary.extractNode(o[i], term);
                NTriplesTerms.append(term, line.append(' '));
                if (g[i] != defaultGraph) {
                    dictionary.extractGraph(g[i], term);
                    NTriplesTerms.append(term, line.append(' '));
                }
                line.append(' ').append('.').append('\n');
                out.write(line.array(), 0, line.length());
            }
            left -= read;
        }
    }

    private interface Rows {
        int read(long[] subjects, long[] predicates, long[] objects, long[] graphs, int max);
    }
}

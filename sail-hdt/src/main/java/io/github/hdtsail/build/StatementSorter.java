package io.github.hdtsail.build;

import io.github.hdtsail.format.Background;
import io.github.hdtsail.format.DictionaryWriter;
import io.github.hdtsail.format.EncodedStatements;
import io.github.hdtsail.format.GraphMembershipWriter;
import io.github.hdtsail.format.HDTFileWriter;
import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.format.TriplesWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns statements in any order into an HDT file, within a memory budget:
 *
 * <ol>
 *   <li>each thread numbers the terms that it reads, and spills them in sorted runs ({@link Spool});
 *   <li>one merge of those runs makes the dictionary, and gives every number its ID ({@link TermIds});
 *   <li>each thread translates its statements to IDs, and spills them in sorted runs ({@link StatementRuns});
 *   <li>one merge of those makes the triples.
 * </ol>
 *
 * <p>Both merges see the same sets however they were cut into runs, so budget and threads do not change the bytes.
 */
final class StatementSorter implements Closeable {
    private final Path directory;
    private final long budget;
    private final boolean dropGraphs;
    private final ProgressListener progress;
    private final List<Spool> spools = new ArrayList<>();
    private final List<BlankNodeScope> scopes = new ArrayList<>(List.of(new BlankNodeScope(0)));
    private int inputs;
    private boolean hasRemovals;

    StatementSorter(
            Path temporaryDirectory, long memoryBudget, int threads, boolean dropGraphs, ProgressListener progress) {
        directory = temporaryDirectory;
        budget = memoryBudget;
        this.dropGraphs = dropGraphs;
        this.progress = progress;
        for (int i = 0; i < threads; i++) {
            spools.add(new Spool(directory, budget / threads));
        }
    }

    /** Starts an input whose blank nodes are its own. Inputs are fed one after another. */
    Input newInput() {
        if (inputs == scopes.size()) {
            scopes.add(new BlankNodeScope(inputs));
        }
        return new SpoolInput(spools, scopes.get(inputs++), false, dropGraphs, directory);
    }

    /** Starts statements to be left out. Their blank nodes are those of the first input that have the same labels. */
    Input newRemoval() {
        hasRemovals = true;
        return new SpoolInput(spools, scopes.get(0), true, dropGraphs, directory);
    }

    /** Writes the file, with a header made from its totals. Call it once. */
    Totals write(Function<Totals, String> header, OutputStream out) throws IOException {
        inParallel(0, thread -> spools.get(thread).endSegment());
        List<TermRun> termRuns = new ArrayList<>();
        long slots = 0;
        for (Spool spool : spools) {
            slots = spool.collectRuns(slots, termRuns);
        }
        try (DictionaryWriter dictionary = new DictionaryWriter(directory);
                TermIds ids = new TermIds(dictionary, slots, directory)) {
            if (spools.stream().anyMatch(Spool::usesNamedGraph)
                    && spools.stream().anyMatch(Spool::usesDefaultGraph)) {
                ids.addDefaultGraph();
            }
            ids.merge(termRuns, onlyScope(), progress);
            termRuns.clear();
            long[] maxima = {
                dictionary.shared().size() + dictionary.subjects().size(),
                dictionary.predicates().size(),
                dictionary.shared().size() + dictionary.objects().size(),
                dictionary.graphs().size()
            };
            try (StatementRuns runs = new StatementRuns(
                    maxima, spools.stream().mapToLong(Spool::size).sum(), progress)) {
                sortStatements(ids, runs);
                return hasRemovals
                        ? writeAgain(new Survivors(dictionary, runs, ids.defaultGraph()), header, out)
                        : writeFile(dictionary, runs, ids.defaultGraph(), header, out);
            }
        }
    }

    private @Nullable BlankNodeScope onlyScope() {
        List<BlankNodeScope> used =
                scopes.stream().filter(BlankNodeScope::isUsed).toList();
        return used.size() == 1 ? used.get(0) : null;
    }

    private void sortStatements(TermIds ids, StatementRuns runs) throws IOException {
        long busy =
                Math.max(1, spools.stream().filter(spool -> spool.size() > 0).count());
        List<StatementRuns.Writer> writers = new ArrayList<>();
        for (Spool spool : spools) {
            spool.discardTerms();
            writers.add(runs.newWriter(spool.size(), budget / busy, directory));
        }
        inParallel(0, thread -> {
            try (Spool spool = spools.get(thread)) {
                spool.replay(ids, writers.get(thread));
            }
            writers.get(thread).finish();
        });
    }

    private Totals writeAgain(Survivors survivors, Function<Totals, String> header, OutputStream out)
            throws IOException {
        try (StatementSorter second = new StatementSorter(directory, budget, 1, false, progress)) {
            second.newInput().add(survivors);
            return second.write(header, out);
        }
    }

    private Totals writeFile(
            DictionaryWriter dictionary,
            StatementRuns runs,
            long defaultGraph,
            Function<Totals, String> header,
            OutputStream out)
            throws IOException {
        long shared = dictionary.shared().size();
        long objects = shared + dictionary.objects().size();
        long predicates = dictionary.predicates().size();
        long graphs = dictionary.graphs().size();
        try (TriplesWriter triples = new TriplesWriter(predicates, objects, directory);
                GraphMembershipWriter membership = graphs == 0 ? null : new GraphMembershipWriter(graphs, directory)) {
            StatementSplitter splitter = new StatementSplitter(triples, membership);
            runs.merge(splitter);
            runs.close();
            Totals totals = new Totals(
                    splitter.statements,
                    triples.size(),
                    shared + dictionary.subjects().size(),
                    predicates,
                    objects,
                    shared,
                    graphs - defaultGraph);
            HDTFileWriter.write(header.apply(totals), dictionary, triples, membership, out);
            return totals;
        }
    }

    /** Runs the task for each thread from the given one on, and waits for all of them, whatever fails. */
    private void inParallel(int thread, ThreadTask task) throws IOException {
        if (thread == spools.size() - 1) {
            task.run(thread);
            return;
        }
        try (Background<Integer> other = Background.start("hdt-build", () -> {
            task.run(thread);
            return thread;
        })) {
            inParallel(thread + 1, task);
            other.join();
        }
    }

    @Override
    public void close() throws IOException {
        for (Spool spool : spools) {
            spool.close();
        }
    }

    /** One source of statements. */
    interface Input {
        /** Returns a sink for one of the sorter's threads. Two sinks for one thread must not be used at once. */
        StatementSink sink(int thread);

        /** Adds the statements of an HDT file, without a detour through text. */
        void add(EncodedStatements statements) throws IOException;
    }

    private interface ThreadTask {
        void run(int thread) throws IOException;
    }

    /** Splits sorted statements into distinct triples and their graphs. */
    private static final class StatementSplitter implements EncodedStatements.StatementVisitor {
        private final TriplesWriter triples;
        private final @Nullable GraphMembershipWriter membership;
        private long statements;
        private long subject;
        private long predicate;
        private long object;

        StatementSplitter(TriplesWriter triples, @Nullable GraphMembershipWriter membership) {
            this.triples = triples;
            this.membership = membership;
        }

        @Override
        public void visit(long s, long p, long o, long graph) throws IOException {
            if (o != object || p != predicate || s != subject) {
                triples.add(s, p, o);
                subject = s;
                predicate = p;
                object = o;
            }
            if (membership != null) {
                membership.add(triples.size() - 1, graph);
            }
            statements++;
        }
    }
}

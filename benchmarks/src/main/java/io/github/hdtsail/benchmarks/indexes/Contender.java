package io.github.hdtsail.benchmarks.indexes;

import static io.github.hdtsail.index.TripleIndex.ANY;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.benchmarks.workload.Answer;
import io.github.hdtsail.benchmarks.workload.Rdf4jAnswers;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.IndexSettings;
import io.github.hdtsail.index.TripleCursor;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;

/** A file opened with one kind of index, both below the Sail and through it. */
final class Contender implements AutoCloseable {
    private static final int BATCH = 256;

    private final HDTStore store;
    private final Repository repository;
    private final RepositoryConnection connection;

    Contender(Path file, IndexKind kind) {
        store = HDTStore.open(file, IndexSettings.defaults().withKind(kind));
        store.enter();
        repository = new SailRepository(
                new HDTSail(file, HDTSailOptions.builder().indexKind(kind).build()));
        connection = repository.getConnection();
    }

    HDTStore store() {
        return store;
    }

    /** Returns what reads all matches of the nth pattern, as a join does: with a reused cursor, in batches. */
    IntFunction<Answer> patterns(List<Triple> patterns) {
        boolean s = patterns.get(0).subject() != ANY;
        boolean p = patterns.get(0).predicate() != ANY;
        boolean o = patterns.get(0).object() != ANY;
        TripleCursor cursor =
                store.index().cursor(s, p, o, store.index().orders(s, p, o).get(0));
        long[] subjects = new long[BATCH];
        long[] predicates = new long[BATCH];
        long[] objects = new long[BATCH];
        return n -> {
            Triple pattern = patterns.get(n);
            cursor.reset(pattern.subject(), pattern.predicate(), pattern.object());
            long rows = 0;
            long digest = 0;
            int read;
            do {
                read = cursor.read(subjects, predicates, objects, 0, BATCH);
                for (int i = 0; i < read; i++) {
                    digest += (subjects[i] * 31 + predicates[i]) * objects[i];
                }
                rows += read;
            } while (read == BATCH);
            return new Answer(rows, digest);
        };
    }

    /** Returns what plans and evaluates the nth query. Parsing is done here, since it would hide the difference. */
    IntFunction<Answer> queries(List<String> texts) {
        List<TupleQuery> queries =
                texts.stream().map(connection::prepareTupleQuery).toList();
        return n -> Rdf4jAnswers.evaluate(queries.get(n));
    }

    @Override
    public void close() {
        connection.close();
        repository.shutDown();
        store.exit();
        store.close();
    }
}

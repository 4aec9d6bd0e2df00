package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.workload.Answer;
import io.github.hdtsail.benchmarks.workload.Rdf4jAnswers;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.sail.Sail;

/** A Sail, asked through one connection of a {@link SailRepository}. */
final class SailEndpoint implements Endpoint {
    private final SailRepository repository;
    private final RepositoryConnection connection;

    SailEndpoint(Sail sail) {
        repository = new SailRepository(sail);
        connection = repository.getConnection();
    }

    SailEndpoint load(Path ntriples) throws IOException {
        connection.begin(IsolationLevels.NONE);
        connection.add(ntriples.toFile(), RDFFormat.NTRIPLES);
        connection.commit();
        return this;
    }

    @Override
    public Answer answer(String query) {
        TupleQuery prepared = connection.prepareTupleQuery(query);
        prepared.setMaxExecutionTime(LIMIT_SECONDS);
        return Rdf4jAnswers.evaluate(prepared);
    }

    @Override
    public void close() {
        connection.close();
        repository.shutDown();
    }
}

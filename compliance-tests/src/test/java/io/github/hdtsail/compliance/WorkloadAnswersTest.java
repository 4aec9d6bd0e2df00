package io.github.hdtsail.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.benchmarks.workload.Rdf4jAnswers;
import io.github.hdtsail.benchmarks.workload.Workload;
import io.github.hdtsail.index.IndexKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every query of the workloads under {@code hdtsail.workloads} gives its expected rows and digest.
 *
 * <p>{@code hdtsail.workloads.data} lists the data sets that also run without native joins and on k², or is {@code all}.
 * The POM gives tests with this tag a JVM of their own, with the heap {@code hdtsail.workloads.heap}.
 */
@Tag("workload")
@EnabledIfSystemProperty(named = "hdtsail.workloads", matches = ".+")
class WorkloadAnswersTest {
    private static final int TIME_LIMIT_SECONDS = 120;

    private final List<Repository> repositories = new ArrayList<>();

    @TempDir
    Path directory;

    @TestFactory
    List<DynamicTest> withNativeJoins() throws IOException {
        return tests(HDTSailOptions.defaults(), List.of());
    }

    @TestFactory
    List<DynamicTest> withoutNativeJoins() throws IOException {
        return tests(HDTSailOptions.builder().nativeJoins(false).build(), chosenNames());
    }

    @TestFactory
    List<DynamicTest> withK2Index() throws IOException {
        return tests(HDTSailOptions.builder().indexKind(IndexKind.K2).build(), chosenNames());
    }

    private static List<String> chosenNames() {
        String chosen = System.getProperty("hdtsail.workloads.data", "nomisma");
        return chosen.equals("all") ? List.of() : List.of(chosen.split(","));
    }

    private List<DynamicTest> tests(HDTSailOptions options, List<String> names) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Workload workload : Workload.find(Path.of(System.getProperty("hdtsail.workloads")), names)) {
            Repository repository = new SailRepository(new HDTSail(workload.unpack(directory), options));
            repositories.add(repository);
            List<Workload.Query> queries = workload.queries();
            assertThat(queries).as("queries of " + workload.name()).isNotEmpty();
            for (Workload.Query query : queries) {
                String name = workload.name() + " " + query.name();
                tests.add(dynamicTest(name, () -> check(name, repository, query)));
            }
        }
        return tests;
    }

    @AfterEach
    void shutDown() {
        repositories.forEach(Repository::shutDown);
    }

    private static void check(String name, Repository repository, Workload.Query query) {
        try (RepositoryConnection connection = repository.getConnection()) {
            TupleQuery prepared = connection.prepareTupleQuery(query.text());
            prepared.setMaxExecutionTime(TIME_LIMIT_SECONDS);
            assertThat(Rdf4jAnswers.evaluate(prepared)).as(name).isEqualTo(query.expected());
        }
    }
}

package io.github.hdtsail.benchmarks.server;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.benchmarks.workload.Answer;
import io.github.hdtsail.benchmarks.workload.Rdf4jAnswers;
import io.github.hdtsail.benchmarks.workload.Workload;
import io.github.hdtsail.benchmarks.workload.Workload.Query;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;

/**
 * Makes the mixes of small queries. WatDiv's entities are numbered ({@code wsdbm:Topic7}), so one query of a workload
 * gives many.
 */
final class SmallQueries {
    private static final int VARIANTS = 100;
    private static final int MAX_ROWS = 100;

    /** WatDiv's linear, star and snowflake queries, which its own generator also fills with constants. */
    private static final Pattern TEMPLATE = Pattern.compile("basic-[LSF]\\d+");

    private static final Pattern ENTITY = Pattern.compile("(wsdbm:[A-Z][A-Za-z]*)\\d+");

    private SmallQueries() {}

    static List<Query> templates(Workload workload) throws IOException {
        return workload.queries().stream()
                .filter(query -> TEMPLATE.matcher(query.name()).matches())
                .toList();
    }

    /** Returns the templates that are small as they stand: the best case of a server that caches plans. */
    static List<Query> repeated(List<Query> templates) {
        return templates.stream().filter(query -> isSmall(query.expected())).toList();
    }

    private static boolean isSmall(Answer answer) {
        return answer.rows() > 0 && answer.rows() <= MAX_ROWS;
    }

    /** Returns the small variants in a fixed random order, with the answers that the Sail gives without a server. */
    static List<Query> varied(List<Query> templates, Path hdt) {
        SailRepository repository = new SailRepository(new HDTSail(hdt));
        try (RepositoryConnection connection = repository.getConnection()) {
            return varied(templates, text -> Rdf4jAnswers.evaluate(connection.prepareTupleQuery(text)));
        } finally {
            repository.shutDown();
        }
    }

    static List<Query> varied(List<Query> templates, Function<String, Answer> oracle) {
        List<Query> small = new ArrayList<>();
        for (Query template : templates) {
            if (!oracle.apply(template.text()).equals(template.expected())) {
                throw new IllegalStateException("The Sail's answer to " + template.name() + " is wrong");
            }
            Matcher entity = ENTITY.matcher(template.text());
            int variants = entity.find() ? VARIANTS : 1;
            for (int number = 0; number < variants; number++) {
                String text = entity.replaceFirst("$1\\" + number);
                Answer answer = oracle.apply(text);
                if (isSmall(answer)) {
                    small.add(new Query(template.name() + " with " + number, text, answer));
                }
            }
        }
        Collections.shuffle(small, new Random(1));
        return small;
    }
}

package io.github.hdtsail.benchmarks.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.benchmarks.workload.Answer;
import io.github.hdtsail.benchmarks.workload.Workload.Query;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmallQueriesTest {
    private static final String TEXT = "wsdbm:City%s wsdbm:likes wsdbm:Product0";

    /** City number n has 2n rows. */
    private static Answer answer(String text) {
        return new Answer(2 * Long.parseLong(text.replaceAll(".*City(\\d+).*", "$1")), 0);
    }

    @Test
    void variesTheFirstEntityAndKeepsSmallAnswers() {
        Query template = new Query("basic-L2", TEXT.formatted(70), new Answer(140, 0));
        assertThat(SmallQueries.varied(List.of(template), SmallQueriesTest::answer))
                .extracting(Query::text)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 50).mapToObj(TEXT::formatted).toList());
    }

    @Test
    void refusesAnOracleThatGetsATemplateWrong() {
        Query template = new Query("basic-L2", TEXT.formatted(70), new Answer(1, 0));
        assertThatThrownBy(() -> SmallQueries.varied(List.of(template), SmallQueriesTest::answer))
                .hasMessageContaining("basic-L2");
    }
}

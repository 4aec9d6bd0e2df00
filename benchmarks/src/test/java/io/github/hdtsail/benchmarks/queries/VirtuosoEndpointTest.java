package io.github.hdtsail.benchmarks.queries;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.benchmarks.workload.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;

class VirtuosoEndpointTest {
    @Test
    void readsQuotesUnboundCellsAndBlankNodes() {
        String csv = "\"a\",\"b\"\n\"say \"\"hi\"\",\nthen go\",5\n,\"nodeID://b1\"\r\n\"\",\"\"\"\"\n";
        assertThat(VirtuosoEndpoint.parseCsv(csv))
                .isEqualTo(Answer.EMPTY
                        .plusRow(List.of("say \"hi\",\nthen go", "5"))
                        .plusRow(List.of(Answer.UNBOUND, Answer.BLANK_NODE))
                        .plusRow(List.of("", "\"")));
    }
}

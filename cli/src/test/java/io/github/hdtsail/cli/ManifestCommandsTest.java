package io.github.hdtsail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.build.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestCommandsTest {
    private static final List<String> LINES = List.of("<x:a> <x:p> _:link .", "_:link <x:q> <x:b> .");

    private Path manifest;

    @BeforeEach
    void writeShards(@TempDir Path folder) throws IOException {
        List<Manifest.Shard> shards = new ArrayList<>();
        for (String line : LINES) {
            String name = "data-" + shards.size() + ".hdt";
            Run.hdt("build", Files.writeString(folder.resolve("in.nt"), line), "-o", folder.resolve(name))
                    .output();
            shards.add(new Manifest.Shard(name, 1, Files.size(folder.resolve(name))));
        }
        manifest = Files.writeString(folder.resolve("data.void.ttl"), Manifest.text(shards));
    }

    @Test
    void searchingCommandsSeeOneDataSet() {
        assertThat(Run.hdt("query", manifest, "-q", "SELECT ?o { <x:a> <x:p>/<x:q> ?o }")
                        .lines())
                .containsExactly("?o", "<x:b>");
        assertThat(Run.hdt("search", manifest, "?", "?", "?").lines()).hasSameElementsAs(LINES);
        assertThat(Run.hdt("terms", manifest, "--role", "predicate").lines()).containsExactly("<x:p>", "<x:q>");
        assertThat(Run.hdt("info", manifest).output()).containsPattern("Triples +2\n");
        assertThat(Run.hdt("index", manifest, "--force").err()).contains("ready");
    }

    @Test
    void theOthersReadEachShard() {
        assertThat(Run.hdt("dump", manifest).lines()).isEqualTo(LINES);
        assertThat(Run.hdt("header", manifest).lines())
                .filteredOn(line -> line.contains("void#triples"))
                .hasSize(2);
        assertThat(Run.hdt("verify", manifest).err()).contains("data-0.hdt: OK", "data-1.hdt: OK");
    }
}

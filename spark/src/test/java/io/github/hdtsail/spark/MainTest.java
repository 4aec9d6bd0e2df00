package io.github.hdtsail.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    static SparkConf localConf() {
        return new SparkConf()
                .setMaster("local[2]")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1");
    }

    private List<String> run(int exitCode, String arguments) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String[] args = Stream.of(arguments.split(" "))
                .map(argument -> argument.contains(".") ? folder + "/" + argument : argument)
                .toArray(String[]::new);
        assertThat(Main.run(args, localConf(), new PrintStream(messages, true, UTF_8)))
                .as("%s", messages)
                .isEqualTo(exitCode);
        return messages.toString(UTF_8).replace(folder + "/", "").lines().toList();
    }

    @Test
    void reportsWhatItSkippedAndWrote() throws IOException {
        Files.writeString(folder.resolve("in.nt"), "<x:s> <x:p> <x:o> .\nbad\n");
        List<String> messages = run(0, "*.nt -o out.hdt --lenient --shards 2");
        assertThat(messages.get(0)).isEqualTo("skipped: in.nt: line 2: expected a subject, but found 'bad'");
        assertThat(messages.get(1)).startsWith("out.void.ttl: 1 triples, 1 skipped,");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.nt", "out-0.hdt", "out-1.hdt", "out.void.ttl");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | in.nt | Missing required option",
                "2 | in.nt -o out.hdt --shards 0 | --shards must be from 1 to 4096",
                "1 | missing.nt -o out.hdt | missing.nt: no such file",
                "1 | in.ttl -o out.hdt | in.ttl: only N-Triples and N-Quads",
                "1 | in.nt -o in.nt | in.nt: the output would replace an input",
                "1 | in.nt -o out.hdt | in.nt: line 1: expected a subject"
            })
    void refusesInOneLine(int exitCode, String arguments, String message) throws IOException {
        Files.writeString(folder.resolve("in.nt"), "bad");
        Files.writeString(folder.resolve("in.ttl"), "");
        assertThat(run(exitCode, arguments)).singleElement().asString().startsWith("hdt-spark: " + message);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.nt", "in.ttl");
    }
}

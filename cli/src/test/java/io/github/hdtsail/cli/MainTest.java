package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path folder;

    /** Splits a command at its spaces and puts the file after its name. */
    private static String[] arguments(String command, Path file) {
        List<String> args = new ArrayList<>(List.of(command.split(" ")));
        args.add(1, file.toString());
        return args.toArray(String[]::new);
    }

    @Test
    void helpCompletionAndTheManualCoverEveryCommandAndOption() throws IOException {
        String help = Run.hdt("--help").output();
        String completion = Run.hdt("completion").output();
        String manual = Files.readString(Path.of("../docs/cli.md"));
        Main.parser().getSubcommands().forEach((name, command) -> {
            assertThat(help).contains("  " + name + " ");
            assertThat(completion).contains("_picocli_hdt_" + name.replace("-", ""));
            assertThat(manual).contains("hdt " + name);
            String usage = Run.hdt(name, "--help").output();
            command.getCommandSpec()
                    .options()
                    .forEach(option -> assertThat(List.of(usage, completion, manual))
                            .allMatch(text -> text.contains(option.longestName()), "has " + option.longestName()));
        });
        assertThat(Run.hdt("--version").output()).startsWith("hdt ");
    }

    @Test
    void badUsageIsExitCode2() {
        assertThat(Run.hdt("qeury").error(2)).contains("qeury", "hdt --help");
        assertThat(Run.hdt("dump").error(2)).contains("FILE", "hdt dump --help");
        assertThat(Run.hdt("info", "x.hdt", "--jsno").error(2)).contains("Did you mean '--json'?");
        assertThat(Run.hdt().exitCode()).isEqualTo(2);
        assertThat(Run.hdt().err()).startsWith("Usage: hdt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"query -q ASK{}", "search ? ? ?", "dump", "info", "header", "index", "verify"})
    void eachKindOfWrongFileHasItsOwnMessage(String command) throws IOException {
        byte[] whole = Files.readAllBytes(Sample.writeTo(folder));
        Map<Path, String> causes = Map.of(
                folder.resolve("a.hdt"), "no such file",
                Files.createDirectory(folder.resolve("b.hdt")), "folder",
                Files.writeString(folder.resolve("c.hdt"), "@prefix : <http://x/> .\n:a :b :c .\n"), "Turtle",
                Files.writeString(folder.resolve("d.hdt"), "version https://git-lfs.github.com/spec/v1\n"), "LFS",
                Files.write(folder.resolve("e.hdt"), Arrays.copyOf(whole, 150)), "cut");
        causes.forEach((file, cause) -> assertThat(
                        Run.hdt((Object[]) arguments(command, file)).error(1))
                .contains(file.toString(), cause));
    }

    @Test
    void onlyVerboseShowsAStackTrace() {
        assertThat(Run.hdt("dump", "absent.hdt").error(1)).doesNotContain(" at ");
        assertThat(Run.hdt("dump", "absent.hdt", "--verbose").err()).contains("at io.github.hdtsail.");
    }

    @Test
    void messagesEscapeControlCharacters() {
        assertThat(Run.hdt("dump", "a.hdt", "--\u001B[2J\n").error(2)).contains("--\\u001B[2J\\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dump",
                "search ? ? ?",
                "query -q SELECT*{?s?p?o}",
                "query -q SELECT*{?s?p?o} --format json",
                "query -q DESCRIBE<http://x/a> --format turtle"
            })
    void aClosedPipeEndsQuietlyButAFullDiskDoesNot(String command) throws IOException {
        String[] args = arguments(command, Sample.writeTo(folder));
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertThat(runInto(closed, args)).isEqualTo(new Run(0, "", ""));
        }
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThat(runInto(full, args).error(1)).contains("cannot write the output: No space left on device");
    }

    private static Run runInto(OutputStream out, String[] args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Main.run(Streams.of(InputStream.nullInputStream(), out, err, ""), args);
        return new Run(exitCode, "", err.toString(UTF_8));
    }

    @Test
    void theLaunchersTrainingRunSucceeds() {
        new StartupTraining("../examples/solar-system.hdt", folder.toString()).train();
        assertThat(folder).isDirectoryContaining("glob:**.foq");
    }
}

package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./hdt} in a copy of the project's layout, with scripts standing in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(30)
class LauncherTest {
    @TempDir
    Path folder;

    private Path project;
    private Path jar;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = folder.toRealPath().resolve("my project");
        jar = project.resolve("cli/target/hdt.jar");
        for (String module : List.of("succinct", "sail-hdt", "compressors", "cli")) {
            Files.createDirectories(project.resolve(module + "/src/main"));
            Files.createFile(project.resolve(module + "/pom.xml"));
        }
        Files.createFile(project.resolve("pom.xml"));
        Files.copy(Path.of("../hdt"), project.resolve("hdt"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectories(folder.resolve("my tools/bin"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/hdt"));
        tool("java", "printf '%s\\n' \"$@\"; cat");
        tool("mvn", "cat; echo noise; echo build >> builds; echo jar > cli/target/hdt.jar");
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("my tools/bin/" + name), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Process start() throws IOException {
        ProcessBuilder launcher = new ProcessBuilder(folder.resolve("link").toString(), "two words", "*")
                .directory(folder.resolve("my tools").toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("input"), "the query").toFile());
        launcher.environment().put("JAVA_HOME", folder.resolve("my tools").toString());
        launcher.environment().put("JAVA_OPTS", "-Xmx1g -ea");
        launcher.environment().put("PATH", folder.resolve("my tools/bin") + File.pathSeparator + System.getenv("PATH"));
        return launcher.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(project.resolve("builds")).size();
    }

    @Test
    void passesArgumentsAndInputOnAndKeepsTheBuildOutOfTheOutput() throws Exception {
        assertThat(finish(start()).lines())
                .doesNotContain("noise")
                .endsWith("-Xmx1g", "-ea", "-cp", jar.toString(), Main.class.getName(), "two words", "*", "the query");
    }

    @Test
    void buildsOnlyWhenTheJarIsMissingOrStale() throws Exception {
        finish(start()).output();
        assertThat(finish(start()).err()).isEmpty();
        assertThat(builds()).isEqualTo(1);
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        finish(start()).output();
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void twoAtOnceShareOneBuild() throws Exception {
        tool("mvn", "sleep 0.3; echo build >> builds; echo jar > cli/target/hdt.jar");
        Process first = start();
        finish(start()).output();
        finish(first).output();
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void theJarOfAKilledBuildIsNotTrusted() throws Exception {
        finish(start()).output();
        Files.createSymbolicLink(jar.resolveSibling("hdt.lock"), Path.of(String.valueOf(Integer.MAX_VALUE)));
        finish(start()).output();
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aFailedBuildShowsItsLogAndLeavesNoJar() throws Exception {
        tool("mvn", "echo half > cli/target/hdt.jar; echo no compiler; exit 1");
        Run run = finish(start());
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("no compiler", "the build failed");
        assertThat(jar).doesNotExist();
    }
}

package io.github.hdtsail.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.format.ProgressListener;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A JVM that opens files on request. It is started once, so that several can then begin at the same moment. */
final class OpeningProcess {
    private final Process process;
    private final PrintStream requests;
    private final BufferedReader answers;

    OpeningProcess() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Xmx128m",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OpeningProcess.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = new PrintStream(process.getOutputStream(), true, UTF_8);
        answers = process.inputReader(UTF_8);
    }

    /** Sends {@code ready}, {@code count FILE TIMES} or {@code open CACHE INDEX_FOLDER FILE...}. */
    void ask(Object... words) {
        requests.println(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining("\t")));
    }

    String answer() throws IOException {
        return answers.readLine();
    }

    void stop() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            List<String> words = List.of(line.split("\t", -1));
            try {
                System.out.println(
                        switch (words.get(0)) {
                            case "open" -> open(words);
                            case "count" -> count(Path.of(words.get(1)), Integer.parseInt(words.get(2)));
                            default -> "ready";
                        });
            } catch (IOException | RuntimeException e) {
                System.out.println(e);
            }
        }
    }

    /** Returns the number of triples, and then what this process had to make. */
    private static String open(List<String> words) {
        List<String> made = Collections.synchronizedList(new ArrayList<>());
        ProgressListener listener = (phase, done, total) -> {
            String product =
                    switch (phase) {
                        case "unpacking" -> "unpacked";
                        case "merging statements" -> "copy";
                        case "writing the index" -> "index";
                        default -> "";
                    };
            if (!product.isEmpty() && !made.contains(product)) {
                made.add(product);
                linger();
            }
        };
        IndexSettings settings = IndexSettings.defaults()
                .withCacheDirectory(Path.of(words.get(1)))
                .withIndexDirectory(words.get(2).isEmpty() ? null : Path.of(words.get(2)))
                .withProgress(listener);
        List<Path> files = words.stream().skip(3).map(Path::of).toList();
        try (HDTStore store = new FileSet(files, false, settings).open()) {
            return (CacheTest.count(store) + " " + String.join(" ", made)).strip();
        }
    }

    /** Makes each step last long enough for the other processes to run into it. */
    private static void linger() {
        try {
            Thread.sleep(40);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Adds to the number in a file in a way that loses updates, unless the lock keeps others out. */
    private static String count(Path file, int times) throws IOException {
        for (int done = 0; done < times; ) {
            try (BuildLock lock = BuildLock.tryAcquire(file)) {
                if (lock != null) {
                    Files.writeString(file, Integer.toString(Integer.parseInt(Files.readString(file)) + 1));
                    done++;
                }
            }
        }
        return "counted";
    }
}

package io.github.hdtsail.benchmarks.server;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The heap that a JVM's collections left, from {@code -Xlog:gc} with the decorator {@code timemillis}.
 *
 * @param pauses the collections, in order
 */
record GcLog(List<Pause> pauses) {
    private static final Pattern PAUSE = Pattern.compile("\\[(\\d+)ms\\].* Pause .*\\d+M->(\\d+)M\\(");

    record Pause(long epochMillis, int megabytesLeft) {}

    static GcLog parse(List<String> lines) {
        return new GcLog(lines.stream()
                .map(PAUSE::matcher)
                .filter(Matcher::find)
                .map(line -> new Pause(Long.parseLong(line.group(1)), Integer.parseInt(line.group(2))))
                .toList());
    }

    int last() {
        return pauses.get(pauses.size() - 1).megabytesLeft();
    }

    /**
     * Returns the least that a collection left in each of equal parts of a time span. The least, because most
     * collections leave old garbage and the rows of running queries, while a leak raises all of them.
     */
    List<OptionalInt> floors(long startMillis, long millis, int parts) {
        return IntStream.range(0, parts)
                .mapToObj(part -> pauses.stream()
                        .filter(pause -> Math.floorDiv((pause.epochMillis() - startMillis) * parts, millis) == part)
                        .mapToInt(Pause::megabytesLeft)
                        .min())
                .toList();
    }
}

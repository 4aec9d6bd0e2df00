package io.github.hdtsail.build;

import io.github.hdtsail.format.HeapLimit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Opens the reader of N-Triples and N-Quads to tests in other packages. */
public final class ParsedLines {
    private ParsedLines() {}

    /** Returns the statements in their stored form, and the number of each line that was refused. */
    public static List<String> read(byte[] text, boolean quads, int blockSize, List<Integer> refusedLines)
            throws IOException {
        List<String> statements = new ArrayList<>();
        LineBlocks blocks = new LineBlocks(new ByteArrayInputStream(text), blockSize, HeapLimit.TERM);
        Problems problems = new Problems(true, problem -> refusedLines.add(lineOf(problem)));
        new NQuadsReader("in", blocks, () -> new NQuadsLineParser(quads, null), problems)
                .read(1, thread -> (s, p, o, g) -> statements.add(s + " " + p + " " + o + " " + g));
        return statements;
    }

    private static int lineOf(String problem) {
        int start = "in: line ".length();
        return Integer.parseInt(problem, start, problem.indexOf(':', start), 10);
    }
}

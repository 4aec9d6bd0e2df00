package io.github.hdtsail.benchmarks.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.zip.CRC32;

/**
 * A query's result, reduced to what any engine can be compared on.
 *
 * @param rows the number of rows
 * @param digest the sum of the rows' CRC-32s, so their order does not matter
 */
public record Answer(long rows, long digest) {
    /** The answer without rows. */
    public static final Answer EMPTY = new Answer(0, 0);

    /** The cell of an unbound variable. */
    public static final String UNBOUND = "";

    /** The cell of any blank node, since labels differ between engines. */
    public static final String BLANK_NODE = "_:";

    /** Returns this answer with one more row, given as its values' text in projection order. */
    public Answer plusRow(List<String> cells) {
        CRC32 crc = new CRC32();
        crc.update(String.join("\t", cells).getBytes(UTF_8));
        return new Answer(rows + 1, digest + crc.getValue());
    }
}

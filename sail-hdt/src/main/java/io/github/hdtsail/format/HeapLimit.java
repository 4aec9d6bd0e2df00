package io.github.hdtsail.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * A limit on something that is held whole in memory, and so grows with the Java heap.
 *
 * @param bytes the most that is allowed
 * @param rule how that follows from the heap, for messages
 */
@InternalUseOnly
public record HeapLimit(int bytes, String rule) {
    private static final int MIB = 1 << 20;

    /** A term, or a line of N-Triples. Two copies must fit beside the half of the heap that a build sorts in. */
    public static final HeapLimit TERM = share(7, 256);

    /** What parsers hold many times over, and in UTF-16: an IRI, a name, a comment, a tag of XML. */
    public static final HeapLimit TOKEN = share(56, 32);

    /** Returns one of so many parts of the heap, up to a maximum in MiB. */
    public static HeapLimit share(int parts, int maxMebibytes) {
        long max = (long) maxMebibytes * MIB;
        long share = Runtime.getRuntime().maxMemory() / parts;
        return share >= max
                ? new HeapLimit((int) max, "")
                : new HeapLimit((int) share, ", which is 1/" + parts + " of the Java heap (-Xmx)");
    }

    /** Says that something, such as "the line", is too long. */
    public String exceededBy(String what) {
        return what + " is longer than " + this;
    }

    @Override
    public String toString() {
        BigDecimal mebibytes = BigDecimal.valueOf((double) bytes / MIB).setScale(1, RoundingMode.DOWN);
        return "the limit of " + mebibytes.stripTrailingZeros().toPlainString() + " MiB" + rule;
    }
}

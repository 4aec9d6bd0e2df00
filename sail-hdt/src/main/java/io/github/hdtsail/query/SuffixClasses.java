package io.github.hdtsail.query;

import io.github.hdtsail.format.NodeReader;
import io.github.hdtsail.format.Terms;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Maps each literal to the first one seen with the same language or datatype. An expression that reads a variable only
 * through LANG or DATATYPE has one result for all of those, so they need not become values. For one thread.
 */
final class SuffixClasses {
    private static final int MAX_CLASSES = 1 << 12;

    private final TermSpace space;
    private final NodeReader reader;

    /** Language tags mostly fit in a word, and are then their own key. */
    private final KeyTable shortSuffixes;

    private long[] ofShortSuffix = new long[Batch.MIN_ROWS];
    private final Map<Bytes, Long> ofLongSuffix = new HashMap<>();
    private final Bytes probe = new Bytes();

    SuffixClasses(NodeReader reader, Execution execution) {
        this.reader = reader;
        space = execution.space;
        shortSuffixes = new KeyTable(1, execution, "language tags");
    }

    /** Returns the term that stands for this one. Any but a literal of the store stands for itself. */
    long representative(long id) {
        if (id == TermSpace.UNBOUND
                || id > space.nodeCount()
                || shortSuffixes.size() + ofLongSuffix.size() > MAX_CLASSES) {
            return id;
        }
        Bytes term = reader.read(id);
        if (!Terms.isLiteral(term)) {
            return id;
        }
        int start = Terms.closingQuote(term) + 1;
        int length = term.length() - start;
        if (length > Long.BYTES) {
            Long known = ofLongSuffix.get(probe.setLength(0).append(term.array(), start, length));
            if (known == null) {
                ofLongSuffix.put(probe.copy(), id);
            }
            return known == null ? id : known;
        }
        int known = shortSuffixes.size();
        int number = shortSuffixes.add(Words.get(term.array(), start) & Words.lowMask(length * Byte.SIZE));
        if (number == known) {
            ofShortSuffix = known < ofShortSuffix.length ? ofShortSuffix : Arrays.copyOf(ofShortSuffix, 2 * known);
            ofShortSuffix[number] = id;
        }
        return ofShortSuffix[number];
    }
}

package io.github.hdtsail.spark;

import io.github.hdtsail.build.Flaw;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What reading some lines has found, apart from the statements. Those of consecutive lines add up. */
final class Survey implements Serializable {
    static final int MAX_EXAMPLES = 20;

    private static final long serialVersionUID = 1L;

    final BitSet shardsWithDefaultGraph = new BitSet();
    final BitSet shardsWithNamedGraphs = new BitSet();

    /** The first of the skipped lines. */
    final List<Flaw> examples = new ArrayList<>();

    long lineEnds;
    long statements;
    long termBytes;
    long skipped;
    boolean hasBlankNodes;

    @Nullable
    Flaw failure;

    void skip(Flaw flaw) {
        skipped++;
        if (examples.size() < MAX_EXAMPLES) {
            examples.add(flaw);
        }
    }

    void add(Survey later) {
        shardsWithDefaultGraph.or(later.shardsWithDefaultGraph);
        shardsWithNamedGraphs.or(later.shardsWithNamedGraphs);
        later.examples.stream().limit(MAX_EXAMPLES - examples.size()).forEach(examples::add);
        lineEnds += later.lineEnds;
        statements += later.statements;
        termBytes += later.termBytes;
        skipped += later.skipped;
        hasBlankNodes |= later.hasBlankNodes;
        failure = failure != null ? failure : later.failure;
    }
}

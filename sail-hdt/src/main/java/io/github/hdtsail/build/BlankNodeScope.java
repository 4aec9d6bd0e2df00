package io.github.hdtsail.build;

import io.github.hdtsail.format.Terms;
import io.github.hdtsail.succinct.Bytes;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Keeps one input's blank nodes apart from the others', by a prefix on their labels. If no other input has any, the
 * prefix is taken off again at the end, which does not change their order.
 */
@InternalUseOnly
public final class BlankNodeScope {
    private static final int LABEL_START = "_:".length();

    private final Bytes prefix;
    private volatile boolean used;

    public BlankNodeScope(int input) {
        prefix = Bytes.of("_:i" + input + "_");
    }

    /** Returns the term itself, or for a blank node the scratch with its prefixed form. */
    public Bytes apply(Bytes term, Bytes scratch) {
        if (!Terms.isBlank(term)) {
            return term;
        }
        if (!used) {
            used = true;
        }
        return scratch.set(prefix).append(term.array(), LABEL_START, term.length() - LABEL_START);
    }

    /** Undoes {@link #apply}, in the same way. */
    Bytes remove(Bytes term, Bytes scratch) {
        if (!Terms.isBlank(term)) {
            return term;
        }
        return scratch.setLength(0)
                .append(term.array(), 0, LABEL_START)
                .append(term.array(), prefix.length(), term.length() - prefix.length());
    }

    boolean isUsed() {
        return used;
    }
}

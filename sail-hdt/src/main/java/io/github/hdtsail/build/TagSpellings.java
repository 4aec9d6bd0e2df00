package io.github.hdtsail.build;

import io.github.hdtsail.format.Terms;
import io.github.hdtsail.succinct.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Finds, among literals that arrive in order, those that differ from an earlier one only in the case of their language
 * tag. The all-lower-case spelling comes last, so only the others are remembered, and only while literals with their
 * text can still follow.
 */
@InternalUseOnly
public final class TagSpellings {
    /** Each text is a prefix of the next: the text {@code a"@en} sorts among the tags of the text {@code a}. */
    private final List<Text> open = new ArrayList<>();

    /** Returns the ID of an earlier spelling of the literal; failing that, {@code newId}, which it must then get. */
    public long resolve(Bytes literal, long newId) {
        while (!open.isEmpty() && !literal.startsWith(open.get(open.size() - 1).throughAtSign)) {
            open.remove(open.size() - 1);
        }
        int suffix = Terms.closingQuote(literal) + 1;
        if (!Terms.hasTag(literal, suffix)) {
            return newId;
        }
        boolean known =
                !open.isEmpty() && open.get(open.size() - 1).throughAtSign.length() == suffix + 1;
        if (!known) {
            if (Terms.hasCommonSpelling(literal)) {
                return newId;
            }
            open.add(new Text(literal.copy().setLength(suffix + 1)));
        }
        String tag = literal.toString(suffix, literal.length()).toLowerCase(Locale.ROOT);
        return open.get(open.size() - 1).idsByTag.computeIfAbsent(tag, unseen -> newId);
    }

    private static final class Text {
        final Bytes throughAtSign;
        final Map<String, Long> idsByTag = new HashMap<>();

        Text(Bytes throughAtSign) {
            this.throughAtSign = throughAtSign;
        }
    }
}

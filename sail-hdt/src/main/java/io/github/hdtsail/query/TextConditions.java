package io.github.hdtsail.query;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.RequiredText;
import io.github.hdtsail.format.TermSearch;
import java.util.regex.PatternSyntaxException;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.vocabulary.FN;
import org.eclipse.rdf4j.query.algebra.FunctionCall;
import org.eclipse.rdf4j.query.algebra.Regex;
import org.eclipse.rdf4j.query.algebra.Str;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.jspecify.annotations.Nullable;

/**
 * Finds the search of the dictionary that STRSTARTS, STRENDS, CONTAINS or REGEX implies. It looks at text alone: types,
 * tags and errors are left to the filter. So is a regular expression itself, which could take very long on a term that
 * the query never reaches.
 */
final class TextConditions {
    private final Block block;
    private final Scope scope;
    private final Dictionary dictionary;
    private final ExpressionTranslator expressions;

    TextConditions(Block block, Scope scope, Dictionary dictionary, ExpressionTranslator expressions) {
        this.block = block;
        this.scope = scope;
        this.dictionary = dictionary;
        this.expressions = expressions;
    }

    /** Returns a node that every row of the block that passes the condition joins with exactly once, or null. */
    @Nullable
    Node implied(ValueExpr condition) {
        if (condition instanceof Regex regex) {
            return matches(regex.getArg(), search(regex));
        }
        return condition instanceof FunctionCall call && call.getArgs().size() == 2
                ? matches(call.getArgs().get(0), search(call))
                : null;
    }

    private @Nullable TermSearch search(FunctionCall call) {
        String text = text(call.getArgs().get(1));
        // RDF4J's functions can match half of a surrogate pair.
        if (text == null || text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            return null;
        } else if (call.getURI().equals(FN.STARTS_WITH.stringValue())) {
            return TermSearch.prefix(text);
        } else if (call.getURI().equals(FN.ENDS_WITH.stringValue())) {
            return TermSearch.suffix(text);
        }
        return call.getURI().equals(FN.CONTAINS.stringValue()) ? TermSearch.contains(text) : null;
    }

    private @Nullable TermSearch search(Regex regex) {
        String pattern = text(regex.getPatternArg());
        String flags = regex.getFlagsArg() == null ? "" : text(regex.getFlagsArg());
        if (pattern == null
                || pattern.length() > Regexes.MAX_LENGTH
                || flags == null
                || !flags.chars().allMatch(flag -> "smiq".indexOf(flag) >= 0)) {
            return null;
        }
        try {
            TermSearch search =
                    flags.contains("q") ? TermSearch.contains(pattern) : RequiredText.of(pattern, flags.contains("m"));
            return flags.contains("i") ? search.ignoringCase() : search;
        } catch (PatternSyntaxException leftForTheFilterToReport) {
            return null;
        }
    }

    private @Nullable String text(ValueExpr expr) {
        return expressions.constant(expr) instanceof Literal literal ? literal.getLabel() : null;
    }

    private @Nullable Node matches(ValueExpr operand, @Nullable TermSearch search) {
        ValueExpr term = operand instanceof Str str ? str.getArg() : operand;
        if (search == null || !(term instanceof Var variable) || expressions.constant(term) != null) {
            return null;
        }
        int slot = scope.slot(variable);
        boolean subject = isAt(Pattern.SUBJECT, slot);
        if (!subject && !isAt(Pattern.OBJECT, slot)) {
            return null;
        }
        TermSearch inRole = search.inRole(subject ? TermSearch.Role.SUBJECT : TermSearch.Role.OBJECT);
        return new TextMatches(slot, operand instanceof Str ? inRole : inRole.literals(), dictionary);
    }

    private boolean isAt(int position, int slot) {
        return block.parts.stream().anyMatch(part -> part instanceof Pattern other && other.slots[position] == slot);
    }
}

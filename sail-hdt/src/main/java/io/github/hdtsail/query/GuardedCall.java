package io.github.hdtsail.query;

import java.util.Optional;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.BooleanLiteral;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.eclipse.rdf4j.query.algebra.evaluation.function.Function;
import org.eclipse.rdf4j.query.algebra.evaluation.function.string.Concat;
import org.eclipse.rdf4j.query.algebra.evaluation.function.string.Contains;
import org.eclipse.rdf4j.query.algebra.evaluation.function.string.EncodeForUri;
import org.eclipse.rdf4j.query.algebra.evaluation.function.string.Replace;
import org.eclipse.rdf4j.query.algebra.evaluation.function.string.StrAfter;
import org.eclipse.rdf4j.query.algebra.evaluation.function.string.StrBefore;
import org.eclipse.rdf4j.query.algebra.evaluation.util.QueryEvaluationUtility;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;

/** One call of one of RDF4J's functions, kept within the query's limits of time and memory. Thread-safe. */
final class GuardedCall implements QueryValueEvaluationStep {
    /** A search that compares up to this many characters is over within milliseconds. */
    private static final long MAX_UNWATCHED_COMPARISONS = 1 << 26;

    /** A percent sign and two digits for each of three bytes. */
    private static final int MAX_ENCODED_LENGTH = 9;

    private final Function function;
    private final QueryValueEvaluationStep[] arguments;
    private final TripleSource source;
    private final QueryGuard guard;
    private final LongestText room;
    private final Regexes regexes;
    private final boolean searches;
    private final boolean castsExactly;

    GuardedCall(
            Function function,
            QueryValueEvaluationStep[] arguments,
            TripleSource source,
            QueryGuard guard,
            QueryMemory memory) {
        this.function = function;
        this.arguments = arguments;
        this.source = source;
        this.guard = guard;
        room = new LongestText(memory);
        regexes = new Regexes(guard);
        searches = function instanceof Contains || function instanceof StrBefore || function instanceof StrAfter;
        String name = function.getURI();
        castsExactly = name.startsWith(XSD.NAMESPACE) && !name.endsWith("#double") && !name.endsWith("#float");
    }

    /** Returns the call's result as a constant if it is one, and otherwise the call. */
    QueryValueEvaluationStep folded() {
        boolean constant = !function.mustReturnDifferentResult();
        for (QueryValueEvaluationStep argument : arguments) {
            constant &= argument.isConstant();
        }
        try {
            return constant ? new ConstantQueryValueEvaluationStep(evaluate(EmptyBindingSet.getInstance())) : this;
        } catch (QueryEvaluationException e) {
            return new Fail(e.getMessage());
        }
    }

    @Override
    public Value evaluate(BindingSet bindings) {
        Value[] values = new Value[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = ValueLimits.operand(arguments[i].evaluate(bindings), castsExactly);
        }
        guard.check();
        Value result = ValueLimits.checked(call(values));
        if (result instanceof Literal literal) {
            room.admit(literal.getLabel().length());
        }
        return result;
    }

    private Value call(Value[] values) {
        if (function instanceof Replace) {
            return regexes.replace(values, room);
        } else if (function instanceof Concat || function instanceof EncodeForUri) {
            long length = 0;
            for (Value value : values) {
                length += value instanceof Literal literal ? literal.getLabel().length() : 0;
            }
            room.admit(function instanceof Concat ? length : length * MAX_ENCODED_LENGTH);
        } else if (searches
                && values.length == 2
                && values[0] instanceof Literal text
                && values[1] instanceof Literal part
                && (long) text.getLabel().length() * part.getLabel().length() > MAX_UNWATCHED_COMPARISONS
                && QueryEvaluationUtility.compatibleArguments(text, part)) {
            return search(text, part);
        }
        return function.evaluate(source, values);
    }

    /** CONTAINS, STRBEFORE or STRAFTER, for a part that is not empty. */
    private Value search(Literal text, Literal part) {
        String whole = text.getLabel();
        String needle = part.getLabel();
        int last = whole.length() - needle.length();
        char first = needle.charAt(0);
        for (int at = whole.indexOf(first); at >= 0 && at <= last; at = whole.indexOf(first, at + 1)) {
            guard.check();
            if (whole.startsWith(needle, at)) {
                return function instanceof Contains
                        ? BooleanLiteral.TRUE
                        : relabelled(
                                text,
                                function instanceof StrBefore
                                        ? whole.substring(0, at)
                                        : whole.substring(at + needle.length()));
            }
        }
        return function.evaluate(source, relabelled(text, ""), part);
    }

    /** Returns a string literal with the language of another. */
    static Literal relabelled(Literal original, String label) {
        ValueFactory values = SimpleValueFactory.getInstance();
        Optional<String> language = original.getLanguage();
        return language.isPresent() ? values.createLiteral(label, language.get()) : values.createLiteral(label);
    }
}

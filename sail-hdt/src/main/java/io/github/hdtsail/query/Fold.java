package io.github.hdtsail.query;

import org.eclipse.rdf4j.common.transaction.QueryEvaluationMode;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.algebra.MathExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.ValueExprEvaluationException;
import org.eclipse.rdf4j.query.algebra.evaluation.util.MathUtil;
import org.eclipse.rdf4j.query.algebra.evaluation.util.ValueComparator;
import org.jspecify.annotations.Nullable;

/** The running result of one aggregate in one group. Arithmetic and order are RDF4J's. */
abstract class Fold {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

    /** Adds a value that occurs so many times. */
    abstract void add(Value value, long times);

    /** Adds what a fold of the same aggregate has. */
    abstract void absorb(Fold other);

    /** Returns the result, or null for an error or no value. */
    abstract @Nullable Value result();

    static Fold of(Aggregate aggregate, Execution execution) {
        return switch (aggregate.kind()) {
            case MIN -> new Extreme(-1, execution);
            case MAX -> new Extreme(1, execution);
            case SAMPLE -> new Extreme(0, execution);
            case GROUP_CONCAT -> new Concatenation(aggregate.separator(), execution);
            default -> new Total(aggregate.kind() == Aggregate.Kind.AVG);
        };
    }

    static Literal integer(long value) {
        return VALUES.createLiteral(Long.toString(value), CoreDatatype.XSD.INTEGER);
    }

    /** SUM and AVG. Small integers are added as longs. */
    private static final class Total extends Fold {
        private static final int MAX_SMALL_DIGITS = 9;
        private static final long MAX_SMALL = 1L << 61;

        private final boolean average;
        private long small;
        private @Nullable Literal rest;
        private long count;
        private boolean failed;

        Total(boolean average) {
            this.average = average;
        }

        @Override
        void add(Value value, long times) {
            count = Batch.plus(count, times);
            CoreDatatype.XSD type =
                    value instanceof Literal literal ? literal.getCoreDatatype().asXSDDatatypeOrNull() : null;
            try {
                if (type == null || !type.isNumericDatatype()) {
                    failed = true;
                } else if (type.isIntegerDatatype() && isSmall(value.stringValue(), times)) {
                    small += Long.parseLong(value.stringValue()) * times;
                } else {
                    Literal number = (Literal) ValueLimits.operand(value);
                    addToRest(times == 1 ? number : MathUtil.compute(number, integer(times), MathExpr.MathOp.MULTIPLY));
                }
            } catch (ValueExprEvaluationException | NumberFormatException e) {
                failed = true;
            }
        }

        private boolean isSmall(String digits, long times) {
            return digits.length() <= MAX_SMALL_DIGITS && times <= Integer.MAX_VALUE && Math.abs(small) < MAX_SMALL;
        }

        private void addToRest(Literal number) {
            rest = MathUtil.compute(rest == null ? integer(0) : rest, number, MathExpr.MathOp.PLUS);
        }

        @Override
        void absorb(Fold other) {
            Total theirs = (Total) other;
            count = Batch.plus(count, theirs.count);
            failed |= theirs.failed;
            try {
                addToRest(theirs.sum());
            } catch (ValueExprEvaluationException e) {
                failed = true;
            }
        }

        private Literal sum() {
            return rest == null ? integer(small) : MathUtil.compute(rest, integer(small), MathExpr.MathOp.PLUS);
        }

        @Override
        @Nullable
        Value result() {
            try {
                if (failed) {
                    return null;
                }
                return average && count > 0 ? MathUtil.compute(sum(), integer(count), MathExpr.MathOp.DIVIDE) : sum();
            } catch (ValueExprEvaluationException e) {
                return null;
            }
        }
    }

    /** MIN, MAX and SAMPLE: keeps a value until one comes that lies further in a direction. */
    private static final class Extreme extends Fold {
        /** A text that the size of a group allows for. */
        private static final int SHORT = 64;

        private static final ValueComparator STRICT = comparator(true);
        private static final ValueComparator LENIENT = comparator(false);

        private final int direction;
        private final ValueComparator order;
        private final QueryMemory memory;
        private @Nullable Value best;
        private long countedLength = SHORT;

        Extreme(int direction, Execution execution) {
            this.direction = direction;
            memory = execution.memory;
            order = execution.strategy.getQueryEvaluationMode() == QueryEvaluationMode.STRICT ? STRICT : LENIENT;
        }

        private static ValueComparator comparator(boolean strict) {
            ValueComparator comparator = new ValueComparator();
            comparator.setStrict(strict);
            return comparator;
        }

        @Override
        void add(Value value, long times) {
            if (best == null || (direction != 0 && Integer.signum(order.compare(value, best)) == direction)) {
                best = value;
                long length = ValueLimits.length(value);
                if (length > countedLength) {
                    memory.reserveArray(length - countedLength, Character.BYTES, "GROUP BY");
                    countedLength = length;
                }
            }
        }

        @Override
        void absorb(Fold other) {
            Value theirs = other.result();
            if (theirs != null) {
                add(theirs, 1);
            }
        }

        @Override
        @Nullable
        Value result() {
            return best;
        }
    }

    private static final class Concatenation extends Fold {
        /** Two bytes a character, in a builder that doubles. */
        private static final int BYTES_PER_CHARACTER = 4;

        private final String separator;
        private final Execution execution;
        private @Nullable StringBuilder text;

        Concatenation(String separator, Execution execution) {
            this.separator = separator;
            this.execution = execution;
        }

        @Override
        void add(Value value, long times) {
            append(value.stringValue(), times);
        }

        private void append(String item, long times) {
            long added = Batch.times(item.length() + separator.length(), times);
            execution.memory.reserveArray(added, BYTES_PER_CHARACTER, "GROUP_CONCAT");
            for (long i = 0; i < (added == 0 ? 1 : times); i++) {
                text = text == null
                        ? new StringBuilder(item)
                        : text.append(separator).append(item);
            }
        }

        @Override
        void absorb(Fold other) {
            StringBuilder theirs = ((Concatenation) other).text;
            if (theirs != null) {
                append(theirs.toString(), 1);
            }
        }

        @Override
        Value result() {
            return VALUES.createLiteral(text == null ? "" : text.toString());
        }
    }
}

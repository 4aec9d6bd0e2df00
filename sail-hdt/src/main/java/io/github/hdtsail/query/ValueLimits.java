package io.github.hdtsail.query;

import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.Duration;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Triple;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.eclipse.rdf4j.model.datatypes.XMLDatatypeUtil;

/** Bounds the values on which a single call into the JDK, which nothing can stop, would take very long. */
final class ValueLimits {
    /** Parsing a number takes time quadratic in its digits: milliseconds for this many. */
    static final int MAX_DIGITS = 10_000;

    /** The JDK adds days to a date one month at a time. */
    static final int MAX_DAYS = 10_000_000;

    /** Quoted triples that share their parts double with each level. */
    static final int MAX_QUOTED_TRIPLES = 1000;

    private static final double HOURS_PER_DAY = 24;
    private static final double SIXTY = 60;

    private ValueLimits() {}

    /** Returns the characters that a value holds. */
    static long length(Value value) {
        if (value instanceof Literal literal) {
            CoreDatatype type = literal.getCoreDatatype();
            String suffix = type == CoreDatatype.NONE
                    ? literal.getDatatype().stringValue()
                    : type == CoreDatatype.RDF.LANGSTRING
                            ? literal.getLanguage().orElse("")
                            : "";
            return (long) literal.getLabel().length() + suffix.length();
        }
        return value instanceof Triple triple
                ? length(triple.getSubject()) + length(triple.getPredicate()) + length(triple.getObject())
                : value.stringValue().length();
    }

    /** Returns a value that the query states or has computed, unless it is too large to compare. */
    static Value checked(Value value) {
        if (value instanceof Literal literal) {
            if (literal.getLabel().length() > MAX_DIGITS && hasDigits(literal)) {
                throw tooManyDigits();
            }
        } else if (value instanceof Triple && quotedTriples(value) > MAX_QUOTED_TRIPLES) {
            throw Abort.pastLimit("A quoted triple holds more than " + MAX_QUOTED_TRIPLES + " others");
        }
        return value;
    }

    private static int quotedTriples(Value value) {
        return value instanceof Triple triple
                ? 1 + quotedTriples(triple.getSubject()) + quotedTriples(triple.getObject())
                : 0;
    }

    private static boolean hasDigits(Literal literal) {
        CoreDatatype.XSD type = literal.getCoreDatatype().asXSDDatatypeOrNull();
        return type != null && (type.isNumericDatatype() || type.isCalendarDatatype() || type.isDurationDatatype());
    }

    /** Returns an operand of arithmetic, unless it has too many digits. */
    static Value operand(Value value) {
        return operand(value, false);
    }

    /** Does the same for an operand whose exponent is written out even if it is a float or a double. */
    static Value operand(Value value, boolean exactly) {
        if (checked(value) instanceof Literal literal
                && literal.getCoreDatatype() instanceof CoreDatatype.XSD type
                && (type.isDecimalDatatype() || (exactly && type.isFloatingPointDatatype()))
                && exponent(literal.getLabel()) > MAX_DIGITS) {
            throw tooManyDigits();
        }
        return value;
    }

    private static long exponent(String number) {
        int mark = Math.max(number.indexOf('e'), number.indexOf('E'));
        try {
            return mark < 0
                    ? 0
                    : Math.abs(Long.parseLong(number.substring(mark + 1).trim()));
        } catch (NumberFormatException leftForTheOperatorToReport) {
            return 0;
        }
    }

    /** Refuses to move a date by too long a duration. Any other operands pass. */
    static void checkShift(Value date, Value shift) {
        if (date instanceof Literal start
                && start.getCoreDatatype() instanceof CoreDatatype.XSD startType
                && startType.isCalendarDatatype()
                && shift instanceof Literal duration
                && duration.getCoreDatatype() instanceof CoreDatatype.XSD type
                && type.isDurationDatatype()
                && days(duration.getLabel()) > MAX_DAYS) {
            throw Abort.pastLimit("A date is moved by more than " + MAX_DAYS + " days");
        }
    }

    private static double days(String text) {
        try {
            Duration duration = XMLDatatypeUtil.parseDuration(text);
            double minutes =
                    field(duration, DatatypeConstants.MINUTES) + field(duration, DatatypeConstants.SECONDS) / SIXTY;
            double hours = field(duration, DatatypeConstants.HOURS) + minutes / SIXTY;
            return field(duration, DatatypeConstants.DAYS) + hours / HOURS_PER_DAY;
        } catch (IllegalArgumentException leftForTheOperatorToReport) {
            return 0;
        }
    }

    private static double field(Duration duration, DatatypeConstants.Field field) {
        Number amount = duration.getField(field);
        return amount == null ? 0 : amount.doubleValue();
    }

    private static Abort tooManyDigits() {
        return Abort.pastLimit("A number or date has more than " + MAX_DIGITS + " digits");
    }
}

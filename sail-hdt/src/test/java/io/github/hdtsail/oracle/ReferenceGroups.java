package io.github.hdtsail.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.datatypes.XMLDatatypeUtil;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.algebra.AggregateOperator;
import org.eclipse.rdf4j.query.algebra.Avg;
import org.eclipse.rdf4j.query.algebra.Count;
import org.eclipse.rdf4j.query.algebra.Group;
import org.eclipse.rdf4j.query.algebra.GroupConcat;
import org.eclipse.rdf4j.query.algebra.GroupElem;
import org.eclipse.rdf4j.query.algebra.MathExpr.MathOp;
import org.eclipse.rdf4j.query.algebra.Max;
import org.eclipse.rdf4j.query.algebra.Min;
import org.eclipse.rdf4j.query.algebra.Sum;
import org.eclipse.rdf4j.query.algebra.UnaryValueOperator;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.util.MathUtil;
import org.eclipse.rdf4j.query.algebra.evaluation.util.ValueComparator;

/** Groups and aggregates. As in all of RDF4J's stores, an aggregate skips unbound values and errors. */
record ReferenceGroups(ReferenceExpressions expressions, Solution fixed) {
    private static final Literal ZERO = integer(0);

    List<Solution> group(Group group, List<Solution> rows) {
        Set<String> names = group.getGroupBindingNames();
        Map<Solution, List<Solution>> groups = names.isEmpty()
                ? Map.of(Solution.EMPTY, rows)
                : rows.stream().collect(Collectors.groupingBy(row -> row.only(names::contains)));
        List<Solution> result = new ArrayList<>();
        groups.forEach((key, members) -> {
            Solution row = key;
            for (GroupElem element : group.getGroupElements()) {
                row = row.with(element.getName(), aggregate(element.getOperator(), members));
            }
            result.add(row);
        });
        return result;
    }

    private Value aggregate(AggregateOperator operator, List<Solution> members) {
        ValueExpr argument = ((UnaryValueOperator) operator).getArg();
        if (argument == null) {
            // The parser's own variables, as between the steps of a path, are no part of a solution.
            Stream<Solution> rows = members.stream().map(row -> row.only(name -> !name.startsWith("_anon_")));
            return integer((operator.isDistinct() ? rows.distinct() : rows).count());
        }
        Stream<Value> all = members.stream()
                .map(row -> expressions.value(argument, row.merge(fixed)))
                .filter(Objects::nonNull);
        List<Value> values = (operator.isDistinct() ? all.distinct() : all).toList();
        if (operator instanceof Count) {
            return integer(values.size());
        } else if (operator instanceof Sum) {
            return sum(values);
        } else if (operator instanceof Avg) {
            Literal sum = sum(values);
            return sum == null || values.isEmpty() ? sum : MathUtil.compute(sum, integer(values.size()), MathOp.DIVIDE);
        } else if (operator instanceof Min) {
            return least(values, new ValueComparator());
        } else if (operator instanceof Max) {
            return least(values, new ValueComparator().reversed());
        } else if (operator instanceof GroupConcat concat) {
            // The order is free, so the generator asks only for the length.
            String separator = concat.getSeparator() == null
                    ? " "
                    : expressions.value(concat.getSeparator(), fixed).stringValue();
            return Values.literal(values.stream().map(Value::stringValue).collect(Collectors.joining(separator)));
        }
        return least(values, (a, b) -> 0);
    }

    private static Literal sum(List<Value> values) {
        Literal sum = ZERO;
        for (Value value : values) {
            if (!(value instanceof Literal number && XMLDatatypeUtil.isNumericDatatype(number.getDatatype()))) {
                return null;
            }
            sum = MathUtil.compute(sum, number, MathOp.PLUS);
        }
        return sum;
    }

    private static Value least(List<Value> values, Comparator<Value> order) {
        Value least = values.stream().min(order).orElse(null);
        if (values.stream().anyMatch(value -> order.compare(value, least) == 0 && !value.equals(least))) {
            throw new Undecided("MIN, MAX or SAMPLE has a choice");
        }
        return least;
    }

    private static Literal integer(long value) {
        return Values.literal(BigInteger.valueOf(value));
    }
}

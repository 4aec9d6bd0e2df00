package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.Binding;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.AggregateOperator;
import org.eclipse.rdf4j.query.algebra.ArbitraryLengthPath;
import org.eclipse.rdf4j.query.algebra.Avg;
import org.eclipse.rdf4j.query.algebra.BindingSetAssignment;
import org.eclipse.rdf4j.query.algebra.Count;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.Distinct;
import org.eclipse.rdf4j.query.algebra.EmptySet;
import org.eclipse.rdf4j.query.algebra.Exists;
import org.eclipse.rdf4j.query.algebra.Extension;
import org.eclipse.rdf4j.query.algebra.ExtensionElem;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.Group;
import org.eclipse.rdf4j.query.algebra.GroupConcat;
import org.eclipse.rdf4j.query.algebra.GroupElem;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.Max;
import org.eclipse.rdf4j.query.algebra.Min;
import org.eclipse.rdf4j.query.algebra.Order;
import org.eclipse.rdf4j.query.algebra.OrderElem;
import org.eclipse.rdf4j.query.algebra.Projection;
import org.eclipse.rdf4j.query.algebra.ProjectionElem;
import org.eclipse.rdf4j.query.algebra.Reduced;
import org.eclipse.rdf4j.query.algebra.Sample;
import org.eclipse.rdf4j.query.algebra.SingletonSet;
import org.eclipse.rdf4j.query.algebra.Slice;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.Sum;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.UnaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.UnaryValueOperator;
import org.eclipse.rdf4j.query.algebra.Union;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.Var;

/** Translates RDF4J's algebra, as its parser made it, to {@link Node}s. What it does not know is {@link NotNative}. */
final class Translator {
    private final Execution execution;
    private final BindingSet given;
    private final PatternTranslator patterns;
    private final ExpressionTranslator expressions;

    /** Takes the initial bindings, which the variables of the tree already have as their values. */
    Translator(Execution execution, BindingSet given) {
        this.given = given;
        this.execution = execution;
        patterns = new PatternTranslator(execution, this);
        expressions = new ExpressionTranslator(execution, this, patterns);
    }

    /** Tells whether anything translated so far has a function like RAND. */
    boolean sawVolatile() {
        return expressions.sawVolatile();
    }

    Node translate(TupleExpr expr, Scope scope) {
        execution.check();
        if (expr instanceof StatementPattern pattern) {
            return patterns.pattern(pattern, scope);
        } else if (expr instanceof Join join) {
            return join(join, scope);
        } else if (expr instanceof Filter filter) {
            return expressions.filter(Block.of(translate(filter.getArg(), scope)), filter.getCondition(), scope);
        } else if (expr instanceof LeftJoin join) {
            return optional(join, scope);
        } else if (expr instanceof Union union) {
            return new Alternatives(translate(union.getLeftArg(), scope), translate(union.getRightArg(), scope));
        } else if (expr instanceof Difference minus) {
            return minus(minus, scope);
        } else if (expr instanceof Extension extension) {
            return extension(extension, scope);
        } else if (expr instanceof BindingSetAssignment values) {
            return values(values, scope);
        } else if (expr instanceof ArbitraryLengthPath path) {
            return patterns.path(path, scope);
        } else if (expr instanceof SingletonSet || expr instanceof EmptySet) {
            return expr instanceof EmptySet ? Values.none() : Block.empty();
        }
        return modifier(expr, scope);
    }

    /** Returns the other way to answer an EXISTS, whose pattern has been translated. */
    Substitution substitution(Exists exists, Scope scope) {
        return new Substitution(exists.getSubQuery(), scope, given);
    }

    private Node join(Join join, Scope scope) {
        Node left = translate(join.getLeftArg(), scope);
        if (Departures.isValuesSeenByExists(join)) {
            Filter filter = (Filter) join.getRightArg();
            return expressions.filter(
                    Block.join(left, translate(filter.getArg(), scope)), filter.getCondition(), scope);
        }
        Node right = translate(join.getRightArg(), scope);
        long uncertain = left.possible & ~left.certain & right.certain;
        if (uncertain != 0) {
            for (int slot : Slots.toArray(uncertain & scope.find(Departures.bindsBeforePattern(join)))) {
                left = Block.of(left).then(FilterTail.bindsAnyOf(Slots.of(slot)));
            }
        }
        return Block.join(left, right);
    }

    private Node optional(LeftJoin join, Scope scope) {
        if (Departures.isLeadingOptionalSubquery(join)) {
            return translate(join.getRightArg(), scope);
        }
        Block left = Block.of(translate(join.getLeftArg(), scope));
        List<Tail> condition = new ArrayList<>();
        Node right;
        if (join.getRightArg() instanceof Difference minus) {
            Node kept = translate(minus.getLeftArg(), scope);
            Node subtracted = translate(minus.getRightArg(), scope);
            right = MinusTail.subtract(kept, subtracted);
            long overlap = Departures.outerOverlap(left, kept, subtracted);
            if (overlap != 0) {
                condition.add(ExistsTail.minus(subtracted, overlap));
            }
        } else {
            right = translate(join.getRightArg(), scope);
        }
        if (join.hasCondition()) {
            condition.addAll(expressions.conditions(join.getCondition(), scope));
        }
        return left.then(new OptionalTail(right, condition));
    }

    private Node modifier(TupleExpr expr, Scope scope) {
        if (expr instanceof Projection projection) {
            return projection(projection, scope);
        } else if (expr instanceof Distinct || expr instanceof Reduced) {
            TupleExpr argument = ((UnaryTupleOperator) expr).getArg();
            Node optionalHop = patterns.optionalHop(argument, scope);
            return optionalHop != null
                    ? optionalHop
                    : Deduplicated.of(translate(argument, scope), scope.find(argument.getBindingNames()));
        } else if (expr instanceof Slice slice) {
            return Sliced.of(translate(slice.getArg(), scope), slice);
        } else if (expr instanceof Order order) {
            return order(order, scope);
        } else if (expr instanceof Group group) {
            return group(group, scope);
        }
        throw new NotNative();
    }

    /** A subquery's other variables get slots of their own, which is all that hiding them takes. */
    private Node projection(Projection projection, Scope scope) {
        Var graph = projection.getProjectionContext();
        if (graph != null && !graph.hasValue()) {
            throw new NotNative();
        }
        Scope inner = scope.nested();
        for (ProjectionElem element : projection.getProjectionElemList().getElements()) {
            if (!element.getProjectionAlias().orElse(element.getName()).equals(element.getName())) {
                throw new NotNative();
            }
            inner.define(element.getName(), scope.slot(element.getName()));
        }
        return translate(projection.getArg(), inner);
    }

    /** A variable with an initial binding still counts as one that the two sides share. */
    private Node minus(Difference minus, Scope scope) {
        Node left = translate(minus.getLeftArg(), scope);
        Node right = translate(minus.getRightArg(), scope);
        for (Binding binding : given) {
            if (binding.getValue() != null
                    && minus.getLeftArg().getBindingNames().contains(binding.getName())
                    && minus.getRightArg().getBindingNames().contains(binding.getName())) {
                Node shared = Values.of(execution.newSlot(), execution.terms.id(binding.getValue()));
                return MinusTail.subtract(Block.join(shared, left), Block.join(shared, right));
            }
        }
        return MinusTail.subtract(left, right);
    }

    private Node extension(Extension extension, Scope scope) {
        Node node = translate(extension.getArg(), scope);
        for (ExtensionElem element : extension.getElements()) {
            // An aggregate here only repeats what the group below has bound.
            if (!(element.getExpr() instanceof AggregateOperator)) {
                node = bind(node, element.getExpr(), scope.slot(element.getName()), scope);
            }
        }
        return node;
    }

    private Node bind(Node node, ValueExpr expr, int slot, Scope scope) {
        if (Slots.has(node.possible, slot)) {
            throw new NotNative();
        }
        List<Tail> tails = new ArrayList<>();
        Expression expression = expressions.expression(expr, scope, tails);
        return Block.of(node).then(tails).then(new BindTail(expression, slot));
    }

    private Node values(BindingSetAssignment assignment, Scope scope) {
        List<BindingSet> rows = new ArrayList<>();
        assignment.getBindingSets().forEach(rows::add);
        Set<String> names = new LinkedHashSet<>(assignment.getBindingNames());
        rows.forEach(row -> names.addAll(row.getBindingNames()));
        for (Binding binding : given) {
            String name = binding.getName();
            if (binding.getValue() != null && names.remove(name)) {
                rows.removeIf(
                        row -> row.getValue(name) != null && !binding.getValue().equals(row.getValue(name)));
            }
        }
        int[] slots = new int[names.size()];
        long[][] columns = new long[slots.length][rows.size()];
        int column = 0;
        for (String name : names) {
            slots[column] = scope.slot(name);
            for (int row = 0; row < rows.size(); row++) {
                Value value = rows.get(row).getValue(name);
                columns[column][row] = value == null ? TermSpace.UNBOUND : execution.terms.id(value);
            }
            column++;
        }
        return new Values(slots, columns, rows.size());
    }

    private Node order(Order order, Scope scope) {
        Node input = translate(order.getArg(), scope);
        List<Tail> flags = new ArrayList<>();
        List<Sorted.Key> keys = new ArrayList<>();
        for (OrderElem element : order.getElements()) {
            keys.add(new Sorted.Key(expressions.expression(element.getExpr(), scope, flags), element.isAscending()));
        }
        return keys.isEmpty()
                ? input
                : new Sorted(flags.isEmpty() ? input : Block.of(input).then(flags), keys, Long.MAX_VALUE);
    }

    private Node group(Group group, Scope scope) {
        Node input = translate(group.getArg(), scope);
        if (Departures.countsOnlyRowsThatBind(group) && input.possible != 0) {
            input = Block.of(input).then(FilterTail.bindsAnyOf(input.possible));
        }
        long all = scope.named() & input.possible;
        long keys = 0;
        for (String name : group.getGroupBindingNames()) {
            keys |= Slots.of(scope.slot(name));
        }
        List<Aggregate> aggregates = new ArrayList<>();
        for (GroupElem element : group.getGroupElements()) {
            AggregateOperator operator = element.getOperator();
            Aggregate.Kind kind = kind(operator);
            ValueExpr expr = ((UnaryValueOperator) operator).getArg();
            List<Tail> tails = new ArrayList<>();
            Expression argument = expr == null ? null : expressions.expression(expr, scope, tails);
            boolean distinct = operator.isDistinct();
            if (distinct && argument != null && argument.variable() == Slots.NONE) {
                // Values are told apart by their IDs.
                int slot = execution.newSlot();
                tails.add(new BindTail(argument, slot));
                argument = expressions.variable(slot);
            }
            if (kind == Aggregate.Kind.COUNT
                    && !distinct
                    && argument != null
                    && Slots.has(input.certain, argument.variable())) {
                // It counts every solution, so the variable need not be read.
                argument = null;
            }
            input = tails.isEmpty() ? input : Block.of(input).then(tails);
            long distinctSlots = !distinct ? 0 : argument == null ? all : argument.reads;
            aggregates.add(new Aggregate(
                    kind, scope.slot(element.getName()), argument, distinct, distinctSlots, separator(operator)));
        }
        return new Grouped(input, keys, aggregates);
    }

    private static Aggregate.Kind kind(AggregateOperator operator) {
        if (operator instanceof Count) {
            return Aggregate.Kind.COUNT;
        } else if (operator instanceof Sum || operator instanceof Avg) {
            return operator instanceof Sum ? Aggregate.Kind.SUM : Aggregate.Kind.AVG;
        } else if (operator instanceof Min || operator instanceof Max) {
            return operator instanceof Min ? Aggregate.Kind.MIN : Aggregate.Kind.MAX;
        } else if (operator instanceof Sample || operator instanceof GroupConcat) {
            return operator instanceof Sample ? Aggregate.Kind.SAMPLE : Aggregate.Kind.GROUP_CONCAT;
        }
        throw new NotNative();
    }

    private static String separator(AggregateOperator operator) {
        ValueExpr separator = operator instanceof GroupConcat concat ? concat.getSeparator() : null;
        if (separator instanceof ValueConstant constant) {
            return constant.getValue().stringValue();
        } else if (separator != null) {
            throw new NotNative();
        }
        return " ";
    }
}

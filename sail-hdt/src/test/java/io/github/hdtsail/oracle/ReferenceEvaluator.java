package io.github.hdtsail.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.algebra.AggregateOperator;
import org.eclipse.rdf4j.query.algebra.ArbitraryLengthPath;
import org.eclipse.rdf4j.query.algebra.BinaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.BindingSetAssignment;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.Distinct;
import org.eclipse.rdf4j.query.algebra.Extension;
import org.eclipse.rdf4j.query.algebra.ExtensionElem;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.Group;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.MultiProjection;
import org.eclipse.rdf4j.query.algebra.Order;
import org.eclipse.rdf4j.query.algebra.Projection;
import org.eclipse.rdf4j.query.algebra.ProjectionElem;
import org.eclipse.rdf4j.query.algebra.ProjectionElemList;
import org.eclipse.rdf4j.query.algebra.QueryRoot;
import org.eclipse.rdf4j.query.algebra.Reduced;
import org.eclipse.rdf4j.query.algebra.SingletonSet;
import org.eclipse.rdf4j.query.algebra.Slice;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.UnaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.Union;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.ZeroLengthPath;
import org.eclipse.rdf4j.query.algebra.evaluation.util.ValueComparator;
import org.eclipse.rdf4j.query.algebra.helpers.collectors.VarNameCollector;

/**
 * SPARQL's algebra (section 18.5 of the specification), evaluated bottom-up on RDF4J's parsed tree with no optimizer.
 *
 * <p>The parameter {@code fixed} holds the variables that initial bindings or an EXISTS have substituted. They are
 * constants: expressions see them, and solutions do not bind them.
 */
final class ReferenceEvaluator {
    /** The solutions that a query may make in all, so that no random query takes long. */
    private static final int BUDGET = 60_000;

    private final ActiveGraphs graphs;
    private final Solution initial;
    private final ReferenceExpressions expressions = new ReferenceExpressions(this);
    private final ReferencePaths paths;
    private int spent;

    ReferenceEvaluator(ActiveGraphs graphs, Solution initial) {
        this.graphs = graphs;
        this.initial = initial;
        this.paths = new ReferencePaths(this, graphs);
    }

    Sequence evaluate(TupleExpr query) {
        return sequence(query instanceof QueryRoot root ? root.getArg() : query, initial, true);
    }

    private Sequence sequence(TupleExpr node, Solution fixed, boolean outermost) {
        if (node instanceof Slice slice) {
            return operand(slice, fixed, outermost).slice(Math.max(0, slice.getOffset()), slice.getLimit());
        } else if (node instanceof Distinct || node instanceof Reduced) {
            return sequence(((UnaryTupleOperator) node).getArg(), fixed, outermost)
                    .distinct();
        } else if (node instanceof Projection projection) {
            if (!outermost && projection.isSubquery()) {
                refuseHiddenSubstitution(projection, fixed);
            }
            Solution shown = outermost ? fixed : Solution.EMPTY;
            return operand(projection, fixed, false)
                    .map(row -> project(row.merge(shown), projection.getProjectionElemList()));
        } else if (node instanceof MultiProjection template) {
            return Sequence.unordered(solutions(template.getArg(), fixed).stream()
                    .flatMap(row -> template.getProjections().stream().map(names -> project(row.merge(fixed), names)))
                    .toList());
        } else if (node instanceof Order order) {
            return sort(order, fixed);
        }
        return Sequence.unordered(solutions(node, fixed));
    }

    /** A slice that is an operand belongs to a subquery, whose order is lost. */
    private Sequence operand(UnaryTupleOperator node, Solution fixed, boolean outermost) {
        return node.getArg() instanceof Slice
                ? Sequence.unordered(solutions(node.getArg(), fixed))
                : sequence(node.getArg(), fixed, outermost);
    }

    List<Solution> solutions(TupleExpr node, Solution fixed) {
        SuiteShapes.refuse(node);
        List<Solution> solutions = compute(node, fixed);
        spend(1 + solutions.size());
        return solutions;
    }

    private List<Solution> compute(TupleExpr node, Solution fixed) {
        if (node instanceof StatementPattern pattern) {
            return match(pattern, fixed);
        } else if (node instanceof Join || node instanceof LeftJoin || node instanceof Difference) {
            return combine((BinaryTupleOperator) node, fixed);
        } else if (node instanceof Union union) {
            List<Solution> both = new ArrayList<>(solutions(union.getLeftArg(), fixed));
            both.addAll(solutions(union.getRightArg(), fixed));
            return both;
        } else if (node instanceof Filter filter) {
            return solutions(filter.getArg(), fixed).stream()
                    .filter(row -> expressions.holds(filter.getCondition(), row.merge(fixed)))
                    .toList();
        } else if (node instanceof Extension extension) {
            return extend(extension, fixed);
        } else if (node instanceof BindingSetAssignment values) {
            return StreamSupport.stream(values.getBindingSets().spliterator(), false)
                    .map(Solution::of)
                    .filter(fixed::isCompatibleWith)
                    .map(row -> row.only(name -> !fixed.binds(name)))
                    .toList();
        } else if (node instanceof Group group) {
            return new ReferenceGroups(expressions, fixed).group(group, solutions(group.getArg(), fixed));
        } else if (node instanceof ArbitraryLengthPath path) {
            return paths.match(path, fixed);
        } else if (node instanceof ZeroLengthPath path) {
            return paths.match(path, fixed);
        } else if (node instanceof SingletonSet) {
            return List.of(Solution.EMPTY);
        } else if (node instanceof Slice || node instanceof Distinct || node instanceof Projection) {
            return sequence(node, fixed, false).solutions();
        }
        throw new IllegalArgumentException("The reference does not know " + node.getSignature());
    }

    void spend(int solutions) {
        spent += solutions;
        if (spent > BUDGET) {
            throw new Undecided("too many solutions");
        }
    }

    private List<Solution> match(StatementPattern pattern, Solution fixed) {
        Value s = fixed.get(pattern.getSubjectVar());
        Value p = fixed.get(pattern.getPredicateVar());
        Value o = fixed.get(pattern.getObjectVar());
        Var graph = pattern.getContextVar();
        List<Solution> solutions = new ArrayList<>();
        for (Statement match : graph == null ? graphs.inDefault(s, p, o) : graphs.inNamed(s, p, o, fixed.get(graph))) {
            Value name = graph != null && graph.hasValue() ? graph.getValue() : match.getContext();
            bind(pattern.getVarList(), fixed, match.getSubject(), match.getPredicate(), match.getObject(), name)
                    .ifPresent(solutions::add);
        }
        return solutions;
    }

    /** Binds each variable to the value at its position, unless one is a constant or repeated, and differs. */
    static Optional<Solution> bind(List<Var> variables, Solution fixed, Value... values) {
        Map<String, Value> bound = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            Value known = fixed.get(variables.get(i));
            if (known == null) {
                known = bound.putIfAbsent(variables.get(i).getName(), values[i]);
            }
            if (known != null && !known.equals(values[i])) {
                return Optional.empty();
            }
        }
        return Optional.of(new Solution(bound));
    }

    private List<Solution> combine(BinaryTupleOperator node, Solution fixed) {
        if (node instanceof Difference
                && node.getLeftArg().getBindingNames().stream()
                        .anyMatch(name -> fixed.binds(name)
                                && node.getRightArg().getBindingNames().contains(name))) {
            throw new Undecided("both sides of a MINUS have a substituted variable");
        }
        List<Solution> left = solutions(node.getLeftArg(), fixed);
        List<Solution> right = solutions(node.getRightArg(), fixed);

        // Only solutions that agree on the variables that all of them bind can be compatible.
        Set<String> key = new HashSet<>(node.getLeftArg().getBindingNames());
        Stream.concat(left.stream(), right.stream())
                .forEach(row -> key.retainAll(row.values().keySet()));
        Map<Solution, List<Solution>> candidates =
                right.stream().collect(Collectors.groupingBy(row -> row.only(key::contains)));

        List<Solution> result = new ArrayList<>();
        for (Solution row : left) {
            List<Solution> partners = candidates.getOrDefault(row.only(key::contains), List.of());
            spend(partners.size());
            result.addAll(combine(node, row, partners.stream().filter(row::isCompatibleWith), fixed));
        }
        return result;
    }

    private List<Solution> combine(TupleExpr node, Solution row, Stream<Solution> compatible, Solution fixed) {
        if (node instanceof Difference) {
            return compatible.anyMatch(row::sharesAVariableWith) ? List.of() : List.of(row);
        }
        Stream<Solution> merged = compatible.map(row::merge);
        if (node instanceof LeftJoin optional) {
            List<Solution> kept = merged.filter(both ->
                            !optional.hasCondition() || expressions.holds(optional.getCondition(), both.merge(fixed)))
                    .toList();
            return kept.isEmpty() ? List.of(row) : kept;
        }
        return merged.toList();
    }

    private List<Solution> extend(Extension extension, Solution fixed) {
        List<Solution> rows = solutions(extension.getArg(), fixed);
        for (ExtensionElem element : extension.getElements()) {
            if (fixed.binds(element.getName())) {
                throw new Undecided("a substituted variable is assigned to");
            }
            // The parser repeats a group's aggregates above it.
            if (!(element.getExpr() instanceof AggregateOperator)) {
                rows = rows.stream()
                        .map(row -> row.with(element.getName(), expressions.value(element.getExpr(), row.merge(fixed))))
                        .toList();
            }
        }
        return rows;
    }

    private static Solution project(Solution row, ProjectionElemList names) {
        Map<String, Value> values = new HashMap<>();
        for (ProjectionElem element : names.getElements()) {
            if (row.binds(element.getName())) {
                values.put(element.getProjectionAlias().orElse(element.getName()), row.get(element.getName()));
            }
        }
        return new Solution(values);
    }

    /** The text of the specification lets EXISTS reach variables that a subquery hides, and its errata do not. */
    private void refuseHiddenSubstitution(Projection subquery, Solution fixed) {
        Set<String> names = new HashSet<>(subquery.getArg().getBindingNames());
        names.addAll(VarNameCollector.process(subquery.getArg()));
        names.removeAll(subquery.getBindingNames());
        if (names.stream().anyMatch(name -> fixed.binds(name) && !initial.binds(name))) {
            throw new Undecided("a subquery hides a variable that EXISTS substitutes");
        }
    }

    private Sequence sort(Order order, Solution fixed) {
        Comparator<List<Value>> byKeys = (a, b) -> 0;
        for (int i = 0; i < order.getElements().size(); i++) {
            int position = i;
            Comparator<List<Value>> byKey = Comparator.comparing(keys -> keys.get(position), new ValueComparator());
            byKeys = byKeys.thenComparing(order.getElements().get(i).isAscending() ? byKey : byKey.reversed());
        }
        Map<List<Value>, List<Solution>> runs = new TreeMap<>(byKeys);
        for (Solution row : solutions(order.getArg(), fixed)) {
            List<Value> keys = order.getElements().stream()
                    .map(element -> expressions.value(element.getExpr(), row.merge(fixed)))
                    .toList();
            runs.computeIfAbsent(keys, absent -> new ArrayList<>()).add(row);
        }
        return new Sequence(List.copyOf(runs.values()));
    }
}

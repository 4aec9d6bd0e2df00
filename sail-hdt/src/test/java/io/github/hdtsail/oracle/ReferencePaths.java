package io.github.hdtsail.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.algebra.ArbitraryLengthPath;
import org.eclipse.rdf4j.query.algebra.ProjectionElem;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.QueryRoot;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.ZeroLengthPath;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;

/** Paths of zero and of arbitrary length, as in section 18.4 of the specification, in one graph at a time. */
record ReferencePaths(ReferenceEvaluator evaluator, ActiveGraphs graphs) {
    List<Solution> match(ZeroLengthPath path, Solution fixed) {
        return match(
                path.getSubjectVar(),
                path.getObjectVar(),
                path.getContextVar(),
                fixed,
                (start, forward, graph) -> Set.of(start));
    }

    List<Solution> match(ArbitraryLengthPath path, Solution fixed) {
        return match(
                path.getSubjectVar(),
                path.getObjectVar(),
                path.getContextVar(),
                fixed,
                (start, forward, graph) -> reach(path, start, forward, graph));
    }

    private interface Walk {
        Set<Value> from(Value start, boolean forward, Value graph);
    }

    private List<Solution> match(Var subject, Var object, Var context, Solution fixed, Walk walk) {
        boolean forward = fixed.get(subject) != null || fixed.get(object) == null;
        Value constant = fixed.get(forward ? subject : object);
        if (context != null && constant != null && graphs.listsAnEmptyGraph()) {
            throw new Undecided("a path starts in a graph that may not exist");
        }
        List<Var> variables = context == null ? List.of(subject, object) : List.of(subject, object, context);
        List<Solution> solutions = new ArrayList<>();
        for (Value graph : context == null ? Collections.<Resource>singletonList(null) : graphs.names()) {
            for (Value start : constant == null ? nodes(graph) : Set.of(constant)) {
                for (Value end : walk.from(start, forward, graph)) {
                    evaluator.spend(1);
                    ReferenceEvaluator.bind(variables, fixed, forward ? start : end, forward ? end : start, graph)
                            .ifPresent(solutions::add);
                }
            }
        }
        return solutions;
    }

    private Set<Value> nodes(Value graph) {
        Set<Value> nodes = new HashSet<>();
        for (Statement statement :
                graph == null ? graphs.inDefault(null, null, null) : graphs.inNamed(null, null, null, graph)) {
            nodes.add(statement.getSubject());
            nodes.add(statement.getObject());
        }
        evaluator.spend(nodes.size());
        return nodes;
    }

    private Set<Value> reach(ArbitraryLengthPath path, Value start, boolean forward, Value graph) {
        Var near = forward ? path.getSubjectVar() : path.getObjectVar();
        Var far = forward ? path.getObjectVar() : path.getSubjectVar();
        String from = "from " + near.getName();
        String to = "to " + far.getName();
        TupleExpr step = renamed(path.getPathExpression(), Map.of(near.getName(), from, far.getName(), to), graph);

        Set<Value> reached = new HashSet<>(path.getMinLength() == 0 ? Set.of(start) : Set.of());
        Deque<Value> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            for (Solution next : evaluator.solutions(step, Solution.EMPTY.with(from, open.pop()))) {
                if (reached.add(next.get(to))) {
                    open.push(next.get(to));
                }
            }
        }
        return reached;
    }

    /** Copies a step with variables for its ends and a constant for its graph. An end may be a predicate too. */
    private static TupleExpr renamed(TupleExpr step, Map<String, String> ends, Value graph) {
        QueryRoot copy = new QueryRoot(step.clone());
        copy.visit(new AbstractQueryModelVisitor<RuntimeException>() {
            @Override
            public void meet(Var variable) {
                QueryModelNode parent = variable.getParentNode();
                boolean isPredicate =
                        parent instanceof StatementPattern pattern && pattern.getPredicateVar() == variable;
                if (variable == contextOf(parent)) {
                    variable.replaceWith(new Var("graph", graph));
                } else if (!isPredicate && ends.containsKey(variable.getName())) {
                    variable.replaceWith(new Var(ends.get(variable.getName())));
                }
            }

            @Override
            public void meet(ProjectionElem element) {
                element.setName(ends.getOrDefault(element.getName(), element.getName()));
            }
        });
        return copy.getArg();
    }

    private static Var contextOf(QueryModelNode node) {
        if (node instanceof StatementPattern pattern) {
            return pattern.getContextVar();
        } else if (node instanceof ArbitraryLengthPath path) {
            return path.getContextVar();
        }
        return node instanceof ZeroLengthPath path ? path.getContextVar() : null;
    }
}

package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.query.Binding;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.MultiProjection;
import org.eclipse.rdf4j.query.algebra.Projection;
import org.eclipse.rdf4j.query.algebra.ProjectionElem;
import org.eclipse.rdf4j.query.algebra.ProjectionElemList;
import org.eclipse.rdf4j.query.algebra.Slice;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.UnaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.ValueConstant;

/** A subtree of a query, planned and ready to run once. */
final class NativeQuery {
    final Execution execution;
    final Plan plan;
    final Output output;
    final Labels labels;

    /** Plans a subtree, or throws {@link NotNative}. The store must be entered. */
    NativeQuery(TupleExpr expr, BindingSet given, Execution execution) {
        this.execution = execution;
        Map<Integer, String> names = new HashMap<>();
        labels = new Labels(execution, names);
        Scope scope = new Scope(execution, names);
        Translator translator = new Translator(execution, given);

        Slice slice = expr instanceof Slice outer && outer.getArg() instanceof Projection ? outer : null;
        TupleExpr body = slice == null ? expr : slice.getArg();
        List<ProjectionElemList> projections = projections(body);
        Node node = translator.translate(projections.isEmpty() ? body : ((UnaryTupleOperator) body).getArg(), scope);

        // Initial bindings have been substituted, so only the result has them as variables.
        Map<Integer, Expression> computed = new HashMap<>();
        for (Binding binding : given) {
            if (binding.getValue() != null && !Slots.has(node.possible, scope.slot(binding.getName()))) {
                Expression constant =
                        new Expression(new ValueConstant(binding.getValue()), Map.of(), 0, false, execution);
                computed.put(scope.slot(binding.getName()), constant);
            }
        }

        // Expressions that only the result reads are evaluated with it, after any OFFSET.
        long read = 0;
        while (node instanceof Block block
                && !block.tails.isEmpty()
                && block.tails.get(block.tails.size() - 1) instanceof BindTail bind
                && !Slots.has(read, bind.slot)) {
            computed.put(bind.slot, bind.expression);
            read |= bind.reads;
            node = block.withoutLastTail();
        }
        output = output(projections.isEmpty() ? List.of(everything(body, scope)) : projections, computed, scope);
        Planner planner = new Planner(execution, !translator.sawVolatile());
        plan = planner.standalone(
                slice == null ? node : Sliced.of(node, slice), new Demand(output.reads(), true, false));
    }

    private static List<ProjectionElemList> projections(TupleExpr expr) {
        if (expr instanceof MultiProjection templates) {
            return templates.getProjections();
        }
        return expr instanceof Projection projection && projection.getProjectionContext() == null
                ? List.of(projection.getProjectionElemList())
                : List.of();
    }

    private static ProjectionElemList everything(TupleExpr expr, Scope scope) {
        ProjectionElemList all = new ProjectionElemList();
        for (String name : expr.getBindingNames()) {
            if (scope.find(name) != Slots.NONE) {
                all.addElement(new ProjectionElem(name));
            }
        }
        return all;
    }

    private static Output output(List<ProjectionElemList> projections, Map<Integer, Expression> computed, Scope scope) {
        List<String> sources = new ArrayList<>();
        List<Output.Template> templates = new ArrayList<>();
        for (ProjectionElemList projection : projections) {
            Map<String, Integer> columns = new LinkedHashMap<>();
            for (ProjectionElem element : projection.getElements()) {
                if (!sources.contains(element.getName())) {
                    sources.add(element.getName());
                }
                columns.put(element.getProjectionAlias().orElse(element.getName()), sources.indexOf(element.getName()));
            }
            int[] indexes = new int[columns.size()];
            int i = 0;
            for (int index : columns.values()) {
                indexes[i++] = index;
            }
            templates.add(new Output.Template(columns.keySet().toArray(new String[0]), indexes));
        }
        int[] slots = new int[sources.size()];
        Arrays.setAll(slots, i -> scope.find(sources.get(i)));
        return new Output(slots, computed, templates);
    }
}

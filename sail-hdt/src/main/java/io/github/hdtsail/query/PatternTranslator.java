package io.github.hdtsail.query;

import io.github.hdtsail.index.GraphIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.model.vocabulary.SESAME;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.ArbitraryLengthPath;
import org.eclipse.rdf4j.query.algebra.Projection;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.Union;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.ZeroLengthPath;
import org.eclipse.rdf4j.query.algebra.helpers.TupleExprs;
import org.jspecify.annotations.Nullable;

/** Translates triple patterns and property paths, with the graphs that the data set and GRAPH give them. */
final class PatternTranslator {
    /** A path under GRAPH with a variable is tried in each graph. With more, RDF4J's way from the triples is faster. */
    private static final int MAX_GRAPHS_FOR_A_PATH = 4096;

    private final Execution execution;
    private final Translator translator;
    private final TermCodec codec;
    private final @Nullable GraphIndex graphs;

    /** Within a path's hop, the names of its two ends. They are variables there, even if they have values. */
    private Set<String> hopEnds = Set.of();

    /** Within a path's hop, the slot of its graph variable, which may have the name of one of the ends. */
    private int hopGraph = Slots.NONE;

    PatternTranslator(Execution execution, Translator translator) {
        this.execution = execution;
        this.translator = translator;
        codec = execution.engine.codec();
        graphs = execution.engine.store().graphs();
    }

    /** Returns the value of a variable in an expression or at the end of a pattern, or null if it is free. */
    @Nullable
    Value constant(Var variable) {
        return variable.hasValue() && !hopEnds.contains(variable.getName()) ? variable.getValue() : null;
    }

    Node pattern(StatementPattern source, Scope scope) {
        Var[] variables = {source.getSubjectVar(), source.getPredicateVar(), source.getObjectVar()};
        int[] slots = {Slots.NONE, Slots.NONE, Slots.NONE};
        @Nullable Value[] values = new Value[Pattern.POSITIONS];
        long[] ids = new long[Pattern.POSITIONS];
        Extras extras = new Extras(scope);
        for (int position = 0; position < Pattern.POSITIONS; position++) {
            Var variable = variables[position];
            Value value = position == Pattern.PREDICATE ? variable.getValue() : constant(variable);
            values[position] = value;
            slots[position] = extras.slot(variable, value);
            if (value != null) {
                ids[position] = position == Pattern.PREDICATE ? codec.predicateId(value) : codec.nodeId(value);
            }
        }
        Pattern pattern = new Pattern(slots, values, ids, execution);
        Var graph = source.getContextVar();
        int graphSlot = graphSlot(graph, extras);
        boolean named = source.getScope() == StatementPattern.Scope.NAMED_CONTEXTS;
        long[] allowed = allowedGraphs(named, graph);
        if (allowed == null) {
            return Values.none();
        }
        return extras.around(
                graphs == null
                        ? pattern
                        : Block.join(pattern, new InGraph(pattern, graphs, allowed, named, graphSlot)));
    }

    private int graphSlot(@Nullable Var graph, Extras extras) {
        return graph == null || hopGraph != Slots.NONE ? hopGraph : extras.slot(graph, graph.getValue());
    }

    /** Returns the graphs to search by RDF4J's rules: none for all of them, and null if there is none to search. */
    private long @Nullable [] allowedGraphs(boolean named, @Nullable Var graph) {
        Dataset dataset = execution.context.getDataset();
        Set<IRI> listed = dataset == null ? Set.of() : named ? dataset.getNamedGraphs() : dataset.getDefaultGraphs();
        if (dataset != null
                && listed.isEmpty()
                && !(named ? dataset.getDefaultGraphs() : dataset.getNamedGraphs()).isEmpty()) {
            return null;
        }
        Value given = graph == null ? null : graph.getValue();
        if (named != (graph != null) || (named && listed.stream().anyMatch(PatternTranslator::isNil))) {
            throw new NotNative();
        }
        if (given != null && !listed.isEmpty() && !listed.contains(given)) {
            return null;
        }
        if (graphs == null) {
            return (!named || isNil(given))
                            && (listed.isEmpty() || listed.stream().anyMatch(PatternTranslator::isNil))
                    ? new long[0]
                    : null;
        }
        if (given == null && listed.isEmpty()) {
            return new long[0];
        }
        long defaultGraph = graphs.defaultGraph();
        long[] ids = (given != null ? List.of(given) : new ArrayList<Value>(listed))
                .stream()
                        .mapToLong(name -> isNil(name)
                                ? defaultGraph
                                : name instanceof Resource resource ? codec.graphId(resource) : -1)
                        .filter(id -> id > 0)
                        .sorted()
                        .distinct()
                        .toArray();
        return ids.length == 0 ? null : ids;
    }

    private static boolean isNil(@Nullable Value graph) {
        return RDF4J.NIL.equals(graph) || SESAME.NIL.equals(graph);
    }

    Node path(ArbitraryLengthPath path, Scope scope) {
        if (path.getMinLength() > 1) {
            throw new NotNative();
        }
        Ends ends = new Ends(path.getSubjectVar(), path.getObjectVar(), path.getContextVar());
        return path(ends, path.getPathExpression(), path.getMinLength() == 0, true, scope);
    }

    /** Returns the path if this is how the parser writes {@code p?} under a DISTINCT, and otherwise null. */
    @Nullable
    Node optionalHop(TupleExpr expr, Scope scope) {
        if (expr instanceof Projection projection
                && projection.getArg() instanceof Union union
                && union.getLeftArg() instanceof ZeroLengthPath none) {
            Ends ends = new Ends(none.getSubjectVar(), none.getObjectVar(), none.getContextVar());
            return path(ends, union.getRightArg(), true, false, scope);
        }
        return null;
    }

    private Node path(Ends ends, TupleExpr hop, boolean allowsNone, boolean repeats, Scope scope) {
        if (ends.subject.getName().equals(ends.object.getName())) {
            throw new NotNative();
        }
        if (ends.graph != null && allowedGraphs(true, ends.graph) == null) {
            return Values.none();
        }
        Extras extras = new Extras(scope);
        Scope inner = scope.nested();
        Path.End subject = end(ends.subject, extras, inner);
        Path.End object = end(ends.object, extras, inner);
        PathGraph graph = graph(ends.graph, graphSlot(ends.graph, extras), allowsNone || hasOptionalStep(hop));
        Set<String> outerEnds = hopEnds;
        int outerGraph = hopGraph;
        hopGraph = graph.slot();
        hopEnds = Set.of(ends.subject.getName(), ends.object.getName());
        Node step = translator.translate(hop, inner);
        hopEnds = outerEnds;
        hopGraph = outerGraph;
        long bound = Slots.of(subject.hopSlot()) | Slots.of(object.hopSlot()) | Slots.of(graph.slot());
        if ((step.certain & bound) != bound) {
            // The hop is known to match nothing, as in a graph that the file lacks.
            step = new Values(Slots.toArray(bound), new long[Long.bitCount(bound)][0], 0);
        }
        return extras.around(new Path(subject, step, object, graph, allowsNone, repeats));
    }

    private PathGraph graph(@Nullable Var name, int slot, boolean mayHaveNoTriple) {
        boolean wholeStore = name == null && execution.context.getDataset() == null;
        return new PathGraph(
                slot,
                slot == Slots.NONE ? null : graphNames(name, slot),
                wholeStore || !mayHaveNoTriple ? null : node -> nodes(node, name, slot));
    }

    private Node graphNames(@Nullable Var name, int slot) {
        long[] allowed = Objects.requireNonNull(allowedGraphs(true, name));
        long count = allowed.length > 0
                ? allowed.length
                : execution.engine.store().dictionary().graphCount();
        if (count > MAX_GRAPHS_FOR_A_PATH) {
            throw new NotNative();
        }
        long defaultGraph = Objects.requireNonNull(graphs).defaultGraph();
        LongStream ids = allowed.length > 0 ? LongStream.of(allowed) : LongStream.rangeClosed(1, count);
        return Values.of(
                slot,
                ids.filter(id -> id != defaultGraph)
                        .map(execution.space::ofGraph)
                        .toArray());
    }

    /** Returns the patterns that bind a slot to the subjects and the objects of a graph. */
    private Node nodes(int slot, @Nullable Var graph, int graphSlot) {
        Scope scope = new Scope(execution, new HashMap<>());
        scope.define("node", slot);
        scope.define("graph", graphSlot);
        return new Alternatives(anyTriple("node", "other", graph, scope), anyTriple("other", "node", graph, scope));
    }

    private Node anyTriple(String subject, String object, @Nullable Var graph, Scope scope) {
        StatementPattern triple = new StatementPattern(
                graph == null ? StatementPattern.Scope.DEFAULT_CONTEXTS : StatementPattern.Scope.NAMED_CONTEXTS,
                new Var(subject),
                new Var("predicate"),
                new Var(object),
                graph == null ? null : new Var("graph", graph.getValue()));
        return pattern(triple, scope);
    }

    private static boolean hasOptionalStep(TupleExpr hop) {
        return hop instanceof ZeroLengthPath
                || (hop instanceof ArbitraryLengthPath path
                        && (path.getMinLength() == 0 || hasOptionalStep(path.getPathExpression())))
                || TupleExprs.getChildren(hop).stream().anyMatch(PatternTranslator::hasOptionalStep);
    }

    private Path.End end(Var variable, Extras extras, Scope hopScope) {
        Value value = constant(variable);
        int hopSlot = execution.newSlot();
        hopScope.define(variable.getName(), hopSlot);
        return new Path.End(extras.slot(variable, value), value == null ? 0 : execution.terms.id(value), hopSlot);
    }

    private record Ends(Var subject, Var object, @Nullable Var graph) {}

    /** What one pattern needs besides itself: checks for repeated variables. */
    private final class Extras {
        private final Scope scope;

        private final List<Tail> checks = new ArrayList<>(0);
        private long used;

        Extras(Scope scope) {
            this.scope = scope;
        }

        int slot(Var variable, @Nullable Value value) {
            if (value != null) {

                return Slots.NONE;
            }
            int slot = scope.slot(variable);
            if (Slots.has(used, slot)) {
                int twin = execution.newSlot();
                checks.add(FilterTail.sameTerm(slot, twin));
                return twin;
            }
            used |= Slots.of(slot);
            return slot;
        }

        Node around(Node core) {
            return checks.isEmpty() ? core : Block.of(core).then(checks);
        }
    }
}

package io.github.hdtsail.query;

import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.query.algebra.AbstractQueryModelNode;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.QueryModelVisitor;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.helpers.QueryModelTreeToGenericPlanNode;

/** Stands in RDF4J's tree for a subtree that runs on IDs. To {@code explain()}, its children are the plan's steps. */
final class NativeSubtree extends AbstractQueryModelNode implements TupleExpr {
    private static final long serialVersionUID = 1L;

    private final TupleExpr original;
    private final transient NativeQuery query;

    NativeSubtree(TupleExpr original, NativeQuery query) {
        this.original = original;
        this.query = query;
        setResultSizeEstimate(query.plan.rows);
    }

    NativeQuery query() {
        return query;
    }

    @Override
    public Set<String> getBindingNames() {
        return original.getBindingNames();
    }

    @Override
    public Set<String> getAssuredBindingNames() {
        return original.getAssuredBindingNames();
    }

    @Override
    public String getSignature() {
        return "HDTPipeline, decoding " + query.labels.slots(Slots.of(query.output.slots));
    }

    @Override
    public <X extends Exception> void visit(QueryModelVisitor<X> visitor) throws X {
        visitor.meetOther(this);
    }

    @Override
    public <X extends Exception> void visitChildren(QueryModelVisitor<X> visitor) throws X {
        // RDF4J 5.3 gathers a node's children with a visitor nested in the explainer.
        if (visitor instanceof QueryModelTreeToGenericPlanNode
                || visitor.getClass().getNestHost() == QueryModelTreeToGenericPlanNode.class) {
            visitSteps(query.plan, visitor);
        }
    }

    private <X extends Exception> void visitSteps(Plan plan, QueryModelVisitor<X> visitor) throws X {
        for (Step step : plan.steps) {
            Description node = new Description(step.describe(query.labels), step.inputs());
            node.setResultSizeEstimate(step.estimate());
            if (query.execution.tracked) {
                node.setResultSizeActual(step.actualRows());
            }
            if (getTotalTimeNanosActual() >= 0) {
                node.setTotalTimeNanosActual(step.actualNanos());
            }
            node.visit(visitor);
        }
    }

    @Override
    public void replaceChildNode(QueryModelNode current, QueryModelNode replacement) {
        throw new IllegalArgumentException("a plan cannot be changed");
    }

    @Override
    public NativeSubtree clone() {
        return (NativeSubtree) super.clone();
    }

    /** A step, or one of the branches of a step that has several. */
    private final class Description extends AbstractQueryModelNode {
        private static final long serialVersionUID = 1L;

        private final String text;
        private final transient List<Plan> inputs;

        Description(String text, List<Plan> inputs) {
            this.text = text;
            this.inputs = inputs;
        }

        @Override
        public String getSignature() {
            return text;
        }

        @Override
        public <X extends Exception> void visit(QueryModelVisitor<X> visitor) throws X {
            visitor.meetOther(this);
        }

        @Override
        public <X extends Exception> void visitChildren(QueryModelVisitor<X> visitor) throws X {
            for (Plan input : inputs) {
                if (inputs.size() == 1) {
                    visitSteps(input, visitor);
                } else {
                    new Description("Branch", List.of(input)).visit(visitor);
                }
            }
        }

        @Override
        public void replaceChildNode(QueryModelNode current, QueryModelNode replacement) {
            NativeSubtree.this.replaceChildNode(current, replacement);
        }
    }
}

package io.github.hdtsail;

import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.model.vocabulary.SESAME;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Gives RDF4J's optimizer the exact number of matches of each pattern's constants, or in a
 * file with graphs an estimate that starts from it.
 *
 * <p>A header's totals are right only where they equal the counts of the file's binary parts, so
 * those counts are what is read. The superclass is stateful: use one instance for one query.
 */
final class HDTStatistics extends EvaluationStatistics {
    private final StatementSource source;

    HDTStatistics(StatementSource source) {
        this.source = source;
    }

    @Override
    protected CardinalityCalculator createCardinalityCalculator() {
        return new CardinalityCalculator() {
            @Override
            protected double getCardinality(StatementPattern pattern) {
                return (double) count(pattern);
            }
        };
    }

    private long count(StatementPattern pattern) {
        Value subject = pattern.getSubjectVar().getValue();
        Value predicate = pattern.getPredicateVar().getValue();
        if ((subject != null && !subject.isResource()) || (predicate != null && !predicate.isIRI())) {
            return 0;
        }
        if (pattern.getScope() == StatementPattern.Scope.NAMED_CONTEXTS && !source.hasNamedGraphs()) {
            return 0;
        }
        Value object = pattern.getObjectVar().getValue();
        return source.estimate(source.resolve((Resource) subject, (IRI) predicate, object, contexts(pattern)));
    }

    @SuppressWarnings("deprecation") // RDF4J still takes SESAME.NIL for the default graph
    private static @Nullable Resource[] contexts(StatementPattern pattern) {
        Var graph = pattern.getContextVar();
        if (graph == null || !(graph.getValue() instanceof Resource name)) {
            return new Resource[0];
        }
        return new Resource[] {RDF4J.NIL.equals(name) || SESAME.NIL.equals(name) ? null : name};
    }
}

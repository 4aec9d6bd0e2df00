package io.github.hdtsail;

import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;

/**
 * Gives RDF4J's optimizer the exact number of matches of each pattern's constants.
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
        return source.count(source.resolve((Resource) subject, (IRI) predicate, object));
    }
}

package io.github.hdtsail.build;

import io.github.hdtsail.format.DictionaryWriter;
import io.github.hdtsail.format.EncodedStatements;
import io.github.hdtsail.succinct.FrontCodedStrings;
import java.io.IOException;
import java.util.List;

/**
 * The statements left after removals, as the input of a second build. The first one's dictionary will not do for them:
 * terms may have lost a role, or all of them.
 */
final class Survivors implements EncodedStatements {
    private final DictionaryWriter dictionary;
    private final StatementRuns statements;
    private final long defaultGraph;

    Survivors(DictionaryWriter dictionary, StatementRuns statements, long defaultGraph) {
        this.dictionary = dictionary;
        this.statements = statements;
        this.defaultGraph = defaultGraph;
    }

    private List<FrontCodedStrings.Writer> sections() {
        return List.of(
                dictionary.shared(),
                dictionary.subjects(),
                dictionary.objects(),
                dictionary.predicates(),
                dictionary.graphs());
    }

    @Override
    public long termCount() {
        return sections().stream().mapToLong(FrontCodedStrings.Writer::size).sum();
    }

    @Override
    public void forEachTerm(TermVisitor visitor) throws IOException {
        long number = 0;
        for (FrontCodedStrings.Writer section : sections()) {
            FrontCodedStrings.Cursor terms = new FrontCodedStrings(
                            section.text(), section.blockStarts(), section.size(), section.blockSize())
                    .cursor(0);
            while (terms.next()) {
                visitor.visit(++number, terms.current());
            }
        }
    }

    @Override
    public void forEachStatement(StatementVisitor visitor) throws IOException {
        long shared = dictionary.shared().size();
        long subjectsOnly = dictionary.subjects().size();
        long nodes = shared + subjectsOnly + dictionary.objects().size();
        long beforeGraphs = nodes + dictionary.predicates().size();
        statements.merge((subject, predicate, object, graph) -> visitor.visit(
                subject,
                nodes + predicate,
                object > shared ? object + subjectsOnly : object,
                graph == defaultGraph ? 0 : beforeGraphs + graph));
    }
}

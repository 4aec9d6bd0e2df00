package io.github.hdtsail.build;

import io.github.hdtsail.format.EncodedStatements;
import io.github.hdtsail.format.Terms;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Passes one input to the spools, with its blank nodes in their scope and its graphs dropped if that was asked. */
final class SpoolInput implements StatementSorter.Input {
    private final List<Spool> spools;
    private final BlankNodeScope scope;
    private final boolean removal;
    private final boolean dropGraphs;
    private final Path directory;

    SpoolInput(List<Spool> spools, BlankNodeScope scope, boolean removal, boolean dropGraphs, Path directory) {
        this.spools = spools;
        this.scope = scope;
        this.removal = removal;
        this.dropGraphs = dropGraphs;
        this.directory = directory;
    }

    @Override
    public StatementSink sink(int thread) {
        Spool spool = spools.get(thread);
        Bytes[] scratch = {new Bytes(), new Bytes(), new Bytes()};
        return (subject, predicate, object, graph) -> spool.add(
                scope.apply(subject, scratch[0]),
                predicate,
                scope.apply(object, scratch[1]),
                graph == null || dropGraphs ? null : scope.apply(graph, scratch[2]),
                removal);
    }

    @Override
    public void add(EncodedStatements statements) throws IOException {
        // The emptiest spool, so that several files are later sorted by several threads.
        Spool spool = spools.get(0);
        for (Spool other : spools) {
            spool = other.size() < spool.size() ? other : spool;
        }
        spool.add(new Prepared(statements), removal, directory);
    }

    private final class Prepared implements EncodedStatements {
        private final EncodedStatements statements;

        Prepared(EncodedStatements statements) {
            this.statements = statements;
        }

        @Override
        public long termCount() {
            return statements.termCount();
        }

        @Override
        public void forEachTerm(TermVisitor visitor) throws IOException {
            Bytes scratch = new Bytes();
            statements.forEachTerm((number, term) -> visitor.visit(
                    number,
                    Terms.isLiteral(term) ? Terms.withCommonDatatype(term, scratch) : scope.apply(term, scratch)));
        }

        @Override
        public void forEachStatement(StatementVisitor visitor) throws IOException {
            statements.forEachStatement(dropGraphs ? (s, p, o, g) -> visitor.visit(s, p, o, 0) : visitor);
        }
    }
}

package io.github.hdtsail.build;

import io.github.hdtsail.format.EncodedStatements;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;

/** A file's statements, with those of its default graph moved to a named one. */
final class FileAsGraph implements EncodedStatements {
    private final EncodedStatements statements;
    private final Bytes name;

    FileAsGraph(EncodedStatements statements, String name) {
        this.statements = statements;
        this.name = Bytes.of(name);
    }

    @Override
    public long termCount() {
        return statements.termCount() + 1;
    }

    @Override
    public void forEachTerm(TermVisitor visitor) throws IOException {
        statements.forEachTerm(visitor);
        visitor.visit(termCount(), name);
    }

    @Override
    public void forEachStatement(StatementVisitor visitor) throws IOException {
        long number = termCount();
        statements.forEachStatement((s, p, o, graph) -> visitor.visit(s, p, o, graph == 0 ? number : graph));
    }
}

package io.github.hdtsail.format;

import io.github.hdtsail.format.EncodedStatements.TermVisitor;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;

/**
 * The statements of a file in any layout. Terms are numbered as the {@link Dictionary}'s nodes, followed by the
 * predicates and then the graphs. A malformed literal becomes a plain literal of its whole text, and bytes that are
 * not UTF-8 become U+FFFD.
 */
final class FileStatements implements EncodedStatements {
    private final FileBody body;
    private final StoredDictionary terms;
    private final long beforePredicates;
    private final long beforeGraphs;

    FileStatements(FileBody body) {
        this.body = body;
        terms = body.terms();
        beforePredicates = terms.nodeCount();
        beforeGraphs = beforePredicates + terms.predicates().size();
    }

    @Override
    public long termCount() {
        return beforeGraphs + terms.graphCount();
    }

    @Override
    public void forEachTerm(TermVisitor visitor) throws IOException {
        long before = visit(terms.shared(), TermRole.RESOURCE, 0, visitor);
        before = visit(terms.subjects(), TermRole.RESOURCE, before, visitor);
        for (TermList section : terms.objects()) {
            before = visit(section, TermRole.OBJECT, before, visitor);
        }
        before = visit(terms.predicates(), TermRole.PREDICATE, before, visitor);
        TermList graphs = terms.graphs();
        if (graphs != null) {
            visit(graphs, TermRole.RESOURCE, before, visitor);
        }
    }

    private static long visit(TermList section, TermRole role, long before, TermVisitor visitor) throws IOException {
        Bytes quoted = new Bytes();
        section.forEach((number, stored) -> {
            Bytes term = Utf8.isValid(stored) ? stored : Bytes.of(stored.toString());
            String objection = role.objection(term);
            if (objection != null) {
                throw section.finding(0, number, term, objection);
            }
            boolean malformed = Terms.isLiteral(term) && !Terms.isWellFormedLiteral(term);
            visitor.visit(
                    before + number,
                    malformed ? quoted.setLength(0).append('"').append(term).append('"') : term);
        });
        return before + section.size();
    }

    @Override
    public void forEachStatement(StatementVisitor visitor) throws IOException {
        Reader triples = new Reader();
        GraphMembership membership = body.membership();
        TermList graphs = terms.graphs();
        if (membership == null || graphs == null) {
            while (triples.next()) {
                triples.pass(0, visitor);
            }
            return;
        }
        long defaultGraph = defaultGraph(graphs);
        membership.forEach((position, graph) -> {
            triples.moveTo(position);
            triples.pass(graph == defaultGraph ? 0 : beforeGraphs + graph, visitor);
        });
        triples.moveTo(Long.MAX_VALUE);
    }

    /** Returns the ID of the empty name, or 0. It need not be the first, since the section may be misordered. */
    private static long defaultGraph(TermList graphs) throws IOException {
        long[] id = {0};
        graphs.forEach((number, name) -> {
            if (name.length() == 0) {
                if (id[0] != 0) {
                    throw graphs.text().corrupt(0, "the default graph is stored twice");
                }
                id[0] = number;
            }
        });
        return id[0];
    }

    /** Gives the stored columns their roles. */
    private final class Reader {
        private final int subject = body.order().indexOf('S');
        private final int predicate = body.order().indexOf('P');
        private final int object = body.order().indexOf('O');
        private final RoleIds objectIds = terms.objectIds();
        private final long[] row = new long[3];
        private final StoredTriples.Rows rows;
        private long position = -1;

        Reader() {
            long[] max = new long[row.length];
            max[subject] = terms.subjectCount();
            max[predicate] = terms.predicates().size();
            max[object] = objectIds.count();
            rows = body.triples().rows(max[0], max[1], max[2]);
        }

        boolean next() {
            position++;
            return rows.next(row);
        }

        void moveTo(long target) {
            boolean more = true;
            while (more && position < target) {
                more = next();
            }
        }

        void pass(long graph, StatementVisitor visitor) throws IOException {
            visitor.visit(row[subject], beforePredicates + row[predicate], objectIds.toNode(row[object]), graph);
        }
    }
}

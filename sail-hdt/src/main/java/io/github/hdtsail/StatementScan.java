package io.github.hdtsail;

import static java.util.Objects.requireNonNull;

import io.github.hdtsail.succinct.Bytes;
import java.util.Arrays;
import java.util.NoSuchElementException;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.IndexReportingIterator;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * The statements of a cursor, read and decoded a batch at a time.
 *
 * <p>Batches start small, so that a lookup or a LIMIT decodes little that it does not need, and
 * grow, so that a long scan seldom enters the store. Nothing is held between batches: a scan that
 * is never closed leaks nothing and delays no shutdown. One thread reads; any thread may close.
 */
abstract class StatementScan implements CloseableIteration<Statement>, IndexReportingIterator {
    /** Two, so that the commonest lookup, with one match, learns in one batch that it is over. */
    private static final int FIRST_BATCH = 2;

    private static final int GROWTH = 4;
    private static final int MAX_BATCH = 128;
    private static final Statement[] NO_STATEMENTS = {};

    /** A batch of long literals is decoded in several parts of about this many characters. */
    private static final int MAX_DECODED_LENGTH = 1 << 20;

    private final StatementSource source;
    private final StopSignal stop;
    private final Bytes scratch = new Bytes();

    // Each position has either the pattern's own value or a column of IDs to decode.
    private final @Nullable Resource subject;
    private final @Nullable IRI predicate;
    private final @Nullable Value object;
    private long @Nullable [] subjects;
    private long @Nullable [] predicates;
    private long @Nullable [] objects;

    private Statement[] batch = NO_STATEMENTS;
    private int size;
    private int decoded;
    private int position;
    private boolean exhausted;
    private volatile boolean closed;

    StatementScan(StatementSource source, ResolvedPattern pattern, StopSignal stop) {
        this.source = source;
        this.stop = stop;
        this.subject = pattern.subject();
        this.predicate = pattern.predicate();
        // The file may spell a language tag in another case than the pattern does.
        this.object = isTagged(pattern.object()) ? null : pattern.object();
    }

    /** Reads up to {@code max} matches into those of the columns that are not null, and returns how many. */
    abstract int read(long @Nullable [] s, long @Nullable [] p, long @Nullable [] o, int max);

    /** Makes the statement for a row of the last {@link #read}. */
    abstract Statement statement(Resource s, IRI p, Value o, int row, Bytes space);

    private static boolean isTagged(@Nullable Value value) {
        return value instanceof Literal literal && literal.getLanguage().isPresent();
    }

    @Override
    public boolean hasNext() {
        if (closed || (exhausted && position == size)) {
            return false;
        }
        stop.check();
        if (position == decoded) {
            try {
                source.store().run(position == size ? this::readBatch : this::decode);
            } catch (RuntimeException e) {
                // The batch may hold garbage, and the next call must fail again.
                size = position;
                decoded = position;
                exhausted = false;
                throw e;
            }
        }
        return position < size;
    }

    @Override
    public Statement next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return batch[position++];
    }

    /** Replaces the batch by the next one. The caller must have entered the store. */
    void readBatch() {
        if (batch.length < MAX_BATCH) {
            allocate(Math.max(FIRST_BATCH, batch.length * GROWTH));
        }
        int count = read(subjects, predicates, objects, batch.length);
        exhausted = count < batch.length;
        size = count;
        position = 0;
        decoded = 0;
        decode();
    }

    private void allocate(int capacity) {
        batch = new Statement[capacity];
        subjects = subject == null ? new long[capacity] : null;
        predicates = predicate == null ? new long[capacity] : null;
        objects = object == null ? new long[capacity] : null;
    }

    private void decode() {
        Arrays.fill(batch, 0, decoded, null);
        int first = decoded;
        long room = MAX_DECODED_LENGTH;
        ValueBridge values = source.values();
        Resource s = subject;
        IRI p = predicate;
        Value o = object;
        for (int i = first; i < size && room > 0; decoded = ++i) {
            if (subjects != null && (i == first || subjects[i] != subjects[i - 1])) {
                s = values.asResource(values.node(subjects[i], scratch), "a subject");
            }
            if (predicates != null) {
                p = values.predicate(predicates[i], scratch);
            }
            if (objects != null) {
                o = values.node(objects[i], scratch);
                room -= o.stringValue().length();
            }
            batch[i] = statement(requireNonNull(s), requireNonNull(p), requireNonNull(o), i, scratch);
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}

package io.github.hdtsail.query;

import java.util.NoSuchElementException;
import java.util.Optional;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.jspecify.annotations.Nullable;

/** The solutions of a plan, computed as they are read. One thread reads; any thread may close. */
final class NativeResult implements CloseableIteration<BindingSet> {
    private final Plan plan;
    private final Output output;
    private final Execution execution;
    private @Nullable Exchange exchange;
    private Decoder.Chunk chunk = new Decoder.Chunk(new Value[0][], null);
    private int row;
    private int template;
    private long repeats;
    private volatile boolean closed;

    NativeResult(NativeQuery query) {
        plan = query.plan;
        output = query.output;
        execution = query.execution;
    }

    @Override
    public boolean hasNext() {
        if (closed) {
            return false;
        }
        if (row < chunk.rows.length) {
            execution.check();
            return true;
        }
        Decoder.Chunk next = nextChunk();
        if (next == null) {
            close();
            return false;
        }
        chunk = next;
        row = 0;
        return true;
    }

    private Decoder.@Nullable Chunk nextChunk() {
        try {
            Optional<Decoder.Chunk> next = execution.engine.store().read(() -> {
                if (exchange == null) {
                    exchange = new Exchange(plan, output, execution);
                }
                return Optional.ofNullable(exchange.next());
            });
            return next.orElse(null);
        } catch (RuntimeException | Error e) {
            execution.fail(e);
            close();
            throw e;
        }
    }

    @Override
    public BindingSet next() {
        if (row == chunk.rows.length && !hasNext()) {
            throw new NoSuchElementException();
        }
        Solution solution = output.templates.get(template).apply(chunk.rows[row]);
        if (++template == output.templates.size()) {
            template = 0;
            if (chunk.weights == null || ++repeats == chunk.weights[row]) {
                repeats = 0;
                row++;
            }
        }
        return solution;
    }

    @Override
    public void close() {
        closed = true;
        execution.end();
    }
}

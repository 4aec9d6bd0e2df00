package io.github.hdtsail.spark;

import io.github.hdtsail.build.Flaw;
import io.github.hdtsail.build.LineInput;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/** Parses a split into chunks. Bad input is no failure of the task, which would be retried, but part of a survey. */
final class SplitReader extends Lazily<Chunk> {
    private final Split split;
    private final int shards;
    private final LineInput lines;
    private ChunkBuilder chunk;
    private long nextId;
    private boolean more = true;

    SplitReader(Split split, Storage storage, int shards, boolean lenient) throws IOException {
        this.split = split;
        this.shards = shards;
        chunk = new ChunkBuilder(shards);
        nextId = (long) TaskContext.getPartitionId() << Integer.SIZE;
        InputStream in = split.open(storage);
        lines = new LineInput(in, split.name(), split.start() == 0, this::add, lenient ? this::skip : null);
        TaskContext.get().addTaskCompletionListener(context -> {
            try (in) {
                lines.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void add(Bytes subject, Bytes predicate, Bytes object, @Nullable Bytes graph) {
        chunk.add(subject, predicate, object, graph);
    }

    private void skip(Flaw flaw) {
        chunk.survey().skip(flaw);
    }

    @Override
    @Nullable
    Iterator<Chunk> nextBatch() throws IOException {
        if (!more) {
            return null;
        }
        while (more && !chunk.isFull()) {
            more = lines.readBlock();
        }
        if (!more) {
            chunk.survey().lineEnds = lines.lineEnds();
            chunk.survey().failure = lines.failure();
        }
        Chunk full = chunk.build(nextId++, split.input());
        chunk = new ChunkBuilder(shards);
        return List.of(full).iterator();
    }
}

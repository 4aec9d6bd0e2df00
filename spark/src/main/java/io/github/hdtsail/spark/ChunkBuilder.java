package io.github.hdtsail.spark;

import io.github.hdtsail.build.Roles;
import io.github.hdtsail.build.StatementSink;
import io.github.hdtsail.format.Terms;
import io.github.hdtsail.succinct.Bytes;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Collects one {@link Chunk}, in a few tens of megabytes. */
final class ChunkBuilder implements StatementSink {
    private static final int FULL_STATEMENTS = 100_000;
    private static final int FULL_TERM_BYTES = 4 << 20;

    /** The dictionary's name for the default graph. */
    private static final Bytes DEFAULT_GRAPH = new Bytes(0);

    private final int shards;
    private final Survey survey = new Survey();
    private final Map<Bytes, Integer> numbers = new HashMap<>();
    private final Bytes roles = new Bytes();
    private final IntStream.Builder statements = IntStream.builder();
    private final Bytes key = new Bytes();
    private final CRC32 hash = new CRC32();

    ChunkBuilder(int shards) {
        this.shards = shards;
    }

    Survey survey() {
        return survey;
    }

    boolean isFull() {
        return survey.statements >= FULL_STATEMENTS || survey.termBytes >= FULL_TERM_BYTES;
    }

    @Override
    public void add(Bytes subject, Bytes predicate, Bytes object, @Nullable Bytes graph) {
        int shard = shardOf(subject);
        statements
                .add(shard)
                .add(number(shard, subject, Roles.SUBJECT))
                .add(number(shard, predicate, Roles.PREDICATE))
                .add(number(shard, object, Roles.OBJECT))
                .add(number(shard, graph == null ? DEFAULT_GRAPH : graph, Roles.GRAPH));
        (graph == null ? survey.shardsWithDefaultGraph : survey.shardsWithNamedGraphs).set(shard);
        survey.statements++;
    }

    private int shardOf(Bytes subject) {
        hash.reset();
        hash.update(subject.array(), 0, subject.length());
        return (int) (hash.getValue() % shards);
    }

    private int number(int shard, Bytes term, int role) {
        Keys.append(key.setLength(0), shard, Keys.SHARD_BYTES)
                .append(Roles.space(role))
                .append(term);
        Integer number = numbers.get(key);
        if (number == null) {
            number = numbers.size();
            numbers.put(key.copy(), number);
            roles.append(0);
            survey.termBytes += key.length() + TermKeys.SUFFIX_BYTES;
            survey.hasBlankNodes |= Terms.isBlank(term);
        }
        roles.array()[number] |= (byte) role;
        return number;
    }

    Chunk build(long id, int input) {
        byte[][] terms = new byte[numbers.size()][];
        numbers.forEach((term, number) -> terms[number] = Keys.toArray(term));
        return new Chunk(
                id, input, terms, Keys.toArray(roles), statements.build().toArray(), survey);
    }
}

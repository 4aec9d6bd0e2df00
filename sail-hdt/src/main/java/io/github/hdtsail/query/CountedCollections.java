package io.github.hdtsail.query;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.eclipse.rdf4j.collection.factory.api.BindingSetKey;
import org.eclipse.rdf4j.collection.factory.impl.DefaultCollectionFactory;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.MutableBindingSet;
import org.jspecify.annotations.Nullable;

/** The sets and maps of RDF4J's DISTINCT, GROUP BY and paths. They count against a query's memory until closed. */
final class CountedCollections extends DefaultCollectionFactory {
    private static final int BYTES_PER_ROW = 96;

    private final QueryMemory memory;
    private final String purpose;
    private final long bytesPerEntry;

    /** Takes an account of its own, and what an entry costs besides its values. */
    CountedCollections(QueryMemory memory, String purpose, long bytesPerEntry) {
        this.memory = memory;
        this.purpose = purpose;
        this.bytesPerEntry = bytesPerEntry;
    }

    /** Returns what keeping a row costs, roughly. */
    static long weight(BindingSet row) {
        long bytes = BYTES_PER_ROW;
        for (String name : row.getBindingNames()) {
            Value value = row.getValue(name);
            bytes += value == null ? 0 : QueryTerms.weight(value);
        }
        return bytes;
    }

    @Override
    public <T> Set<T> createSet() {
        return new HashSet<>() {
            @Override
            public boolean add(T entry) {
                boolean added = super.add(entry);
                if (added) {
                    long bytes = entry instanceof BindingSet row
                            ? weight(row)
                            : entry instanceof Value value ? QueryTerms.weight(value) : 0;
                    memory.reserve(bytes + bytesPerEntry, purpose);
                }
                return added;
            }
        };
    }

    @Override
    public Set<Value> createValueSet() {
        return createSet();
    }

    @Override
    public Set<BindingSet> createSetOfBindingSets() {
        return createSet();
    }

    @Override
    public Set<BindingSet> createSetOfBindingSets(
            Supplier<MutableBindingSet> create,
            Function<String, Predicate<BindingSet>> has,
            Function<String, Function<BindingSet, Value>> get,
            Function<String, BiConsumer<Value, MutableBindingSet>> set) {
        return createSet();
    }

    /** A group keeps its first row. Its key is made just before the group is looked up, and from that row. */
    private @Nullable BindingSet keyed;

    @Override
    public BindingSetKey createBindingSetKey(
            BindingSet row, List<Function<BindingSet, Value>> values, ToIntFunction<BindingSet> hash) {
        keyed = row;
        return super.createBindingSetKey(row, values, hash);
    }

    @Override
    public <E> Map<BindingSetKey, E> createGroupByMap() {
        return new LinkedHashMap<>() {
            @Override
            public @Nullable E put(BindingSetKey key, E group) {
                memory.reserve(bytesPerEntry + (keyed == null ? 0 : weight(keyed)), purpose);
                return super.put(key, group);
            }
        };
    }

    @Override
    public void close() {
        memory.clear();
    }
}

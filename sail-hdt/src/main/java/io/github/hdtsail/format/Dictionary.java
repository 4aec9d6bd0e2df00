package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * Maps terms in their {@linkplain Terms stored form} to IDs and back.
 *
 * <p>In the file, terms that are only subjects and terms that are only objects share their numbers. Here subjects and
 * objects are <i>nodes</i> of one ID space, from 1: first the terms that are both, then the other subjects, then the
 * other objects. That keeps the order of the file's subject IDs and of its object IDs. Predicates have a space of their
 * own, from 1, and so have graphs. The default graph is the empty string.
 *
 * <p>Constant heap. Locating takes logarithmic time, extracting constant time. Safe for any number of threads.
 */
@InternalUseOnly
public final class Dictionary {
    /** The ID of a term that is not in the dictionary. It is never a wildcard. */
    public static final long ABSENT = -1;

    static final String FOUR_SECTIONS = "dictionaryFour";

    private final DictionarySection shared;
    private final DictionarySection subjects;
    private final DictionarySection predicates;
    private final ObjectSections objects;
    private final @Nullable DictionarySection graphs;

    /** The sections of nodes in the order of their IDs, and the first ID of each. */
    private final List<DictionarySection> nodeSections = new ArrayList<>();

    private final long[] firstNodes;
    private final long sharedCount;
    private final long subjectCount;

    Dictionary(
            DictionarySection shared,
            DictionarySection subjects,
            DictionarySection predicates,
            ObjectSections objects,
            @Nullable DictionarySection graphs) {
        this.shared = shared;
        this.subjects = subjects;
        this.predicates = predicates;
        this.objects = objects;
        this.graphs = graphs;
        sharedCount = shared.size();
        subjectCount = sharedCount + subjects.size();
        nodeSections.add(shared);
        nodeSections.add(subjects);
        nodeSections.addAll(objects.sections());
        firstNodes = new long[nodeSections.size()];
        for (int i = 0; i < firstNodes.length; i++) {
            firstNodes[i] =
                    i == 0 ? 1 : firstNodes[i - 1] + nodeSections.get(i - 1).size();
        }
    }

    /** Returns the number of terms that are both a subject and an object. */
    public long sharedCount() {
        return sharedCount;
    }

    /** Returns the number of subjects, the shared ones included. It is also the last node ID of a subject. */
    public long subjectCount() {
        return subjectCount;
    }

    /** Returns the number of objects, the shared ones included. */
    public long objectCount() {
        return sharedCount + objects.size();
    }

    public long predicateCount() {
        return predicates.size();
    }

    public long nodeCount() {
        return subjectCount + objects.size();
    }

    /** Returns the number of graphs, the default graph included if it is listed; 0 in a file of triples. */
    public long graphCount() {
        return graphs == null ? 0 : graphs.size();
    }

    /** Returns how the file numbers subjects. */
    public RoleIds subjectIds() {
        return new RoleIds(subjectCount, 0, subjectCount);
    }

    /** Returns how the file numbers objects. */
    public RoleIds objectIds() {
        return new RoleIds(sharedCount, subjects.size(), objectCount());
    }

    /** Returns the ID of a subject or object, however the file spells it, or {@link #ABSENT}. */
    public long locateNode(Bytes term) {
        if (Terms.isLiteral(term)) {
            return id(subjectCount, objects.locateLiteral(term));
        }
        long id = id(0, shared.strings().locate(term));
        if (id == ABSENT) {
            id = id(sharedCount, subjects.strings().locate(term));
        }
        return id != ABSENT ? id : id(subjectCount, objects.locateWhole(term));
    }

    /** Returns the ID of a predicate, or {@link #ABSENT}. */
    public long locatePredicate(Bytes term) {
        return id(0, predicates.strings().locate(term));
    }

    /** Returns the ID of a graph, or {@link #ABSENT}. */
    public long locateGraph(Bytes name) {
        return graphs == null ? ABSENT : id(0, graphs.strings().locate(name));
    }

    /** Tells whether any node or predicate starts with these bytes, by a search in each section. */
    public boolean hasTermStartingWith(Bytes prefix) {
        FrontCodedStrings.Cursor cursor =
                predicates.strings().cursor(predicates.strings().lowerBound(prefix));
        return (cursor.next() && cursor.current().startsWith(prefix)) || nodesStartingWith(prefix).length > 0;
    }

    /** Returns the nodes that start with these bytes, as ascending pairs of a first ID and one past the last. */
    public long[] nodesStartingWith(Bytes prefix) {
        // No UTF-8 text holds this byte, so it sorts after every continuation.
        Bytes beyond = prefix.copy().append(0xFF);
        long[] ranges = new long[2 * nodeSections.size()];
        int count = 0;
        long first = 1;
        for (DictionarySection section : nodeSections) {
            long from = first + section.strings().lowerBound(prefix);
            long to = first + section.strings().lowerBound(beyond);
            if (from < to && count > 0 && ranges[count - 1] == from) {
                ranges[count - 1] = to;
            } else if (from < to) {
                ranges[count++] = from;
                ranges[count++] = to;
            }
            first += section.size();
        }
        return Arrays.copyOf(ranges, count);
    }

    private static long id(long idsBefore, long index) {
        return index < 0 ? ABSENT : idsBefore + index + 1;
    }

    /** Replaces the content of {@code target} with a subject or object. */
    public void extractNode(long id, Bytes target) {
        if (id <= sharedCount) {
            shared.extract(id - 1, target);
        } else if (id <= subjectCount) {
            subjects.extract(id - sharedCount - 1, target);
        } else {
            objects.extract(id - subjectCount - 1, target);
        }
    }

    /** Replaces the content of {@code target} with a predicate. */
    public void extractPredicate(long id, Bytes target) {
        predicates.extract(id - 1, target);
    }

    /** Replaces the content of {@code target} with the name of a graph. */
    public void extractGraph(long id, Bytes target) {
        Objects.requireNonNull(graphs, "the file has no graphs").extract(id - 1, target);
    }

    /** Returns the number of the section that a node is in. Within a section, IDs follow the order of the bytes. */
    public int sectionOf(long node) {
        int low = 0;
        for (int high = firstNodes.length; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (firstNodes[middle] <= node) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    DictionarySection nodeSection(int number) {
        return nodeSections.get(number);
    }

    long firstNode(int section) {
        return firstNodes[section];
    }

    DictionarySection shared() {
        return shared;
    }

    DictionarySection subjects() {
        return subjects;
    }

    DictionarySection predicates() {
        return predicates;
    }

    @Nullable
    DictionarySection graphs() {
        return graphs;
    }

    ObjectSections objects() {
        return objects;
    }
}

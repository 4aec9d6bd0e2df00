package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;

/**
 * Maps terms in their {@linkplain Terms stored form} to IDs and back.
 *
 * <p>In the file, terms that are only subjects and terms that are only objects share their numbers. Here subjects and
 * objects are <i>nodes</i> of one ID space, from 1: first the terms that are both, then the other subjects, then the
 * other objects. That keeps the order of the file's subject IDs and of its object IDs. Predicates have a space of their
 * own, from 1.
 *
 * <p>Constant heap. Locating takes logarithmic time, extracting constant time. Safe for any number of threads.
 */
public final class Dictionary {
    /** The ID of a term that is not in the dictionary. It is never a wildcard. */
    public static final long ABSENT = -1;

    static final String FOUR_SECTIONS = "dictionaryFour";

    private final DictionarySection shared;
    private final DictionarySection subjects;
    private final DictionarySection predicates;
    private final DictionarySection objects;
    private final long sharedCount;
    private final long subjectCount;

    private Dictionary(FormatReader in) {
        shared = readSection(in, "shared terms");
        subjects = readSection(in, "subjects");
        predicates = readSection(in, "predicates");
        objects = readSection(in, "objects");
        sharedCount = shared.size();
        subjectCount = sharedCount + subjects.size();
    }

    static Dictionary read(ControlBlock block, FormatReader in) {
        if (!block.name().equals(FOUR_SECTIONS)) {
            throw in.unsupported("the dictionary layout " + block.name() + " is not supported");
        }
        if (block.number("mapping").orElse(1) == 0) {
            throw in.unsupported("the dictionary layout " + block.name() + " with mapping=0 is not supported");
        }
        return new Dictionary(in);
    }

    private static DictionarySection readSection(FormatReader in, String name) {
        in.begin("dictionary: " + name);
        return in.readSection();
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
            long index = objects.strings().locate(term);
            return id(subjectCount, index >= 0 ? index : objects.locateOtherSpelling(term));
        }
        long id = id(0, shared.strings().locate(term));
        if (id == ABSENT) {
            id = id(sharedCount, subjects.strings().locate(term));
        }
        return id != ABSENT ? id : id(subjectCount, objects.strings().locate(term));
    }

    /** Returns the ID of a predicate, or {@link #ABSENT}. */
    public long locatePredicate(Bytes term) {
        return id(0, predicates.strings().locate(term));
    }

    private static long id(long idsBefore, long index) {
        return index < 0 ? ABSENT : idsBefore + index + 1;
    }

    /** Replaces the content of {@code target} with a subject or object. */
    public void extractNode(long id, Bytes target) {
        if (id <= sharedCount) {
            shared.strings().extract(id - 1, target);
        } else if (id <= subjectCount) {
            subjects.strings().extract(id - sharedCount - 1, target);
        } else {
            objects.strings().extract(id - subjectCount - 1, target);
        }
    }

    /** Replaces the content of {@code target} with a predicate. */
    public void extractPredicate(long id, Bytes target) {
        predicates.strings().extract(id - 1, target);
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

    DictionarySection objects() {
        return objects;
    }
}

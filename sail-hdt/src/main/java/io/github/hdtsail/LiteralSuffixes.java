package io.github.hdtsail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.jspecify.annotations.Nullable;

/**
 * Reads what follows the closing quote of a stored literal: nothing, {@code @tag}, {@code ^^<iri>},
 * or {@code ^^iri} as some old writers have it.
 *
 * <p>A file has few different suffixes, so they are kept in a direct-mapped cache, where a hit
 * allocates nothing. Thread-safe and lock-free.
 */
final class LiteralSuffixes {
    /** The meaning of a suffix. */
    record Suffix(@Nullable String language, IRI datatype, CoreDatatype coreDatatype) {}

    static final Suffix PLAIN = new Suffix(null, CoreDatatype.XSD.STRING.getIri(), CoreDatatype.XSD.STRING);

    /** Enough for a file with labels in a few hundred languages to have few collisions. */
    private static final int SLOT_BITS = 10;

    /** Datatypes share their beginnings, so only their ends are worth hashing. */
    private static final int HASHED_BYTES = 8;

    private static final int MAX_CACHED_BYTES = 256;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final AtomicReferenceArray<@Nullable Entry> cache = new AtomicReferenceArray<>(1 << SLOT_BITS);

    /** Returns the meaning of {@code bytes[from, to)}, or null if those bytes are no suffix. */
    @Nullable
    Suffix resolve(byte[] bytes, int from, int to) {
        if (from == to) {
            return PLAIN;
        }
        int slot = slot(bytes, from, to);
        Entry entry = cache.getAcquire(slot);
        if (entry != null && Arrays.equals(entry.bytes, 0, entry.bytes.length, bytes, from, to)) {
            return entry.suffix;
        }
        Suffix suffix = parse(new String(bytes, from, to - from, UTF_8));
        if (suffix != null && to - from <= MAX_CACHED_BYTES) {
            cache.setRelease(slot, new Entry(Arrays.copyOfRange(bytes, from, to), suffix));
        }
        return suffix;
    }

    private static int slot(byte[] bytes, int from, int to) {
        int hash = to - from;
        for (int i = Math.max(from, to - HASHED_BYTES); i < to; i++) {
            hash = 31 * hash + bytes[i];
        }
        return (hash * GOLDEN_RATIO) >>> (Integer.SIZE - SLOT_BITS);
    }

    private static @Nullable Suffix parse(String text) {
        if (text.startsWith("@") && text.length() > 1) {
            CoreDatatype langString = CoreDatatype.RDF.LANGSTRING;
            return new Suffix(text.substring(1), langString.getIri(), langString);
        }
        if (!text.startsWith("^^")) {
            return null;
        }
        boolean bracketed = text.startsWith("^^<") && text.endsWith(">");
        String name = bracketed ? text.substring(3, text.length() - 1) : text.substring(2);
        IRI datatype = new HDTIRI(name, null, 0);
        CoreDatatype core = CoreDatatype.from(datatype);
        return new Suffix(null, core == CoreDatatype.NONE ? datatype : core.getIri(), core);
    }

    private static final class Entry {
        final byte[] bytes;
        final Suffix suffix;

        Entry(byte[] bytes, Suffix suffix) {
            this.bytes = bytes;
            this.suffix = suffix;
        }
    }
}

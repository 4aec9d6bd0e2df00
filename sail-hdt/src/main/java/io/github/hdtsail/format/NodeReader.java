package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * Extracts nodes like {@link Dictionary#extractNode}, but keeps its place: an ID a little above the last one is decoded
 * from there, and not from the start of its block. For one thread.
 */
@InternalUseOnly
public final class NodeReader {
    private final Dictionary dictionary;
    private final Bytes scratch = new Bytes();
    private FrontCodedStrings.@Nullable Cursor cursor;
    private @Nullable Bytes suffix;

    /** The IDs of the cursor's section, from the first up to the end. */
    private long first;

    private long end;

    public NodeReader(Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    /** Returns a node's stored form, which the next call overwrites and which must not be changed. */
    public Bytes read(long id) {
        FrontCodedStrings.Cursor strings = cursor;
        if (strings == null || id < first || id >= end) {
            int number = dictionary.sectionOf(id);
            DictionarySection section = dictionary.nodeSection(number);
            first = dictionary.firstNode(number);
            end = first + section.size();
            suffix = section.hasSuffix() ? section.suffix() : null;
            strings = section.strings().cursor(id - first);
            cursor = strings;
        }
        strings.seek(id - first);
        strings.next();
        return suffix == null
                ? strings.current()
                : scratch.set(strings.current()).append(suffix);
    }

    /** Returns working space for the terms that are not nodes. */
    public Bytes scratch() {
        return scratch;
    }
}

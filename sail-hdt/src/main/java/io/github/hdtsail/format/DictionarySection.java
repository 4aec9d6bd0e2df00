package io.github.hdtsail.format;

import io.github.hdtsail.format.EncodedStatements.TermVisitor;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.MalformedBytesException;
import java.io.IOException;

/**
 * One sorted, front-coded list of terms, numbered from 0. A section of literals with one datatype or language may store
 * only their quoted texts, and their common {@linkplain Terms suffix} once.
 */
final class DictionarySection implements TermList {
    private final FrontCodedStrings strings;
    private final Payload text;
    private final Bytes suffix;

    DictionarySection(FrontCodedStrings strings, Payload text, Bytes suffix) {
        this.strings = strings;
        this.text = text;
        this.suffix = suffix;
    }

    /** Returns the terms without the section's suffix. */
    FrontCodedStrings strings() {
        return strings;
    }

    /** Returns what follows each string; nothing if the terms are stored whole. */
    Bytes suffix() {
        return suffix;
    }

    boolean hasSuffix() {
        return suffix.length() > 0;
    }

    @Override
    public Payload text() {
        return text;
    }

    @Override
    public long size() {
        return strings.size();
    }

    /** Replaces the content of {@code target} with a whole term. */
    void extract(long index, Bytes target) {
        try {
            strings.extract(index, target);
        } catch (MalformedBytesException | IndexOutOfBoundsException e) {
            throw undecodable(0, index);
        }
        if (hasSuffix()) {
            target.append(suffix);
        }
    }

    /** Returns the index of the same RDF literal in a spelling other than the given one, or a negative number. */
    long locateOtherSpelling(Bytes literal) {
        Bytes quotedText = Terms.quotedText(literal);
        FrontCodedStrings.Cursor cursor = strings.cursor(strings.lowerBound(quotedText));
        while (cursor.next() && cursor.current().startsWith(quotedText)) {
            if (!cursor.current().equals(literal) && Terms.sameLiteral(cursor.current(), literal)) {
                return cursor.index();
            }
        }
        return Dictionary.ABSENT;
    }

    @Override
    public void forEach(TermVisitor visitor) throws IOException {
        Walk walk = new Walk();
        while (walk.next()) {
            visitor.visit(walk.index() + 1, walk.term());
        }
    }

    Walk walk() {
        return new Walk();
    }

    private CorruptHDTException undecodable(long offset, long index) {
        return text.corrupt(offset, "term " + (index + 1) + " cannot be decoded");
    }

    /** A cursor that checks that each string lies within the section's text, after the one before. */
    final class Walk {
        private final FrontCodedStrings.Cursor cursor = strings.cursor(0);
        private final Bytes whole = new Bytes();
        private long offset;

        boolean next() {
            offset = cursor.textOffset();
            long index = cursor.index() + 1;
            try {
                if (!cursor.next()) {
                    return false;
                }
            } catch (MalformedBytesException | IndexOutOfBoundsException e) {
                throw undecodable(offset, index);
            }
            if (cursor.textOffset() <= offset
                    || cursor.textOffset() > text.bytes().size()) {
                throw finding("lies outside its block");
            }
            return true;
        }

        DictionarySection section() {
            return DictionarySection.this;
        }

        long index() {
            return cursor.index();
        }

        /** Returns the term without the section's suffix, which is what the section is sorted by. */
        Bytes string() {
            return cursor.current();
        }

        Bytes term() {
            return hasSuffix() ? whole.set(string()).append(suffix) : string();
        }

        CorruptHDTException finding(String problem) {
            return DictionarySection.this.finding(offset, index() + 1, term(), problem);
        }
    }
}

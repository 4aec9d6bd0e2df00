package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;

/** One sorted, front-coded list of terms, numbered from 0, and where its text lies. */
final class DictionarySection {
    private final FrontCodedStrings strings;
    private final Payload text;

    DictionarySection(FrontCodedStrings strings, Payload text) {
        this.strings = strings;
        this.text = text;
    }

    FrontCodedStrings strings() {
        return strings;
    }

    Payload text() {
        return text;
    }

    long size() {
        return strings.size();
    }

    /** Returns the index of the same RDF literal in a spelling other than the given one, or a negative number. */
    long locateOtherSpelling(Bytes literal) {
        Bytes quotedText = literal.copy().setLength(Terms.closingQuote(literal) + 1);
        FrontCodedStrings.Cursor cursor = strings.cursor(strings.lowerBound(quotedText));
        while (cursor.next() && cursor.current().startsWith(quotedText)) {
            if (!cursor.current().equals(literal) && Terms.sameLiteral(cursor.current(), literal)) {
                return cursor.index();
            }
        }
        return Dictionary.ABSENT;
    }
}

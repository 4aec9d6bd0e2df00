package io.github.hdtsail.format;

import io.github.hdtsail.format.EncodedStatements.TermVisitor;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.util.List;

/** A section whose writer transformed the terms before sorting them. It gives them back in the usual stored form. */
record TermCoding(TermList coded, Decoder decoder) implements TermList {
    @Override
    public long size() {
        return coded.size();
    }

    @Override
    public Payload text() {
        return coded.text();
    }

    @Override
    public void forEach(TermVisitor visitor) throws IOException {
        Bytes term = new Bytes();
        coded.forEach((number, stored) -> {
            if (!decoder.decode(stored, term.setLength(0))) {
                throw finding(0, number, stored, "cannot be decoded");
            }
            visitor.visit(number, term);
        });
    }

    /** Turns {@code @en"text"} into {@code "text"@en}, and likewise for a datatype. */
    static boolean moveSuffixBack(Bytes stored, Bytes term) {
        int length = stored.length();
        boolean moved = length > 0 && (stored.at(0) == '@' || stored.at(0) == '^') && stored.at(length - 1) == '"';
        int text = moved ? stored.indexOf('"', 0) : 0;
        term.append(stored.array(), text, length - text).append(stored.array(), 0, text);
        return true;
    }

    /** Expands an IRI that is {@code p}, a LEB128 number and the rest. Only an even number stands for a prefix. */
    static boolean expandPrefix(List<Bytes> prefixes, Bytes stored, Bytes term) {
        if (stored.length() == 0 || stored.at(0) != 'p') {
            term.append(stored);
            return true;
        }
        long number = 0;
        int at = 1;
        do {
            if (at == stored.length() || at > Long.BYTES) {
                return false;
            }
            number |= (long) (stored.at(at) & 0x7F) << (7 * (at - 1));
        } while (stored.at(at++) >= 0x80);
        if (number % 2 == 0) {
            if (number == 0 || number / 2 > prefixes.size()) {
                return false;
            }
            term.append(prefixes.get((int) (number / 2 - 1)));
        }
        term.append(stored.array(), at, stored.length() - at);
        return true;
    }

    /** Undoes one transformation. */
    @FunctionalInterface
    interface Decoder {
        /** Appends the term that the stored bytes stand for; false if they stand for none. */
        boolean decode(Bytes stored, Bytes term);
    }
}

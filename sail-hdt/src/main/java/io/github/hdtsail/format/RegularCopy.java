package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Rewrites an {@linkplain Irregularity irregular} file with one ID for each RDF term. It works on the heap. */
public final class RegularCopy {
    private final Dictionary dictionary;
    private final Bytes term = new Bytes();
    private final Map<String, String> firstSpellings = new HashMap<>();

    private RegularCopy(Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    /** Writes the copy. */
    public static void write(HDTFile file, Path target) throws IOException {
        RegularCopy copy = new RegularCopy(file.dictionary());
        BitmapTriples.Scanner triples = file.triples().scanner(file.dictionary());
        List<List<String>> stored = new ArrayList<>();
        while (triples.next()) {
            stored.add(List.of(
                    copy.node(triples.subject()),
                    copy.predicate(triples.predicate()),
                    copy.node(file.dictionary().objectIds().toNode(triples.object()))));
        }
        SimpleHDTWriter.writeStored(stored, target);
    }

    private String predicate(long id) {
        dictionary.extractPredicate(id, term);
        return term.toString();
    }

    private String node(long id) {
        dictionary.extractNode(id, term);
        int suffix = Terms.isLiteral(term) ? Terms.closingQuote(term) + 1 : term.length();
        String text = term.toString(0, suffix);
        if (suffix == term.length()) {
            return text;
        }
        if (Terms.hasTag(term, suffix)) {
            String tag = term.toString(suffix, term.length());
            return firstSpellings.computeIfAbsent(text + tag.toLowerCase(Locale.ROOT), key -> text + tag);
        }
        String datatype = term.toString(Terms.datatypeStart(term, suffix), Terms.datatypeEnd(term, suffix));
        return datatype.equals("http://www.w3.org/2001/XMLSchema#string") ? text : text + "^^<" + datatype + ">";
    }
}

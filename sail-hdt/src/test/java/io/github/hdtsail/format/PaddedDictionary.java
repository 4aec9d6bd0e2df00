package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.PackedInts;

/** Gives a small dictionary the IDs of a huge one. */
public final class PaddedDictionary {
    private PaddedDictionary() {}

    /** Replaces the shared section with so many copies of one IRI, which take no space. */
    public static Dictionary of(Dictionary small, long sharedCount) {
        ByteSource text = ByteSource.of(Bytes.of("padding:").array());
        FrontCodedStrings copies = new FrontCodedStrings(text, new PackedInts(text, sharedCount, 0), sharedCount, 1);
        DictionarySection shared = new DictionarySection(copies, small.shared().text(), new Bytes());
        return new Dictionary(shared, small.subjects(), small.predicates(), small.objects(), small.graphs());
    }
}

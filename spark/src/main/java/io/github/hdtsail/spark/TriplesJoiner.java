package io.github.hdtsail.spark;

import io.github.hdtsail.format.FormatWriter;
import io.github.hdtsail.format.TriplesWriter;
import io.github.hdtsail.succinct.PackedInts;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Streams a shard's pieces into its two bitmaps and two arrays, and mends the subjects and pairs that span a seam. */
record TriplesJoiner(List<TriplesPiece> pieces, SectionSizes dictionary, Storage storage) {
    long triples() {
        return pieces.stream().mapToLong(TriplesPiece::triples).sum();
    }

    long statements() {
        return pieces.stream().mapToLong(TriplesPiece::statements).sum();
    }

    void writeTo(FormatWriter out) throws IOException {
        long pairs =
                IntStream.range(0, pieces.size()).mapToLong(this::endedPairs).sum();

        PackedInts.Writer subjectEnds = out.beginBitmap(pairs);
        for (int i = 0; i < pieces.size(); i++) {
            pieces.get(i).subjectEnds().forEachEntry(pieces.get(i).pairs() - 1, 1, storage, subjectEnds::add);
            if (endsPair(i)) {
                subjectEnds.add(endsSubject(i) ? 1 : 0);
            }
        }
        out.endArray(subjectEnds);

        PackedInts.Writer pairEnds = out.beginBitmap(triples());
        for (int i = 0; i < pieces.size(); i++) {
            pieces.get(i).pairEnds().forEachEntry(pieces.get(i).triples() - 1, 1, storage, pairEnds::add);
            pairEnds.add(endsPair(i) ? 1 : 0);
        }
        out.endArray(pairEnds);

        int predicateWidth = PackedInts.widthOf(dictionary.lastId(Section.PREDICATES));
        PackedInts.Writer predicates = out.beginLogArray(pairs, predicateWidth);
        for (int i = 0; i < pieces.size(); i++) {
            pieces.get(i).predicates().forEachEntry(endedPairs(i), predicateWidth, storage, predicates::add);
        }
        out.endArray(predicates);

        long objectCount = dictionary.lastId(Section.OBJECTS);
        PackedInts.Writer objects =
                out.beginLogArray(triples(), TriplesWriter.storedObjectWidth(objectCount, triples()));
        for (TriplesPiece piece : pieces) {
            piece.objects().forEachEntry(piece.triples(), PackedInts.widthOf(objectCount), storage, objects::add);
        }
        out.endArray(objects);
    }

    /** A pair is written by the piece in which it ends. */
    private long endedPairs(int piece) {
        return pieces.get(piece).pairs() - (endsPair(piece) ? 0 : 1);
    }

    private boolean endsPair(int piece) {
        return piece == pieces.size() - 1
                || !pieces.get(piece).last().equals(pieces.get(piece + 1).first());
    }

    private boolean endsSubject(int piece) {
        return piece == pieces.size() - 1
                || pieces.get(piece).last().subject()
                        != pieces.get(piece + 1).first().subject();
    }
}

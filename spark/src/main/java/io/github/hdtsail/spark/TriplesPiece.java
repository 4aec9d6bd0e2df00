package io.github.hdtsail.spark;

import io.github.hdtsail.format.TriplesWriter;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * One partition's triples as Bitmap Triples of their own. Its last subject, and its last pair of subject and predicate,
 * may go on in the next piece.
 *
 * @param statements a triple counts once for each graph that holds it
 */
record TriplesPiece(
        int partition,
        int shard,
        Pair first,
        Pair last,
        long pairs,
        long triples,
        long statements,
        Segment subjectEnds,
        Segment pairEnds,
        Segment predicates,
        Segment objects)
        implements Serializable {

    record Pair(long subject, long predicate) implements Serializable {}

    /** Returns the piece of a sorted partition, unless that is empty. */
    static Iterator<TriplesPiece> encode(
            int partition, Iterator<byte[]> keys, QuadKeys quads, List<SectionSizes> dictionaries, WorkFolder work)
            throws IOException {
        if (!keys.hasNext()) {
            return Collections.emptyIterator();
        }
        byte[] first = keys.next();
        SectionSizes sizes = dictionaries.get(Keys.shard(first));
        long earlierSubjects = quads.subject(first) - 1;
        try (TriplesWriter writer = new TriplesWriter(
                        sizes.lastId(Section.PREDICATES), sizes.lastId(Section.OBJECTS), TaskFile.scratch());
                TaskFile file = new TaskFile(work)) {
            writer.add(1, quads.predicate(first), quads.object(first));
            long statements = 1;
            byte[] last = first;
            while (keys.hasNext()) {
                byte[] key = keys.next();
                if (!quads.sameTriple(key, last)) {
                    writer.add(quads.subject(key) - earlierSubjects, quads.predicate(key), quads.object(key));
                }
                statements += Arrays.equals(key, last) ? 0 : 1;
                last = key;
            }
            TriplesWriter.Encoded encoded = writer.finish();
            return List.of(new TriplesPiece(
                            partition,
                            Keys.shard(first),
                            new Pair(quads.subject(first), quads.predicate(first)),
                            new Pair(quads.subject(last), quads.predicate(last)),
                            encoded.pairs(),
                            writer.size(),
                            statements,
                            file.write(encoded.subjectEnds()),
                            file.write(encoded.pairEnds()),
                            file.write(encoded.predicates()),
                            file.write(encoded.objects())))
                    .iterator();
        }
    }
}

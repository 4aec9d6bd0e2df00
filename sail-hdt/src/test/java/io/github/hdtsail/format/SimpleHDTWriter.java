package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/** Writes a small graph as a standard file in the plainest way, on the heap: the builder's oracle. */
public final class SimpleHDTWriter {
    private SimpleHDTWriter() {}

    /** Writes the statements without their contexts. */
    public static void write(Iterable<? extends Statement> statements, Path file) throws IOException {
        List<List<String>> triples = new ArrayList<>();
        for (Statement statement : statements) {
            triples.add(List.of(
                    stored(statement.getSubject()), stored(statement.getPredicate()), stored(statement.getObject())));
        }
        writeStored(triples, file);
    }

    private static String stored(Value value) {
        Bytes term = new Bytes();
        if (!Terms.encode(value, term)) {
            throw new IllegalArgumentException("HDT cannot hold " + Terms.printable(value.toString()));
        }
        return term.toString();
    }

    /** Writes triples of terms in their {@linkplain Terms stored form}, exactly as they are spelt. */
    public static void writeStored(Collection<List<String>> triples, Path file) throws IOException {
        SortedSet<Bytes> subjects = column(triples, 0);
        SortedSet<Bytes> objects = column(triples, 2);
        SortedSet<Bytes> shared = new TreeSet<>(subjects);
        shared.retainAll(objects);
        subjects.removeAll(shared);
        objects.removeAll(shared);

        Path scratch = file.toAbsolutePath().resolveSibling(".");
        try (DictionaryWriter dictionary = new DictionaryWriter(scratch)) {
            Map<String, Long> nodeIds = number(shared, 0, dictionary.shared());
            nodeIds.putAll(number(subjects, shared.size(), dictionary.subjects()));
            nodeIds.putAll(number(objects, shared.size(), dictionary.objects()));
            Map<String, Long> predicateIds = number(column(triples, 1), 0, dictionary.predicates());
            SortedSet<long[]> ids = new TreeSet<>(Arrays::compare);
            for (List<String> triple : triples) {
                ids.add(new long[] {
                    id(nodeIds, triple.get(0)), id(predicateIds, triple.get(1)), id(nodeIds, triple.get(2))
                });
            }
            long objectCount = (long) shared.size() + objects.size();
            try (TriplesWriter idWriter = new TriplesWriter(predicateIds.size(), objectCount, scratch);
                    AtomicOutput out = new AtomicOutput(file)) {
                for (long[] triple : ids) {
                    idWriter.add(triple[0], triple[1], triple[2]);
                }
                String header = figure("triples", ids.size())
                        + figure("properties", predicateIds.size())
                        + figure("distinctSubjects", (long) shared.size() + subjects.size())
                        + figure("distinctObjects", objectCount);
                HDTFileWriter.write(header, dictionary, idWriter, out.stream());
                out.commit();
            }
        }
    }

    private static SortedSet<Bytes> column(Collection<List<String>> triples, int position) {
        SortedSet<Bytes> terms = new TreeSet<>();
        triples.forEach(triple -> terms.add(Bytes.of(triple.get(position))));
        return terms;
    }

    private static Map<String, Long> number(SortedSet<Bytes> terms, long idsBefore, FrontCodedStrings.Writer section)
            throws IOException {
        Map<String, Long> ids = new HashMap<>();
        for (Bytes term : terms) {
            section.add(term);
            ids.put(term.toString(), idsBefore + section.size());
        }
        return ids;
    }

    private static long id(Map<String, Long> ids, String term) {
        return Objects.requireNonNull(ids.get(term), term);
    }

    private static String figure(String name, long value) {
        return "_:dataset <http://rdfs.org/ns/void#" + name + "> \"" + value + "\" .\n";
    }
}

package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ScratchArray;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** Reads a whole file, to check what opening it does not: payload checksums, order and ID ranges. */
@InternalUseOnly
public final class HDTVerifier {
    private static final int REPORT_MASK = (1 << 20) - 1;

    private HDTVerifier() {}

    /**
     * Checks everything.
     *
     * @throws CorruptHDTException at the first thing that the format forbids
     */
    public static void verify(HDTFile file, ProgressListener progress) {
        Optional<Irregularity> irregularity = inspect(file, HDTFile.temporaryDirectory(), progress);
        if (irregularity.isPresent() && irregularity.get().breaksFormat()) {
            throw irregularity.get().finding();
        }
    }

    /** Checks the payloads against their checksums, at the speed of reading them. */
    public static void verifyChecksums(HDTFile file, ProgressListener progress) {
        for (Payload payload : file.payloads()) {
            progress.progress("checking checksums", payload.offset(), file.size());
            payload.verify();
        }
        progress.progress("checking checksums", file.size(), file.size());
    }

    /**
     * Checks everything, and returns the gravest reason, other than its layout, why the file cannot be searched in
     * place. An open file is read for this only once.
     *
     * @throws CorruptHDTException if its statements cannot be listed
     */
    public static Optional<Irregularity> inspect(HDTFile file, Path scratchDirectory, ProgressListener progress) {
        ReadGuard guard = new ReadGuard(file.endMark());
        return file.inspectOnce(() -> guard.read(() -> inspectAnyLayout(file, scratchDirectory, progress)));
    }

    private static Optional<Irregularity> inspectAnyLayout(
            HDTFile file, Path scratchDirectory, ProgressListener progress) {
        verifyChecksums(file, progress);
        try {
            return file.isSearchable()
                    ? inspectInPlace(file, scratchDirectory, progress)
                    : inspectInOrder(file.unverifiedStatements(), progress);
        } catch (IOException e) {
            throw HDTException.of(file.path(), "cannot write temporary files in " + scratchDirectory, e);
        }
    }

    /** The other layouts are never searched, so it is enough that every term and statement can be decoded. */
    private static Optional<Irregularity> inspectInOrder(EncodedStatements statements, ProgressListener progress)
            throws IOException {
        long termCount = statements.termCount();
        statements.forEachTerm((number, term) -> {
            if ((number & REPORT_MASK) == 0 || number == termCount) {
                progress.progress("checking terms", number, termCount);
            }
        });
        statements.forEachStatement((subject, predicate, object, graph) -> {});
        return Optional.empty();
    }

    private static Optional<Irregularity> inspectInPlace(HDTFile file, Path scratchDirectory, ProgressListener progress)
            throws IOException {
        try (Background<Optional<Irregularity>> terms =
                Background.start("hdt-verify", () -> DictionaryInspector.inspect(file.dictionary()))) {
            Optional<Irregularity> triples = inspectTriples(file, scratchDirectory, progress);
            if (file.hasGraphs()) {
                file.graphMembership().verify(scratchDirectory);
            }
            return Stream.of(terms.join(), triples)
                    .flatMap(Optional::stream)
                    .max(Comparator.comparing(Irregularity::breaksFormat));
        }
    }

    private static Optional<Irregularity> inspectTriples(HDTFile file, Path scratchDirectory, ProgressListener progress)
            throws IOException {
        Dictionary dictionary = file.dictionary();
        BitmapTriples.Scanner triples = file.triples().scanner(dictionary);
        Irregularity misordered = null;
        long subject = 0;
        long predicate = 0;
        long object = 0;
        try (ScratchArray usedBits =
                new ScratchArray(scratchDirectory, (dictionary.objectCount() >>> 6) + 1, Long.MAX_VALUE)) {
            while (triples.next()) {
                boolean ascends = triples.subject() > subject
                        || triples.predicate() > predicate
                        || (triples.predicate() == predicate && triples.object() > object && !triples.startsPair());
                if (!ascends && misordered == null) {
                    misordered = new Irregularity(
                            triples.corrupt("triple " + triples.position() + " is out of order"), true);
                }
                subject = triples.subject();
                predicate = triples.predicate();
                object = triples.object();
                usedBits.set(object >>> 6, usedBits.get(object >>> 6) | 1L << object);
                if ((triples.position() & REPORT_MASK) == 0) {
                    progress.progress(
                            "checking triples",
                            triples.position(),
                            file.triples().size());
                }
            }
            progress.progress(
                    "checking triples", file.triples().size(), file.triples().size());
            long unused = dictionary.subjectCount() - subject + dictionary.objectCount() - ones(usedBits);
            if (misordered == null && unused > 0) {
                return Optional.of(new Irregularity(triples.corrupt(unused + " terms are in no triple"), false));
            }
            return Optional.ofNullable(misordered);
        }
    }

    private static long ones(ScratchArray words) {
        long ones = 0;
        for (long i = 0; i < words.length(); i++) {
            ones += Long.bitCount(words.get(i));
        }
        return ones;
    }
}

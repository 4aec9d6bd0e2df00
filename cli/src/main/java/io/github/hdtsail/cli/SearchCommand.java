package io.github.hdtsail.cli;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.NTriplesTerms;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Print the triples that match a pattern.",
        footer = "%nA term is '?' for any, or is written as in N-Triples; an IRI may drop its <>.")
final class SearchCommand extends Subcommand {
    private static final int BATCH_SIZE = 1024;

    @Mixin
    private IndexedFile file;

    @Parameters(index = "1", paramLabel = "S", description = "The subject.")
    private String subject;

    @Parameters(index = "2", paramLabel = "P", description = "The predicate.")
    private String predicate;

    @Parameters(index = "3", paramLabel = "O", description = "The object.")
    private String object;

    @Option(names = "--count", description = "Print only the number of matches.")
    private boolean count;

    @Option(names = "--limit", paramLabel = "N", description = "Stop after this many matches.")
    private long limit = Long.MAX_VALUE;

    @Override
    void run(Streams streams) throws IOException {
        checkUsage();
        Bytes storedSubject = stored(subject);
        Bytes storedPredicate = stored(predicate);
        Bytes storedObject = stored(object);
        try (HDTStore store = file.openStore(streams)) {
            store.enter();
            try {
                Dictionary dictionary = store.dictionary();
                long s = storedSubject == null ? TripleIndex.ANY : dictionary.locateNode(storedSubject);
                long p = storedPredicate == null ? TripleIndex.ANY : dictionary.locatePredicate(storedPredicate);
                long o = storedObject == null ? TripleIndex.ANY : dictionary.locateNode(storedObject);
                if (count) {
                    streams.println(String.valueOf(Math.min(limit, store.index().count(s, p, o))));
                } else {
                    print(store.index().search(s, p, o), dictionary, streams.out());
                }
            } finally {
                store.exit();
            }
        }
    }

    private void checkUsage() {
        if (limit < 0) {
            throw CommandException.usage("--limit cannot be negative");
        }
        List<String> variables = Stream.of(subject, predicate, object)
                .filter(term -> SearchTerm.isWildcard(term) && term.length() > 1)
                .toList();
        if (Set.copyOf(variables).size() < variables.size()) {
            throw CommandException.usage("search does not join a repeated variable; use hdt query for that");
        }
    }

    private static @Nullable Bytes stored(String term) {
        return SearchTerm.isWildcard(term) ? null : SearchTerm.toStored(term);
    }

    private void print(TripleCursor cursor, Dictionary dictionary, OutputStream out) throws IOException {
        long[] s = new long[BATCH_SIZE];
        long[] p = new long[BATCH_SIZE];
        long[] o = new long[BATCH_SIZE];
        Bytes term = new Bytes();
        Bytes line = new Bytes();
        long left = limit;
        while (left > 0) {
            int read = cursor.read(s, p, o, 0, (int) Math.min(BATCH_SIZE, left));
            if (read == 0) {
                break;
            }
            for (int i = 0; i < read; i++) {
                dictionary.extractNode(s[i], term);
                NTriplesTerms.append(term, line.setLength(0));
                dictionary.extractPredicate(p[i], term);
                NTriplesTerms.append(term, line.append(' '));
                dictionary.extractNode(o[i], term);
                NTriplesTerms.append(term, line.append(' '));
                line.append(' ').append('.').append('\n');
                out.write(line.array(), 0, line.length());
            }
            left -= read;
        }
    }
}

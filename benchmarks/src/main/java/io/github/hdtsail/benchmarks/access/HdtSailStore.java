package io.github.hdtsail.benchmarks.access;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexSettings;
import io.github.hdtsail.index.PredicateLayout;
import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.succinct.Bytes;
import java.nio.file.Path;

/** HDTSail below the Sail, used as a join uses it: one reader, a reused cursor, batch reads. */
final class HdtSailStore implements Store {
    private static final int BATCH = 256;

    private final HDTStore store;
    private final Dictionary dictionary;
    private final Bytes term = new Bytes();

    private HdtSailStore(Path file, IndexSettings settings) {
        store = HDTStore.open(file, settings);
        store.enter();
        dictionary = store.dictionary();
    }

    static HdtSailStore withDefaults(Path file) {
        return new HdtSailStore(file, IndexSettings.defaults());
    }

    static HdtSailStore withWavelet(Path file) {
        return new HdtSailStore(file, IndexSettings.defaults().withPredicateLayout(PredicateLayout.WAVELET));
    }

    TripleIndex index() {
        return store.index();
    }

    @Override
    public long locate(String text, Role role) {
        Bytes key = Bytes.of(text);
        return role == Role.PREDICATE ? dictionary.locatePredicate(key) : dictionary.locateNode(key);
    }

    @Override
    public String extract(long id, Role role) {
        if (role == Role.PREDICATE) {
            dictionary.extractPredicate(id, term);
        } else {
            dictionary.extractNode(id, term);
        }
        return term.toString();
    }

    @Override
    public Matcher matcher(Operation pattern) {
        boolean s = pattern.binds(Role.SUBJECT);
        boolean p = pattern.binds(Role.PREDICATE);
        boolean o = pattern.binds(Role.OBJECT);
        TripleCursor cursor = index().cursor(s, p, o, index().orders(s, p, o).get(0));
        long[] subjects = new long[BATCH];
        long[] predicates = new long[BATCH];
        long[] objects = new long[BATCH];
        return (subject, predicate, object, tally) -> {
            cursor.reset(subject, predicate, object);
            long checksum = 0;
            int read;
            while ((read = cursor.read(subjects, predicates, objects, 0, BATCH)) > 0) {
                for (int i = 0; i < read; i++) {
                    checksum += subjects[i] + predicates[i] + objects[i];
                }
                tally.results += read;
            }
            tally.checksum += checksum;
        };
    }

    @Override
    public void close() {
        store.exit();
        store.close();
    }
}

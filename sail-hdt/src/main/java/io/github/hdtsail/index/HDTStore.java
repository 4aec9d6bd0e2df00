package io.github.hdtsail.index;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTHeader;
import io.github.hdtsail.format.ReadGuard;
import io.github.hdtsail.succinct.MalformedBytesException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * An HDT file with its index, open for any number of threads.
 *
 * <p>Reading bytes that have been unmapped kills the JVM. So every use of the file, the dictionary, the index or a
 * cursor happens within {@link #read}, and closing unmaps only once the last reader has left.
 */
@InternalUseOnly
public final class HDTStore implements AutoCloseable {
    private static final int CLOSED = Integer.MIN_VALUE;
    private static final int MAX_UNPACKINGS = 10;

    private final Path path;
    private final HDTHeader header;
    private final HDTFile file;
    private final SideFile sideFile;
    private final ReadGuard guard;
    private final DamageFinder damage;

    /** The number of readers inside, with the sign bit set once the store is closed. */
    private final AtomicInteger readers = new AtomicInteger();

    HDTStore(Path path, HDTHeader header, HDTFile file, SideFile sideFile) {
        this.path = path;
        this.header = header;
        this.file = file;
        this.sideFile = sideFile;
        guard = new ReadGuard(file.endMark(), sideFile.endMark());
        damage = new DamageFinder(file, sideFile);
    }

    /**
     * Opens a file, in constant time if it has a usable side index. Otherwise this checks the whole file and builds
     * one.
     *
     * @throws HDTException if the file cannot be read, or the index cannot be written
     */
    public static HDTStore open(Path path, IndexSettings settings) {
        return new StoreOpener(path, settings).open();
    }

    /** Opens a file with a new side index. The old one stays until the new one is complete. */
    public static HDTStore reindex(Path path, IndexSettings settings) {
        return new StoreOpener(path, settings).rebuild();
    }

    /** Returns the path itself, or if the file is compressed, its copy that is unpacked once into the cache. */
    public static Path unpacked(Path path, IndexSettings settings) {
        return Unpacker.unpacked(path, settings);
    }

    /** Opens a file, which may be compressed, without an index. */
    public static HDTFile openFile(Path path, IndexSettings settings) {
        return readUnpacked(path, settings, source -> HDTFile.open(source, path));
    }

    /** Reads the header of a file, which may be compressed, whatever follows it. */
    public static HDTHeader readHeader(Path path, IndexSettings settings) {
        return readUnpacked(path, settings, source -> HDTFile.readHeader(source, path));
    }

    /** Unpacks again if the cache is cleared between finding the copy and reading it. */
    private static <T> T readUnpacked(Path path, IndexSettings settings, Function<Path, T> reader) {
        for (int attempt = 1; ; attempt++) {
            Path source = unpacked(path, settings);
            try {
                return reader.apply(source);
            } catch (HDTException e) {
                if (source.equals(path)
                        || !(e.getCause() instanceof NoSuchFileException)
                        || attempt == MAX_UNPACKINGS) {
                    throw e;
                }
            }
        }
    }

    /** Deletes the side files of a file, so that the next opening builds a new one. */
    public static void deleteIndex(Path path, IndexSettings settings) {
        new StoreOpener(path, settings).deleteSideFiles();
    }

    /** Checks every byte of those side files of a file that exist, and returns how many there are. */
    public static int verifyIndex(HDTFile file, IndexSettings settings) {
        return new StoreOpener(file.path(), settings).verifySideFiles(file);
    }

    /**
     * Runs a short stretch of reading. Stretches may nest.
     *
     * @throws HDTException if the store is closed, or a file turns out to be damaged or cut short
     */
    public <T, E extends Exception> T read(ReadGuard.Reading<T, E> reading) throws E {
        enter();
        try {
            damage.check();
            return guard.read(reading);
        } catch (MalformedBytesException | IndexOutOfBoundsException | NegativeArraySizeException | AssertionError e) {
            damage.blame(e);
            throw e;
        } finally {
            exit();
        }
    }

    /** Like {@link #read}, without a result. */
    public <E extends Exception> void run(ReadGuard.Action<E> action) throws E {
        read(action.asReading());
    }

    /**
     * Keeps the files mapped until {@link #exit()}, for a reader that cannot use {@link #read} and its checks.
     *
     * @throws HDTException if the store is closed
     */
    public void enter() {
        int state;
        do {
            state = readers.get();
            if (state < 0) {
                throw new HDTException(path, "the store has been shut down");
            }
        } while (!readers.weakCompareAndSetVolatile(state, state + 1));
    }

    /** Undoes one {@link #enter()}. */
    public void exit() {
        if (readers.decrementAndGet() == CLOSED) {
            unmap();
        }
    }

    /** Tells whether {@link #close()} has been called, so that a long stretch of reading can stop early. */
    public boolean isClosed() {
        return readers.get() < 0;
    }

    /** Returns the file that the user named. */
    public Path path() {
        return path;
    }

    /** Returns the header of the file that the user named. */
    public HDTHeader header() {
        return header;
    }

    /** Returns the file that is searched: the user's, or a rewritten copy of it. */
    public HDTFile file() {
        return file;
    }

    public Dictionary dictionary() {
        return file.dictionary();
    }

    public TripleIndex index() {
        return sideFile.index();
    }

    /** Returns which triples are in which graphs, or null for a file without graphs. */
    public @Nullable GraphIndex graphs() {
        return sideFile.graphs();
    }

    /** Returns how the side file finds a predicate's triples. */
    public PredicateLayout predicateLayout() {
        return index() instanceof FoqIndex foq ? foq.predicateLayout() : PredicateLayout.POSITION_LISTS;
    }

    public Path indexPath() {
        return sideFile.path();
    }

    /** Returns the length of the side file in bytes. */
    public long indexSize() {
        return sideFile.size();
    }

    /** Refuses new readers, and releases the files as soon as none is inside. It does not wait for that. */
    @Override
    public void close() {
        if (readers.getAndUpdate(state -> state | CLOSED) == 0) {
            unmap();
        }
    }

    private void unmap() {
        try (file) {
            sideFile.close();
        }
    }
}

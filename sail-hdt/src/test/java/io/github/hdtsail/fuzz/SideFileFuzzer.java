package io.github.hdtsail.fuzz;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.Samples;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.IndexSettings;
import io.github.hdtsail.index.PredicateLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.eclipse.rdf4j.model.Statement;

/**
 * Takes a byte that chooses an HDT file and a kind of index, and the rest as the body of its side file, in an envelope
 * with the right checksum and stamp. Such a forgery may give wrong answers, but must end, within the heap, and fail
 * only with a typed exception. Verification must refuse every body but the true one.
 */
public final class SideFileFuzzer {
    private static final int HEADER_BYTES = 4 * Long.BYTES;
    private static final int FOOTER_BYTES = 4 * Long.BYTES;

    private static List<Victim> victims;

    private SideFileFuzzer() {}

    /** Writes the seeds into a folder. */
    public static void main(String[] args) throws IOException {
        fuzzerInitialize();
        for (int i = 0; i < victims.size(); i++) {
            byte[] body = victims.get(i).body();
            Files.write(
                    Path.of(args[0], "seed" + i),
                    ByteBuffer.allocate(1 + body.length).put((byte) i).put(body).array());
        }
    }

    public static void fuzzerInitialize() throws IOException {
        victims = victims(Files.createTempDirectory("fuzz"));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length > 0) {
            victims.get((input[0] & 0xFF) % victims.size()).check(Arrays.copyOfRange(input, 1, input.length));
        }
    }

    /** Returns triples and quads with each kind of index: tiny, and large enough for several words and levels. */
    static List<Victim> victims(Path folder) throws IOException {
        List<Victim> all = new ArrayList<>();
        IndexSettings foq = IndexSettings.defaults().withCacheDirectory(folder);
        for (int size : new int[] {0, 90}) {
            for (String layout : List.of("Four Bitmap", "FourQuad BitmapQuad")) {
                for (IndexSettings settings :
                        List.of(foq, foq.withPredicateLayout(PredicateLayout.WAVELET), foq.withKind(IndexKind.K2))) {
                    Path file = folder.resolve(all.size() + ".hdt");
                    int terms = layout.contains("Quad") ? 4 : 3;
                    all.add(Victim.of(
                            size == 0 ? Samples.write(layout, file) : Samples.write(layout, random(size, terms), file),
                            settings));
                }
            }
        }
        return all;
    }

    private static List<List<String>> random(int size, int terms) {
        Random random = new Random(1);
        return Stream.generate(() -> List.of(
                                "e:n" + random.nextInt(40),
                                "e:" + "pqrst".charAt(random.nextInt(5)),
                                "e:n" + random.nextInt(60),
                                "e:g" + random.nextInt(3))
                        .subList(0, terms))
                .limit(size)
                .toList();
    }

    /** An HDT file, and its true side file. */
    record Victim(
            Path file, IndexSettings settings, Path sideFile, byte[] whole, FileTime time, Set<Statement> statements) {
        static Victim of(Path file, IndexSettings settings) throws IOException {
            try (HDTStore store = HDTStore.open(file, settings)) {
                Path sideFile = store.indexPath();
                return new Victim(
                        file,
                        settings,
                        sideFile,
                        Files.readAllBytes(sideFile),
                        Files.getLastModifiedTime(sideFile),
                        SailProbe.statements(file, options(settings).build()));
            }
        }

        private static HDTSailOptions.Builder options(IndexSettings settings) {
            return HDTSailOptions.builder()
                    .cacheDirectory(settings.cacheDirectory())
                    .indexKind(settings.kind());
        }

        HDTSailOptions.Builder options() {
            return options(settings);
        }

        byte[] body() {
            return bodyOf(whole);
        }

        byte[] bodyOnDisk() throws IOException {
            return bodyOf(Files.readAllBytes(sideFile));
        }

        private static byte[] bodyOf(byte[] bytes) {
            return Arrays.copyOfRange(bytes, HEADER_BYTES, bytes.length - FOOTER_BYTES);
        }

        /** Replaces the side file by one that opening trusts. */
        void forge(byte[] body) throws IOException {
            ByteBuffer forged = ByteBuffer.allocate(HEADER_BYTES + body.length + FOOTER_BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(whole, 0, HEADER_BYTES)
                    .put(body);
            CRC32C checksum = new CRC32C();
            checksum.update(forged.array(), 0, forged.position());
            forged.putLong(checksum.getValue()).put(whole, whole.length - forged.remaining(), forged.remaining());
            Files.setLastModifiedTime(Damage.replace(sideFile, forged.array()), time);
        }

        void check(byte[] body) throws IOException {
            forge(body);
            if (passesVerification() != Arrays.equals(body, body())) {
                throw new AssertionError("verification does not tell the true index from a forged one");
            }
            try {
                new SailProbe(statements, contradiction -> {})
                        .ask(file, options().build());
            } catch (RuntimeException e) {
                if (!isTyped(e)) {
                    throw e;
                }
            }
        }

        private boolean passesVerification() {
            try (HDTFile hdt = HDTFile.open(file)) {
                return HDTStore.verifyIndex(hdt, settings) == 1;
            } catch (CorruptHDTException e) {
                return false;
            }
        }

        /** A query's failure comes wrapped in RDF4J's exception. */
        private static boolean isTyped(Throwable failure) {
            return failure instanceof HDTException || (failure != null && isTyped(failure.getCause()));
        }
    }
}

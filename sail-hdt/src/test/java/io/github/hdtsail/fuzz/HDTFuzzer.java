package io.github.hdtsail.fuzz;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.format.NTriplesDump;
import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.format.Samples;
import io.github.hdtsail.format.UnsupportedHDTException;
import io.github.hdtsail.index.IndexKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Statement;

/**
 * Takes any bytes as an HDT file, with its checksums made right. It must be refused with a typed exception, or else be
 * dumped, indexed and queried without a contradiction. What verification accepts may not be refused later.
 */
public final class HDTFuzzer {
    private static final Pattern MISMATCH =
            Pattern.compile("damaged: the checksum of (\\d+) bytes is (\\w+), expected");

    /** More than the checksums of any seed. */
    private static final int MAX_REPAIRS = 60;

    private HDTFuzzer() {}

    /** Writes the seeds into a folder. */
    public static void main(String[] args) throws IOException {
        for (String layout : Samples.layouts().toList()) {
            Samples.write(layout, Path.of(args[0], layout.replace(' ', '-')));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Path folder = Files.createTempDirectory("fuzz");
        try {
            check(input, folder);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    static void check(byte[] input, Path folder) throws IOException {
        Path file = folder.resolve("data.hdt");
        if (writeWithChecksums(input, file)) {
            check(file, folder);
        }
    }

    static void check(Path file, Path cache) throws IOException {
        boolean verified = false;
        try (HDTFile hdt = HDTFile.open(file)) {
            hdt.header().triples();
            verified = passes(hdt);
            ByteArrayOutputStream dump = new ByteArrayOutputStream();
            NTriplesDump.write(hdt, dump);
            long lines = dump.toString(StandardCharsets.UTF_8).lines().count();
            HDTSailOptions options = HDTSailOptions.builder()
                    .cacheDirectory(cache)
                    .indexKind((Arrays.hashCode(Files.readAllBytes(file)) & 1) == 0 ? IndexKind.FOQ : IndexKind.K2)
                    .build();
            Set<Statement> statements = SailProbe.statements(file, options);
            if (statements.size() > lines || statements.isEmpty() != (lines == 0)) {
                throw new AssertionError("the dump has " + lines + " lines for " + statements);
            }
            // From here on the file has been accepted, whatever verification said of it.
            verified = true;
            new SailProbe(statements).ask(file, options);
        } catch (CorruptHDTException | UnsupportedHDTException e) {
            if (verified || !e.getFile().equals(file)) {
                throw e;
            }
        }
    }

    private static boolean passes(HDTFile file) {
        try {
            HDTVerifier.verify(file, ProgressListener.NONE);
            return true;
        } catch (CorruptHDTException e) {
            return false;
        }
    }

    /**
     * Writes the bytes with each checksum replaced by the one that the reader's error gives, so that no second parser is
     * needed to find them. Returns false if the file is refused for another reason.
     */
    static boolean writeWithChecksums(byte[] input, Path file) throws IOException {
        byte[] bytes = input.clone();
        for (int repairs = 0; repairs < MAX_REPAIRS; repairs++) {
            try (HDTFile hdt = HDTFile.open(Damage.replace(file, bytes))) {
                HDTVerifier.verifyChecksums(hdt, ProgressListener.NONE);
                return true;
            } catch (CorruptHDTException e) {
                Matcher mismatch = MISMATCH.matcher(e.getMessage());
                if (!mismatch.find()) {
                    return false;
                }
                int at = (int) e.getOffset() + Integer.parseInt(mismatch.group(1));
                long checksum = Long.parseLong(mismatch.group(2), 16);
                for (int i = 0; i < mismatch.group(2).length() / 2; i++) {
                    bytes[at + i] = (byte) (checksum >>> (i * Byte.SIZE));
                }
            } catch (UnsupportedHDTException e) {
                return false;
            }
        }
        return false;
    }
}

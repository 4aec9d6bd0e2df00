package io.github.hdtsail.benchmarks.scale;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Samples the memory and the temporary files of a running process from Linux's {@code /proc}, and keeps the peaks. */
final class ProcessWatch implements AutoCloseable {
    private static final int SAMPLE_MILLIS = 50;
    private static final String UNLINKED = " (deleted)";
    private static final Pattern RESIDENT = Pattern.compile("VmHWM:\\s+(\\d+) kB");
    private static final Pattern ANONYMOUS = Pattern.compile("RssAnon:\\s+(\\d+) kB");
    private static final Pattern MAPPING = Pattern.compile("(\\w+)-(\\w+) \\S+ (\\w+) \\S+ (\\d+) ");

    private final Path folder;
    private final Thread sampler = new Thread(this::sampleUntilClosed, "process-watch");
    private long resident;
    private long anonymous;
    private long temporary;

    ProcessWatch(long pid) {
        folder = Path.of("/proc", Long.toString(pid));
        sampler.start();
    }

    /** Returns the peak of resident bytes, mapped files included. */
    synchronized long resident() {
        return resident;
    }

    /** Returns the peak of resident bytes that no file backs, so that the system cannot just drop them. */
    synchronized long anonymous() {
        return anonymous;
    }

    /** Returns the peak of bytes in files that are unlinked, but still open or mapped. */
    synchronized long temporary() {
        return temporary;
    }

    private void sampleUntilClosed() {
        try {
            while (true) {
                sample();
                Thread.sleep(SAMPLE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void sample() {
        try {
            String status = Files.readString(folder.resolve("status"));
            resident = Math.max(resident, bytes(RESIDENT, status));
            anonymous = Math.max(anonymous, bytes(ANONYMOUS, status));
            temporary = Math.max(temporary, unlinkedBytes());
        } catch (IOException | DirectoryIteratorException ignored) {
            // The process has just closed a file, or ended. The next sample, if any, will do.
        }
    }

    private static long bytes(Pattern field, String status) {
        Matcher matcher = field.matcher(status);
        return matcher.find() ? 1024 * Long.parseLong(matcher.group(1)) : 0;
    }

    private long unlinkedBytes() throws IOException {
        Map<Long, Long> sizeByInode = new HashMap<>();
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(folder.resolve("fd"))) {
            for (Path descriptor : descriptors) {
                if (Files.readSymbolicLink(descriptor).toString().endsWith(UNLINKED)) {
                    sizeByInode.put((Long) Files.getAttribute(descriptor, "unix:ino"), Files.size(descriptor));
                }
            }
        }
        for (String line : Files.readAllLines(folder.resolve("maps"))) {
            Matcher mapping = MAPPING.matcher(line);
            if (line.endsWith(UNLINKED) && mapping.lookingAt()) {
                long end = hex(mapping.group(3)) + hex(mapping.group(2)) - hex(mapping.group(1));
                sizeByInode.merge(Long.valueOf(mapping.group(4)), end, Math::max);
            }
        }
        return sizeByInode.values().stream().mapToLong(Long::longValue).sum();
    }

    private static long hex(String digits) {
        return Long.parseUnsignedLong(digits, 16);
    }

    @Override
    public void close() {
        sampler.interrupt();
    }
}

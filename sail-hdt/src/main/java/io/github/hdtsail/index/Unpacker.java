package io.github.hdtsail.index;

import io.github.hdtsail.format.AtomicOutput;
import io.github.hdtsail.format.Compression;
import io.github.hdtsail.format.ForeignContent;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.ProgressListener;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** Unpacks a compressed HDT file into the cache, once for each size and modification time that it has. */
final class Unpacker {
    /** HDT is compact already, and real files shrink by less than 20 to 1. The limit stops a bomb filling the disk. */
    private static final long MAX_RATIO = 200;

    private static final long ALWAYS_ALLOWED = 64L << 20;

    private static final String PREFIX = "unpacked-";
    private static final int BUFFER_SIZE = 1 << 16;

    private final Path path;
    private final Compression compression;
    private final Cache cache;
    private final ProgressListener progress;

    private Unpacker(Path path, Compression compression, IndexSettings settings) {
        this.path = path;
        this.compression = compression;
        cache = new Cache(settings.cacheDirectory());
        progress = settings.progress();
    }

    /** Returns the unpacked copy, or the path itself if that is not a compressed file. */
    static Path unpacked(Path path, IndexSettings settings) {
        Compression compression;
        try {
            compression = Files.isRegularFile(path) ? Compression.detect(path) : Compression.NONE;
        } catch (IOException e) {
            throw HDTException.of(path, "cannot open", e);
        }
        try {
            return compression == Compression.NONE ? path : new Unpacker(path, compression, settings).findOrUnpack();
        } catch (IOException e) {
            throw HDTException.of(path, "cannot unpack", e);
        }
    }

    private Path findOrUnpack() throws IOException {
        BasicFileAttributes source = Files.readAttributes(path, BasicFileAttributes.class);
        long modified = source.lastModifiedTime().to(TimeUnit.NANOSECONDS);
        String name = PREFIX + source.size() + "-" + Long.toHexString(modified) + ".hdt";
        CacheEntry entry = cache.entry(path);
        Path target = entry.folder().resolve(name);
        if (entry.find(name) != null) {
            return target;
        }
        try (SeekableByteChannel archive = Files.newByteChannel(path);
                InputStream content = compression.decompress(Channels.newInputStream(archive))) {
            byte[] start = content.readNBytes(ForeignContent.SAMPLE_LENGTH);
            ForeignContent.refuse(path, start);
            BuildLock lock = entry.lock();
            try (lock) {
                if (!Files.exists(target)) {
                    entry.deleteOutdated(PREFIX);
                    unpack(archive, start, content, target);
                }
            }
        }
        return target;
    }

    private void unpack(SeekableByteChannel archive, byte[] start, InputStream rest, Path target) throws IOException {
        long size = archive.size();
        long limit = Math.max(ALWAYS_ALLOWED, MAX_RATIO * size);
        try (AtomicOutput output = new AtomicOutput(target)) {
            OutputStream out = output.stream();
            out.write(start);
            long written = start.length;
            byte[] buffer = new byte[BUFFER_SIZE];
            for (int count = rest.read(buffer); count >= 0; count = rest.read(buffer)) {
                written += count;
                if (written > limit) {
                    throw new HDTException(
                            path,
                            "it unpacks to more than the limit of " + MAX_RATIO
                                    + " times its size; if that is right, unpack it yourself");
                }
                out.write(buffer, 0, count);
                progress.progress("unpacking", archive.position(), size);
            }
            output.commit();
        }
    }
}

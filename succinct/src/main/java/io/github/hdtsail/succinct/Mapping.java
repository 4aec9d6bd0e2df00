package io.github.hdtsail.succinct;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mapped chunks of one file, which can be released at a known time. Java 17 has no API for that, so this reaches
 * by reflection for arenas where they exist, and for the buffers' cleaners where they do not.
 */
final class Mapping implements AutoCloseable {
    private static final boolean HAS_ARENAS = Runtime.version().feature() >= 22;

    private final List<MappedByteBuffer> chunks = new ArrayList<>();
    private @Nullable AutoCloseable arena;

    static Mapping of(FileChannel channel, MapMode mode, long size, int chunkBits) throws IOException {
        Mapping mapping = new Mapping();
        try {
            for (int i = 0, count = ByteSource.chunkCount(size, chunkBits); i < count; i++) {
                mapping.add(channel, mode, (long) i << chunkBits, ByteSource.chunkLength(size, chunkBits, i));
            }
            return mapping;
        } catch (IOException | RuntimeException e) {
            mapping.close();
            throw e;
        }
    }

    MappedByteBuffer[] chunks() {
        return chunks.toArray(new MappedByteBuffer[0]);
    }

    private void add(FileChannel channel, MapMode mode, long offset, long length) throws IOException {
        MappedByteBuffer chunk = HAS_ARENAS && length > 0
                ? mapInArena(channel, mode, offset, length)
                : channel.map(mode, offset, length);
        chunk.order(ByteOrder.LITTLE_ENDIAN);
        chunks.add(chunk);
    }

    private MappedByteBuffer mapInArena(FileChannel channel, MapMode mode, long offset, long length)
            throws IOException {
        try {
            Class<?> arenaType = Class.forName("java.lang.foreign.Arena");
            if (arena == null) {
                arena = (AutoCloseable) arenaType.getMethod("ofShared").invoke(null);
            }
            Method map = FileChannel.class.getMethod("map", MapMode.class, long.class, long.class, arenaType);
            Object segment = map.invoke(channel, mode, offset, length, arena);
            return (MappedByteBuffer)
                    map.getReturnType().getMethod("asByteBuffer").invoke(segment);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException("cannot map the file", e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this Java has no memory arenas", e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (arena != null) {
                arena.close();
            } else if (!HAS_ARENAS) {
                runCleaners();
            }
        } catch (Exception e) {
            throw new IllegalStateException("cannot release a mapped file", e);
        } finally {
            arena = null;
            chunks.clear();
        }
    }

    private void runCleaners() throws ReflectiveOperationException {
        Class<?> unsafeType = Class.forName("sun.misc.Unsafe");
        Field instance = unsafeType.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Method clean = unsafeType.getMethod("invokeCleaner", ByteBuffer.class);
        for (MappedByteBuffer chunk : chunks) {
            clean.invoke(instance.get(null), chunk);
        }
    }
}

package io.github.hdtsail.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/** Hadoop's file systems, as the driver and the executors reach them. */
final class Storage implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SerializableConfiguration configuration;

    Storage(Configuration configuration) {
        this.configuration = new SerializableConfiguration(configuration);
    }

    /** Returns a path's file system. A local one writes no {@code .crc} files, since HDT has checksums of its own. */
    FileSystem of(Path path) throws IOException {
        FileSystem system = path.getFileSystem(configuration.value());
        return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
    }

    FSDataInputStream open(URI file, long offset) throws IOException {
        Path path = new Path(file);
        FSDataInputStream in = of(path).open(path);
        try {
            in.seek(offset);
            return in;
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Returns a path for messages: a local one without its scheme. */
    static String name(Path path) {
        return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
    }
}

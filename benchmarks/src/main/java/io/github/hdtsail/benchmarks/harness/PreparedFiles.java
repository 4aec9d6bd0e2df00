package io.github.hdtsail.benchmarks.harness;

import io.github.hdtsail.benchmarks.workload.Workload;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;

/** A data set in its several forms. Each is made when it is first asked for, and kept in a folder for later runs. */
public final class PreparedFiles {
    private final Workload workload;
    private final Path folder;

    /** Keeps the files in {@code folder}, which is created if need be. */
    public PreparedFiles(Workload workload, Path folder) throws IOException {
        this.workload = workload;
        this.folder = Files.createDirectories(folder);
    }

    /** Returns the workload's own HDT file. */
    public Path hdt() throws IOException, InterruptedException {
        Path packed = workload.folder().resolve(workload.name() + ".hdt.xz");
        return outputOf(".hdt", "xz", "--decompress", "--stdout", packed);
    }

    /** Returns the data as N-Triples, in the order of the HDT file. */
    public Path ntriples() throws IOException, InterruptedException {
        return outputOf(".nt", Checkout.launcher(), "dump", hdt());
    }

    /** The HDT file serves as the source of random bytes, so that every run has the same order. */
    public Path shuffled() throws IOException, InterruptedException {
        return outputOf("-shuffled.nt", "shuf", "--random-source=" + hdt(), ntriples());
    }

    /** Returns the N-Triples, compressed by gzip. */
    public Path gzipped() throws IOException, InterruptedException {
        return outputOf(".nt.gz", "gzip", "-6", "--stdout", ntriples());
    }

    /** The default preset would take many minutes on a gigabyte. */
    public Path xzipped() throws IOException, InterruptedException {
        return outputOf(".nt.xz", "xz", "-1", "--threads=1", "--stdout", ntriples());
    }

    private Path outputOf(String suffix, Object... command) throws IOException, InterruptedException {
        Path file = folder.resolve(workload.name() + suffix);
        if (!Files.exists(file)) {
            Path partial = folder.resolve(workload.name() + suffix + ".partial");
            double seconds = ChildProcess.of(command).seconds(Redirect.to(partial.toFile()));
            Files.move(partial, file);
            System.err.printf("Prepared %s in %.1f s%n", file, seconds);
        }
        return file;
    }
}

package io.github.hdtsail.cli;

import io.github.hdtsail.cli.text.TerminalText;
import io.github.hdtsail.index.Cache;
import io.github.hdtsail.index.CacheEntry;
import io.github.hdtsail.index.CacheEntry.Summary;
import io.github.hdtsail.index.SourceFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List or clear the cache of unpacked, converted and merged copies.")
final class CacheCommand extends Subcommand {
    @Option(names = "--clear", description = "Delete all entries. Each is made again when it is needed.")
    private boolean clear;

    @Option(names = "--prune", description = "Delete only the entries whose source is gone or changed.")
    private boolean prune;

    @Option(names = "--dir", paramLabel = "DIR", description = "The cache folder, if it is not the user's usual one.")
    private @Nullable Path directory;

    private int entries;
    private long bytes;

    @Override
    void run(Streams streams) throws IOException {
        if (clear && prune) {
            throw CommandException.usage("give either --clear or --prune");
        }
        Path folder = directory != null ? directory : Cache.defaultDirectory();
        int failures = 0;
        for (CacheEntry entry : new Cache(folder).entries()) {
            try {
                visit(streams, entry);
            } catch (StandardOutput.WriteException e) {
                throw e;
            } catch (IOException e) {
                streams.message(
                        "hdt: " + e.getMessage() + (e instanceof AccessDeniedException ? ": permission denied" : ""));
                failures++;
            }
        }
        streams.out().flush();
        String totals = (clear || prune ? "deleted " : "") + entries(entries) + ", " + Units.bytes(bytes);
        if (failures > 0) {
            throw CommandException.failure(folder + ": " + totals + "; skipped " + entries(failures));
        }
        streams.message(folder + ": " + totals);
    }

    private void visit(Streams streams, CacheEntry entry) throws IOException {
        Summary summary = entry.summary();
        if (!clear && !prune) {
            if (summary.files() > 0) {
                streams.println(line(entry, summary));
                count(summary);
            }
        } else if (clear || summary.isObsolete()) {
            if (entry.delete()) {
                count(summary);
            } else {
                streams.message(entry.folder() + ": kept, since it is being written");
            }
        }
    }

    private void count(Summary summary) {
        entries += summary.files() > 0 ? 1 : 0;
        bytes += summary.bytes();
    }

    private static String line(CacheEntry entry, Summary summary) {
        String sources = summary.sources().stream()
                .map(source -> TerminalText.escape(source.path().toString()))
                .collect(Collectors.joining(", "));
        return String.format(
                        Locale.ROOT,
                        "%8s  %-7s  %s  %s",
                        Units.bytes(summary.bytes()),
                        state(summary.sources()),
                        entry.folder().getFileName(),
                        sources)
                .stripTrailing();
    }

    private static String state(List<SourceFile> sources) {
        if (sources.isEmpty()) {
            return "unknown";
        }
        if (sources.stream().anyMatch(SourceFile::isGone)) {
            return "gone";
        }
        return sources.stream().anyMatch(SourceFile::isChanged) ? "changed" : "present";
    }

    private static String entries(int count) {
        return Units.count(count) + (count == 1 ? " entry" : " entries");
    }
}

package io.github.hdtsail.cli;

import io.github.hdtsail.format.NTriplesTerms;
import io.github.hdtsail.format.TermScanner;
import io.github.hdtsail.format.TermSearch;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Print the terms that match a text, each once.",
        footer = "%nA literal is matched without its quotes, tag or datatype.")
final class TermsCommand extends Subcommand {
    @Mixin
    private IndexedFile file;

    @Option(names = "--prefix", paramLabel = "T", description = "Terms that start with this text.")
    private @Nullable String prefix;

    @Option(names = "--suffix", paramLabel = "T", description = "Terms that end with this text.")
    private @Nullable String suffix;

    @Option(names = "--contains", paramLabel = "T", description = "Terms that contain this text.")
    private @Nullable String contains;

    @Option(names = "--regex", paramLabel = "R", description = "Terms in which this Java regular expression matches.")
    private @Nullable String regex;

    @Option(names = "--ignore-case", description = "Match upper and lower case alike.")
    private boolean ignoreCase;

    @Option(names = "--literals", description = "Only literals.")
    private boolean literals;

    @Option(names = "--iris", description = "Only IRIs.")
    private boolean iris;

    @Option(names = "--role", paramLabel = "ROLE", description = "Only terms used as subject, predicate or object.")
    private TermSearch.@Nullable Role role;

    @Option(names = "--lang", paramLabel = "TAG", description = "Only literals with this language tag.")
    private @Nullable String language;

    @Option(names = "--limit", paramLabel = "N", description = "Stop after this many terms.")
    private long limit = Long.MAX_VALUE;

    @Override
    void run(Streams streams) throws IOException {
        checkUsage();
        TermSearch search = narrowed(byText());
        try (HDTStore store = file.openStore(streams)) {
            store.run(() -> print(new TermScanner(store.dictionary(), search), streams.out()));
        }
    }

    private void checkUsage() {
        if (limit < 0) {
            throw CommandException.usage("--limit cannot be negative");
        }
        if (iris && (literals || language != null)) {
            throw CommandException.usage("--iris cannot be combined with --literals or --lang");
        }
        if (Stream.of(prefix, suffix, contains, regex).filter(Objects::nonNull).count() > 1) {
            throw CommandException.usage("give only one of --prefix, --suffix, --contains and --regex");
        }
    }

    private TermSearch byText() {
        if (prefix != null) {
            return TermSearch.prefix(prefix);
        } else if (suffix != null) {
            return TermSearch.suffix(suffix);
        } else if (contains != null) {
            return TermSearch.contains(contains);
        }
        try {
            return regex == null ? TermSearch.all() : TermSearch.regex(regex);
        } catch (PatternSyntaxException e) {
            throw CommandException.usage("--regex is malformed near index " + e.getIndex() + ": " + e.getDescription());
        }
    }

    private TermSearch narrowed(TermSearch byText) {
        TermSearch search = ignoreCase ? byText.ignoringCase() : byText;
        search = literals ? search.literals() : search;
        search = iris ? search.iris() : search;
        search = role != null ? search.inRole(role) : search;
        return language != null ? search.inLanguage(language) : search;
    }

    private void print(TermScanner scanner, OutputStream out) throws IOException {
        Bytes term = new Bytes();
        Bytes line = new Bytes();
        long left = limit;
        while (left > 0) {
            long[] ids = scanner.next();
            if (ids == null) {
                return;
            }
            for (int i = 0; i < ids.length && left > 0; i++, left--) {
                scanner.extract(ids[i], term);
                NTriplesTerms.append(term, line.setLength(0));
                line.append('\n');
                out.write(line.array(), 0, line.length());
            }
        }
    }
}

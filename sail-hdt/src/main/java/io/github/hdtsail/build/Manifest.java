package io.github.hdtsail.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HeapLimit;
import io.github.hdtsail.format.Terms;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.common.net.ParsedIRI;

/**
 * The VoID description of a data set that is split into HDT files. It is Turtle with one statement a line and no
 * prefixes, so that the parser of N-Triples can read it. The shards lie beside it, and it can name no other file.
 */
@InternalUseOnly
public final class Manifest {
    public static final String EXTENSION = ".void.ttl";
    public static final int MAX_LENGTH = 16 << 20;

    private static final String SHARDED = "<urn:hdtsail:ShardedDataset>";
    private static final String TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
    private static final String VOID = "http://rdfs.org/ns/void#";
    private static final String BYTE_SIZE = "http://www.w3.org/ns/dcat#byteSize";
    private static final String FOLDER = "file:///folder/";
    private static final int SAMPLE_LENGTH = 1 << 12;

    private Manifest() {}

    /** One file of the data set. */
    public record Shard(String fileName, long triples, long bytes) {}

    public static String text(List<Shard> shards) {
        StringBuilder text =
                new StringBuilder("# HDT files that share their blank nodes. Keep one statement a line.\n");
        line(text, "", TYPE, SHARDED);
        line(text, "", TYPE, "<" + VOID + "Dataset>");
        line(
                text,
                "",
                VOID + "triples",
                integer(shards.stream().mapToLong(Shard::triples).sum()));
        for (int i = 0; i < shards.size(); i++) {
            Shard shard = shards.get(i);
            String subset = "#shard-" + i;
            String file = asIri(shard.fileName());
            line(text, "", VOID + "subset", "<" + subset + ">");
            line(text, subset, VOID + "triples", integer(shard.triples()));
            line(text, subset, VOID + "dataDump", "<" + file + ">");
            line(text, file, BYTE_SIZE, integer(shard.bytes()));
        }
        return text.toString();
    }

    /** Tells whether a text that {@link #text} gave has a shard of that name. */
    public static boolean lists(String text, String fileName) {
        return text.contains("<" + VOID + "dataDump> <" + asIri(fileName) + ">");
    }

    private static String asIri(String fileName) {
        return URLEncoder.encode(fileName, UTF_8).replace("+", "%20");
    }

    private static void line(StringBuilder text, String subject, String predicate, String object) {
        text.append("<%s> <%s> %s .\n".formatted(subject, predicate, object));
    }

    private static String integer(long value) {
        return "\"" + value + "\"^^<http://www.w3.org/2001/XMLSchema#integer>";
    }

    /** Tells a manifest by its extension, {@code .ttl}, and by the type in its first lines. */
    public static boolean isManifest(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".ttl") || !Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return TextEncoding.peek(utf8(in, file), SAMPLE_LENGTH).contains(SHARDED);
        } catch (IOException e) {
            throw HDTException.of(file, "cannot open", e);
        }
    }

    private static BufferedInputStream utf8(InputStream in, Path file) throws IOException {
        return TextEncoding.toUtf8(new BufferedInputStream(in), file.toString());
    }

    /** Returns the shards, having checked that each is there with the size that the manifest gives. */
    static List<Path> readShards(Path manifest) {
        Set<String> dumps = new LinkedHashSet<>();
        Map<String, String> sizes = new HashMap<>();
        parse(manifest, (subject, predicate, object, graph) -> {
            if (predicate.toString().equals(VOID + "dataDump")) {
                dumps.add(object.toString());
            } else if (predicate.toString().equals(BYTE_SIZE)) {
                sizes.put(subject.toString(), object.toString());
            }
        });
        if (dumps.isEmpty() || !dumps.equals(sizes.keySet())) {
            throw new InvalidInputException(
                    manifest.toString(), "a manifest must list each shard with void:dataDump and dcat:byteSize");
        }
        List<Path> shards = new ArrayList<>();
        for (String dump : dumps) {
            Path shard = resolve(manifest, dump);
            checkSize(shard, String.valueOf(sizes.get(dump)), manifest);
            shards.add(shard);
        }
        return shards;
    }

    private static void parse(Path manifest, StatementSink sink) {
        String name = manifest.toString();
        try (InputStream in = Files.newInputStream(manifest)) {
            if (Files.size(manifest) > MAX_LENGTH) {
                throw new InvalidInputException(name, "a manifest is limited to " + (MAX_LENGTH >> 20) + " MiB");
            }
            LineBlocks blocks = new LineBlocks(utf8(in, manifest), LineBlocks.BLOCK_SIZE, HeapLimit.TOKEN);
            ParsedIRI base = ParsedIRI.create(FOLDER + "manifest");
            Problems problems = new Problems(true, (input, flaw) -> {
                throw new InvalidInputException(
                        input, flaw.line(), flaw.problem() + "; a manifest has one statement a line, without prefixes");
            });
            new NQuadsReader(name, blocks, () -> new NQuadsLineParser(false, base), problems).read(1, thread -> sink);
        } catch (IOException e) {
            throw HDTException.of(manifest, "cannot read", e);
        }
    }

    private static Path resolve(Path manifest, String iri) {
        String name = iri.startsWith(FOLDER)
                ? URLDecoder.decode(iri.substring(FOLDER.length()).replace("+", "%2B"), UTF_8)
                : "";
        if (!name.matches("(?!\\.\\.?$)[^/\\\\:\\x00]+")) {
            throw new InvalidInputException(
                    manifest.toString(),
                    "the shard <" + Terms.printable(iri.replace(FOLDER, "")) + "> is not a file beside the manifest");
        }
        return manifest.resolveSibling(name);
    }

    private static void checkSize(Path shard, String stated, Path manifest) {
        try {
            long size = Files.size(shard);
            if (!stated.equals(integer(size))) {
                throw new HDTException(
                        shard,
                        "it has " + size + " bytes, which is not the size in " + manifest
                                + "; it is cut short, or from another build");
            }
        } catch (IOException e) {
            throw HDTException.of(shard, "cannot open this shard of " + manifest, e);
        }
    }
}

package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.PackedInts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Writes small files in the layouts of other tools, from statements of three or four terms in their stored form. */
public final class DialectWriter {
    private static final List<String> ORDERS = List.of("SPO", "SOP", "PSO", "POS", "OSP", "OPS");
    private static final String LANG_STRING = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>";
    private static final String PREFIX = "e:";

    private final String dictionary;
    private final String triples;
    private final List<String> options;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ByteSink out = new ByteSink(bytes);
    private final FormatWriter format = new FormatWriter(out);
    private final Path scratch;

    /** The objects in the order of their IDs, filled in as their sections are written. */
    private final List<String> objectIds = new ArrayList<>();

    private DialectWriter(String layout, Path scratch) {
        options = List.of(layout.split(" "));
        dictionary = options.get(0);
        triples = options.get(1);
        this.scratch = scratch;
    }

    /** Takes a layout such as {@code Four Bitmap POS}: the dictionary, the triples, and any options. */
    public static Path write(String layout, Collection<List<String>> statements, Path file) throws IOException {
        return Files.write(file, new DialectWriter(layout, file.getParent()).encode(statements));
    }

    private byte[] encode(Collection<List<String>> statements) throws IOException {
        List<String> shared = column(statements, 0, column(statements, 2, term -> true)::contains);
        List<String> subjects = column(statements, 0, term -> !shared.contains(term));
        List<String> predicates = column(statements, 1, term -> true);
        List<String> objects = column(statements, 2, term -> !shared.contains(term));
        List<String> graphs = column(statements, 3, term -> true);
        boolean mapping0 = options.contains("mapping0");
        objectIds.addAll(shared);
        objectIds.addAll(mapping0 ? subjects : List.of());

        ControlBlock.of(ControlBlock.GLOBAL, "HDTv1", "").write(out);
        byte[] header = utf8(options.contains("header") ? Samples.HEADER : "");
        new ControlBlock(ControlBlock.HEADER, "ntriples", "length=" + header.length + ";").write(out);
        out.write(header);
        ControlBlock.of(ControlBlock.DICTIONARY, "dictionary" + dictionary, mapping0 ? "mapping=0;" : "")
                .write(out);
        if (dictionary.endsWith("Prefixes")) {
            out.resetChecksum();
            out.writeVByte(0);
            out.writeVByte(1);
            sized(PREFIX);
            out.writeLowBytes(out.checksum(), Integer.BYTES);
        }
        section(shared);
        section(subjects);
        if (dictionary.equals("Plain")) {
            objects(objects, graphs);
            section(predicates);
        } else {
            section(predicates);
            objects(objects, graphs);
        }
        List<String> subjectIds =
                Stream.concat(shared.stream(), subjects.stream()).toList();
        triples(statements, List.of(subjectIds, predicates, objectIds, graphs));
        out.flush();
        return bytes.toByteArray();
    }

    private List<String> column(Collection<List<String>> statements, int position, Predicate<String> filter) {
        Comparator<byte[]> order = options.contains("signed") ? Arrays::compare : Arrays::compareUnsigned;
        return statements.stream()
                .map(statement -> term(statement, position))
                .distinct()
                .filter(filter)
                .sorted(Comparator.comparing(term -> utf8(coded(term)), order))
                .toList();
    }

    private static String term(List<String> statement, int position) {
        return position < statement.size() ? statement.get(position) : "";
    }

    private String coded(String term) {
        if (dictionary.endsWith("Psfc")) {
            return suffix(term) + withoutSuffix(term);
        }
        if (dictionary.endsWith("Prefixes") && !term.startsWith("\"") && !term.startsWith("_:")) {
            return term.startsWith(PREFIX) ? "p\2" + term.substring(PREFIX.length()) : "p\1" + term;
        }
        return term;
    }

    private static String suffix(String term) {
        return term.startsWith("\"") ? term.substring(term.lastIndexOf('"') + 1) : "";
    }

    private static String withoutSuffix(String term) {
        return term.substring(0, term.length() - suffix(term).length());
    }

    private void objects(List<String> objects, List<String> graphs) throws IOException {
        if (dictionary.equals("Mult")) {
            mult(objects);
            return;
        }
        List<String> whole = new ArrayList<>(objects);
        if (dictionary.equals("Literal")) {
            whole.removeIf(term -> term.startsWith("\"") && objectIds.add(term));
            FmIndexWriter.write(
                    objects.stream().filter(term -> !whole.contains(term)).toList(), out);
        }
        Map<String, List<String>> suffixed = new TreeMap<>();
        if (dictionary.startsWith("MultLang")) {
            whole.removeIf(term -> !suffix(term).isEmpty()
                    && suffixed.computeIfAbsent(suffix(term), key -> new ArrayList<>())
                            .add(term));
        }
        objectIds.addAll(whole);
        section(whole);
        if (dictionary.endsWith("Quad")) {
            section(graphs);
        }
        if (dictionary.startsWith("MultLang")) {
            out.writeVByte(suffixed.size());
            for (Map.Entry<String, List<String>> group : suffixed.entrySet()) {
                boolean tag = group.getKey().startsWith("@");
                out.writeByte(tag ? 0x11 : 0x10);
                sized(group.getKey().substring(tag ? 1 : 2));
                objectSection(group.getValue(), true);
            }
        }
    }

    private void mult(List<String> objects) throws IOException {
        Map<String, List<String>> groups = new TreeMap<>();
        for (String term : objects) {
            String suffix = suffix(term);
            // hdt-java does not take a tag with a digit for one.
            String untyped = suffix.matches("@\\D+") ? LANG_STRING : "NO_DATATYPE";
            groups.computeIfAbsent(suffix.startsWith("^^") ? suffix.substring(2) : untyped, key -> new ArrayList<>())
                    .add(term);
        }
        out.writeVByte(groups.size());
        for (String key : groups.keySet()) {
            sized(key);
        }
        for (List<String> group : groups.values()) {
            objectSection(group, suffix(group.get(0)).startsWith("^^"));
        }
    }

    /** Like the usual writers, this cuts the suffix off after sorting. */
    private void objectSection(List<String> terms, boolean cut) throws IOException {
        objectIds.addAll(terms);
        section(cut ? terms.stream().map(DialectWriter::withoutSuffix).toList() : terms);
    }

    private void section(List<String> terms) throws IOException {
        if (dictionary.equals("Plain")) {
            for (String term : terms) {
                out.write(utf8(term + "\1"));
            }
            out.writeByte(1);
            return;
        }
        Optional<String> stream =
                options.stream().filter(option -> option.startsWith("stream=")).findAny();
        try (FrontCodedStrings.Writer strings = new FrontCodedStrings.Writer(stream.isPresent() ? 1000 : 3, scratch)) {
            for (String term : terms) {
                strings.add(Bytes.of(coded(term)));
            }
            if (stream.isPresent()) {
                streamSection(strings, stream.get().substring("stream=".length()));
            } else {
                format.writeSection(strings);
            }
        }
    }

    private void streamSection(FrontCodedStrings.Writer oneBlock, String compression) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (OutputStream stream = compression.equals("GZIP") ? new GZIPOutputStream(data) : data) {
            stream.write(0x80);
            ByteSink sink = new ByteSink(stream);
            sink.write(oneBlock.text());
            sink.flush();
        }
        out.flush();
        int start = bytes.size();
        out.writeByte(0x30);
        out.writeVByte(oneBlock.size());
        out.writeVByte(data.size());
        sized(compression);
        out.flush();
        out.writeByte(Checksums.crc8(Arrays.copyOfRange(bytes.toByteArray(), start, bytes.size())));
        out.resetChecksum();
        out.write(data.toByteArray());
        out.writeLowBytes(out.checksum(), Integer.BYTES);
    }

    private void triples(Collection<List<String>> statements, List<List<String>> ids) throws IOException {
        String order = options.stream().filter(ORDERS::contains).findAny().orElse("SPO");
        TreeMap<long[], SortedSet<Integer>> graphsByRow = new TreeMap<>(Arrays::compare);
        for (List<String> statement : statements) {
            long[] row = order.chars()
                    .map("SPO"::indexOf)
                    .mapToLong(position -> ids.get(position).indexOf(statement.get(position)) + 1)
                    .toArray();
            graphsByRow
                    .computeIfAbsent(row, key -> new TreeSet<>())
                    .add(ids.get(3).indexOf(term(statement, 3)) + 1);
        }
        List<long[]> rows = List.copyOf(graphsByRow.keySet());
        String properties = "numTriples=" + rows.size() + ";order=" + (ORDERS.indexOf(order) + 1) + ";";
        ControlBlock.of(ControlBlock.TRIPLES, "triples" + triples, properties).write(out);
        switch (triples) {
            case "List" -> list(rows);
            case "Plain" -> {
                for (int column = 0; column < 3; column++) {
                    array(rows, column);
                }
            }
            default -> tree(rows);
        }
        if (triples.endsWith("Quad")) {
            try (GraphMembershipWriter layers =
                    new GraphMembershipWriter(ids.get(3).size(), scratch)) {
                for (int position = 0; position < rows.size(); position++) {
                    for (int graph : graphsByRow.get(rows.get(position))) {
                        layers.add(position, graph);
                    }
                }
                layers.writeTo(out, rows.size());
            }
        }
    }

    private void list(List<long[]> rows) throws IOException {
        for (long id : rows.stream().flatMapToLong(Arrays::stream).toArray()) {
            if (options.contains("longs")) {
                out.writeLong(id);
            } else {
                out.writeLowBytes(Integer.reverseBytes((int) id), Integer.BYTES);
            }
        }
    }

    private void tree(List<long[]> rows) throws IOException {
        List<long[]> pairs = IntStream.range(0, rows.size())
                .filter(i -> isLast(rows, i, 2))
                .mapToObj(rows::get)
                .toList();
        bitmap(pairs, 1);
        bitmap(rows, 2);
        array(pairs, 1);
        array(rows, 2);
    }

    private static boolean isLast(List<long[]> rows, int index, int columns) {
        return index + 1 == rows.size() || !Arrays.equals(rows.get(index), 0, columns, rows.get(index + 1), 0, columns);
    }

    private void bitmap(List<long[]> rows, int columns) throws IOException {
        byte[] bits = new byte[(rows.size() + 7) / 8];
        for (int i = 0; i < rows.size(); i++) {
            bits[i / 8] |= (byte) (isLast(rows, i, columns) ? 1 << (i % 8) : 0);
        }
        format.writeBitmap(ByteSource.of(bits), rows.size());
    }

    private void array(List<long[]> rows, int column) throws IOException {
        PackedInts.Writer entries = format.beginLogArray(rows.size(), 13);
        for (long[] row : rows) {
            entries.add(row[column]);
        }
        format.endArray(entries);
    }

    private void sized(String text) throws IOException {
        out.writeVByte(utf8(text).length);
        out.write(utf8(text));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}

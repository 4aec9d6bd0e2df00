package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the sections of a dictionary. This is the one place that knows how the layouts differ. */
final class DictionaryReader {
    /** The one layout whose end can only be found by reading all of it. */
    static final String PLAIN = "dictionaryPlain";

    /** Limits on what a dictionary keeps on the heap. Wikidata has some 600 languages and datatypes. */
    private static final int MAX_KEYS = 1 << 16;

    private static final int MAX_KEY_LENGTH = 1 << 12;

    private static final int DATATYPE_KEY = 0x10;
    private static final int LANGUAGE_KEY = 0x11;

    private final FormatReader in;
    private final boolean objectsFollowSubjects;
    private TermCoding.@Nullable Decoder decoder;

    private DictionaryReader(ControlBlock block, FormatReader in) {
        this.in = in;
        objectsFollowSubjects = block.number("mapping").orElse(1) == 0;
    }

    static StoredDictionary read(ControlBlock block, FormatReader in) {
        DictionaryReader reader = new DictionaryReader(block, in);
        return switch (block.name()) {
            case "dictionaryFour" -> reader.four(false);
            case "dictionaryFourQuad" -> reader.four(true);
            case "dictionaryFourPsfc" ->
                reader.decoding(TermCoding::moveSuffixBack).four(false);
            case "dictionaryMult" -> reader.mult();
            case "dictionaryMultLang" -> reader.multLang(false);
            case "dictionaryMultLangQuad" -> reader.multLang(true);
            case "dictionaryMultLangPrefixes" ->
                reader.decoding(reader.prefixes()).multLang(false);
            case "dictionaryLiteral" -> reader.literal();
            case PLAIN -> reader.plain();
            default -> throw in.unsupported("the dictionary layout " + block.name() + " is not supported");
        };
    }

    private DictionaryReader decoding(TermCoding.Decoder chosen) {
        decoder = chosen;
        return this;
    }

    private StoredDictionary four(boolean hasGraphs) {
        return new StoredDictionary(
                section("shared terms"),
                section("subjects"),
                section("predicates"),
                List.of(section("objects")),
                hasGraphs ? section("graphs") : null,
                objectsFollowSubjects);
    }

    private StoredDictionary literal() {
        return new StoredDictionary(
                section("shared terms"),
                section("subjects"),
                section("predicates"),
                List.of(section("literals"), section("objects")),
                null,
                objectsFollowSubjects);
    }

    private StoredDictionary plain() {
        TermList shared = PlainSection.read(begin("shared terms"));
        TermList subjects = PlainSection.read(begin("subjects"));
        TermList objects = PlainSection.read(begin("objects"));
        TermList predicates = PlainSection.read(begin("predicates"));
        return new StoredDictionary(shared, subjects, predicates, List.of(objects), null, objectsFollowSubjects);
    }

    private StoredDictionary mult() {
        TermList shared = section("shared terms");
        TermList subjects = section("subjects");
        TermList predicates = section("predicates");
        begin("objects");
        List<Bytes> suffixes = new ArrayList<>();
        for (long i = keyCount("sections"); i > 0; i--) {
            Bytes key = in.readSizedString(MAX_KEY_LENGTH);
            suffixes.add(holdsWholeTerms(key) ? new Bytes(0) : Bytes.of("^^").append(key));
        }
        List<TermList> objects = new ArrayList<>();
        for (Bytes suffix : suffixes) {
            objects.add(section(suffix));
        }
        return new StoredDictionary(shared, subjects, predicates, objects, null, objectsFollowSubjects);
    }

    private static boolean holdsWholeTerms(Bytes key) {
        String text = key.toString();
        return text.equals("NO_DATATYPE") || text.equals("<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>");
    }

    private StoredDictionary multLang(boolean hasGraphs) {
        StoredDictionary start = four(hasGraphs);
        List<TermList> objects = new ArrayList<>(start.objects());
        begin("typed and tagged literals");
        for (long i = keyCount("sections"); i > 0; i--) {
            int kind = in.readByte();
            if (kind != DATATYPE_KEY && kind != LANGUAGE_KEY) {
                throw in.corrupt(in.position() - 1, "the kind of this section is " + kind + ", expected 16 or 17");
            }
            objects.add(
                    section(Bytes.of(kind == DATATYPE_KEY ? "^^" : "@").append(in.readSizedString(MAX_KEY_LENGTH))));
        }
        return new StoredDictionary(
                start.shared(), start.subjects(), start.predicates(), objects, start.graphs(), objectsFollowSubjects);
    }

    private TermCoding.Decoder prefixes() {
        long start = begin("prefixes").position();
        in.readVByte();
        List<Bytes> prefixes = new ArrayList<>();
        for (long i = keyCount("prefixes"); i > 0; i--) {
            prefixes.add(in.readSizedString(MAX_KEY_LENGTH));
        }
        in.endPayload(start).verify();
        return (stored, term) -> TermCoding.expandPrefix(prefixes, stored, term);
    }

    private long keyCount(String what) {
        in.noteUnchecked();
        long start = in.position();
        long count = in.readVByte();
        if (count > in.remaining()) {
            throw in.corrupt(start, "the file is truncated or damaged: there is no room for " + count + " " + what);
        }
        if (count > MAX_KEYS) {
            throw in.unsupported("the dictionary has " + count + " " + what + ", and the limit is " + MAX_KEYS);
        }
        return count;
    }

    private FormatReader begin(String name) {
        in.begin("dictionary: " + name);
        return in;
    }

    private TermList section(String name) {
        begin(name);
        return section(new Bytes(0));
    }

    private TermList section(Bytes suffix) {
        TermList section =
                switch (in.peekByte()) {
                    case FmIndexSection.TYPE -> FmIndexSection.read(in, suffix);
                    case StreamSection.TYPE -> StreamSection.read(in, suffix);
                    default -> in.readSection(suffix);
                };
        return decoder == null ? section : new TermCoding(section, decoder);
    }
}

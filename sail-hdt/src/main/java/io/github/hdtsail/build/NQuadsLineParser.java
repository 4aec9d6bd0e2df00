package io.github.hdtsail.build;

import io.github.hdtsail.format.Terms;
import io.github.hdtsail.format.Utf8;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.jspecify.annotations.Nullable;

/**
 * Parses one line of N-Triples or N-Quads from UTF-8 bytes to terms in their stored form. For one thread. A valid line
 * allocates nothing, unless it has an unusual IRI.
 *
 * <p>The line must end in CR or LF, with at least {@link #PADDING} bytes of any value after that. Every scan stops at
 * the line's end, so none needs a limit.
 */
final class NQuadsLineParser {
    static final int PADDING = Long.BYTES;

    private static final int EXCERPT_LENGTH = 24;
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final Bytes XSD_STRING = Bytes.of("http://www.w3.org/2001/XMLSchema#string");
    private static final Bytes LANG_STRING = Bytes.of("http://www.w3.org/1999/02/22-rdf-syntax-ns#langString");
    private static final boolean[] IN_SUBTAG = IriScanner.lettersDigitsAnd("");
    private static final boolean[] IN_LABEL = IriScanner.lettersDigitsAnd("_-.");

    /** The inclusive ranges of the grammar's PN_CHARS_BASE beyond ASCII. */
    private static final int[] LABEL_LETTERS = {
        0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C, 0x200D, 0x2070, 0x218F, 0x2C00,
        0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF
    };

    /** What PN_CHARS adds to those. */
    private static final int[] LABEL_MARKS = {0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040};

    private final boolean allowsGraphs;
    private final IriScanner subjects;
    private final IriScanner predicates;
    private final IriScanner objects;
    private final IriScanner datatypes;
    private final IriScanner graphs;
    private final Bytes subjectLabel = new Bytes();
    private final Bytes objectText = new Bytes();
    private final Bytes graphLabel = new Bytes();
    private int position;

    /** Creates a parser that resolves relative IRIs against the base, or refuses them if there is none. */
    NQuadsLineParser(boolean allowsGraphs, @Nullable ParsedIRI base) {
        this.allowsGraphs = allowsGraphs;
        subjects = new IriScanner(base);
        predicates = new IriScanner(base);
        objects = new IriScanner(base);
        datatypes = new IriScanner(base);
        graphs = new IriScanner(base);
    }

    /** Makes room for a long literal at once, since growing would hold it twice. */
    NQuadsLineParser withRoomFor(int length) {
        objectText.reserve(length);
        return this;
    }

    /** Passes the line's statement, if it has one, to the sink. Returns the index of the CR or LF that ends it. */
    int parse(byte[] text, int start, StatementSink sink) throws BadStatement, IOException {
        position = start;
        if (text[start] < 0 && StrictUtf8.decode(text, start) == BYTE_ORDER_MARK) {
            position += Utf8.length(BYTE_ORDER_MARK); // Where files were joined.
        }
        byte first = skipSpace(text);
        if (first == '#' || isLineEnd(first)) {
            return skipComment(text);
        }
        Bytes subject = node(text, subjects, subjectLabel, "a subject");
        if (skipSpace(text) != '<') {
            throw expected("a predicate", text, position);
        }
        position = predicates.scan(text, position);
        Bytes object = skipSpace(text) == '"' ? literal(text) : node(text, objects, objectText, "an object");
        Bytes graph = skipSpace(text) == '.' ? null : graph(text);
        position++;
        skipSpace(text);
        int end = skipComment(text);
        sink.add(subject, predicates.iri(), object, graph);
        return end;
    }

    private Bytes graph(byte[] text) throws BadStatement {
        Bytes graph = node(text, graphs, graphLabel, allowsGraphs ? "a graph or '.'" : "'.'");
        if (skipSpace(text) != '.') {
            throw expected("'.'", text, position);
        }
        if (!allowsGraphs) {
            throw new BadStatement("N-Triples has three terms a line; a fourth needs the format N-Quads");
        }
        return graph;
    }

    private Bytes node(byte[] text, IriScanner iris, Bytes label, String role) throws BadStatement {
        if (text[position] == '<') {
            position = iris.scan(text, position);
            return iris.iri();
        }
        if (text[position] != '_' || text[position + 1] != ':') {
            throw expected(role, text, position);
        }
        int start = position;
        position = skipLabel(text, start + 2);
        return label.setLength(0).append(text, start, position - start);
    }

    private static int skipLabel(byte[] text, int start) throws BadStatement {
        int i = IriScanner.skip(IN_LABEL, text, start);
        while (text[i] < 0) {
            int codePoint = StrictUtf8.decode(text, i);
            if (!isIn(LABEL_LETTERS, codePoint) && (i == start || !isIn(LABEL_MARKS, codePoint))) {
                break;
            }
            i = IriScanner.skip(IN_LABEL, text, i + Utf8.length(codePoint));
        }
        if (i == start || text[start] == '-' || text[start] == '.') {
            throw expected("a blank node label", text, start);
        }
        while (text[i - 1] == '.') {
            i--;
        }
        return i;
    }

    private static boolean isIn(int[] ranges, int codePoint) {
        for (int i = 0; i < ranges.length; i += 2) {
            if (codePoint >= ranges[i] && codePoint <= ranges[i + 1]) {
                return true;
            }
        }
        return false;
    }

    private Bytes literal(byte[] text) throws BadStatement {
        Bytes literal = objectText.setLength(0);
        int uncopied = position;
        int i = skipOrdinary(text, position + 1);
        while (text[i] != '"') {
            if (text[i] == '\\') {
                uncopied = Escapes.inLiteral(text, i, literal.append(text, uncopied, i - uncopied));
                i = uncopied;
            } else if (text[i] == 0) {
                throw new BadStatement(BadStatement.NUL);
            } else if (isLineEnd(text[i])) {
                throw expected("'\"' to close the literal", text, i);
            } else {
                i += Utf8.length(StrictUtf8.decode(text, i));
            }
            i = skipOrdinary(text, i);
        }
        position = i + 1;
        literal.append(text, uncopied, position - uncopied);
        byte next = skipSpace(text);
        if (next == '@') {
            int tag = position;
            position = skipTag(text, tag + 1);
            literal.append(text, tag, position - tag);
        } else if (next == '^') {
            appendDatatype(text, literal);
        }
        return literal;
    }

    /** Returns the index of the next quote, backslash, control character or byte beyond ASCII. */
    private static int skipOrdinary(byte[] text, int from) {
        for (int i = from; ; i += Long.BYTES) {
            long word = Words.get(text, i);
            // A subtraction sets a byte's high bit where it borrows. That disturbs only the bytes after the first find.
            long finds = (word
                            | (word - ' ' * Words.LOW_BITS)
                            | ((word ^ ('"' * Words.LOW_BITS)) - Words.LOW_BITS)
                            | ((word ^ ('\\' * Words.LOW_BITS)) - Words.LOW_BITS))
                    & Words.HIGH_BITS;
            if (finds != 0) {
                return i + Words.firstByte(finds);
            }
        }
    }

    private static int skipTag(byte[] text, int start) throws BadStatement {
        int i = start;
        while (IriScanner.isLetter(text[i])) {
            i++;
        }
        while (i > start && text[i] == '-' && IN_SUBTAG[text[i + 1] & 0xFF]) {
            i = IriScanner.skip(IN_SUBTAG, text, i + 1);
        }
        if (i == start || (text[i] != '.' && IN_LABEL[text[i] & 0xFF] && text[i + 1] != ':')) {
            throw expected("a language tag such as en or en-GB", text, start);
        }
        return i;
    }

    private void appendDatatype(byte[] text, Bytes literal) throws BadStatement {
        int start = position;
        position += 2;
        if (text[start + 1] != '^' || skipSpace(text) != '<') {
            throw expected("'^^' and a datatype", text, start);
        }
        position = datatypes.scan(text, position);
        Bytes datatype = datatypes.iri();
        if (datatype.equals(LANG_STRING)) {
            throw new BadStatement("a literal of type rdf:langString needs a language tag");
        }
        if (!datatype.equals(XSD_STRING)) {
            literal.append('^').append('^').append('<').append(datatype).append('>');
        }
    }

    private byte skipSpace(byte[] text) {
        int i = position;
        while (text[i] == ' ' || text[i] == '\t') {
            i++;
        }
        position = i;
        return text[i];
    }

    private int skipComment(byte[] text) throws BadStatement {
        int i = position;
        if (!isLineEnd(text[i]) && text[i] != '#') {
            throw expected("the end of the line after '.'", text, i);
        }
        while (!isLineEnd(text[i])) {
            i += Utf8.length(StrictUtf8.decode(text, i));
        }
        return i;
    }

    static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }

    /** Returns the index of the first CR or LF from that index on. */
    static int lineEnd(byte[] text, int from) {
        int i = from;
        while (!isLineEnd(text[i])) {
            i++;
        }
        return i;
    }

    /** Describes what stands at an index in place of what should. */
    static BadStatement expected(String wanted, byte[] text, int index) {
        int end = index;
        try {
            while (end - index < EXCERPT_LENGTH && !isLineEnd(text[end])) {
                end += Utf8.length(StrictUtf8.decode(text, end));
            }
        } catch (BadStatement notText) {
            return notText;
        }
        String excerpt = Terms.printable(new String(text, index, end - index, StandardCharsets.UTF_8));
        return new BadStatement("expected " + wanted + ", but "
                + (end == index ? "the line ends" : "found '" + excerpt + (isLineEnd(text[end]) ? "'" : "...'")));
    }
}

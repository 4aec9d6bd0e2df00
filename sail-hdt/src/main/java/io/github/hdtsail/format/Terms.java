package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;

/**
 * The stored form of terms: UTF-8 without any escaping. An IRI is its bare text and a blank node is {@code _:label}. A
 * literal is its text in quotes, followed by a <i>suffix</i>: nothing, {@code @tag} or {@code ^^<datatype>}.
 *
 * <p>Files spell one literal in several ways: with or without {@code xsd:string}, with the tag in any case, and with or
 * without brackets around the datatype.
 */
@InternalUseOnly
public final class Terms {
    private static final Bytes XSD_STRING = Bytes.of("http://www.w3.org/2001/XMLSchema#string");
    private static final Bytes TYPED_AS_STRING = Bytes.of("\"^^<" + XSD_STRING + ">");
    private static final int MAX_PRINTED_LENGTH = 100;

    private Terms() {}

    /**
     * Replaces the content of {@code target} with the stored form of a value.
     *
     * @return false if no file can hold the value, in which case the target is bytes that match no term
     */
    public static boolean encode(Value value, Bytes target) {
        target.setLength(0);
        String text = value.stringValue();
        boolean storable = isWellFormed(text);
        if (value instanceof Literal literal) {
            target.append('"').append(text).append('"');
            Optional<String> language = literal.getLanguage();
            if (language.isPresent()) {
                target.append('@').append(language.get());
                storable &= language.get().indexOf('"') < 0;
            } else if (literal.getCoreDatatype() != CoreDatatype.XSD.STRING) {
                String datatype = literal.getDatatype().stringValue();
                target.append('^').append('^').append('<').append(datatype).append('>');
                storable &= datatype.indexOf('"') < 0 && isWellFormed(datatype);
            }
        } else if (value.isBNode()) {
            target.append('_').append(':').append(text);
        } else {
            target.append(text);
            storable &= value.isIRI() && !isLiteral(target) && !isBlank(target);
        }
        if (!storable) {
            target.setLength(0).append(0);
        }
        return target.indexOf(0, 0) < 0;
    }

    /** Half a surrogate pair would be encoded as a question mark, and match the wrong term. */
    private static boolean isWellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isSurrogate(c) && (++i == text.length() || !Character.isSurrogatePair(c, text.charAt(i)))) {
                return false;
            }
        }
        return true;
    }

    public static boolean isLiteral(Bytes term) {
        return term.length() > 0 && term.at(0) == '"';
    }

    public static boolean isBlank(Bytes term) {
        return term.length() > 1 && term.at(0) == '_' && term.at(1) == ':';
    }

    /** Returns the index of the quote that ends a literal's text; 0 if it is malformed and has none. */
    public static int closingQuote(Bytes literal) {
        int index = literal.length() - 1;
        while (literal.at(index) != '"') {
            index--;
        }
        return index;
    }

    /** Returns a copy of a literal without its suffix. */
    static Bytes quotedText(Bytes literal) {
        return literal.copy().setLength(closingQuote(literal) + 1);
    }

    /** Returns bytes that are equal for two literals exactly if they have the same datatype or language. */
    static Bytes normalSuffix(Bytes literal) {
        int suffix = closingQuote(literal) + 1;
        Bytes normal = new Bytes();
        if (!hasTag(literal, suffix)) {
            byte[] datatype = datatype(literal, suffix);
            return normal.append('^').append(datatype, 0, datatype.length);
        }
        for (int i = suffix; i < literal.length(); i++) {
            normal.append(lowerCase(literal.at(i)));
        }
        return normal;
    }

    /** Tells whether a literal has both quotes, and after them nothing, a tag or a datatype. */
    public static boolean isWellFormedLiteral(Bytes literal) {
        int quote = closingQuote(literal);
        int suffixLength = literal.length() - quote - 1;
        if (quote == 0 || suffixLength < 2) {
            return quote > 0 && suffixLength == 0;
        }
        return literal.at(quote + 1) == '@' || (literal.at(quote + 1) == '^' && literal.at(quote + 2) == '^');
    }

    /** Tells whether a literal is spelt in the one way that all writers can produce. */
    public static boolean hasCommonSpelling(Bytes literal) {
        int suffix = closingQuote(literal) + 1;
        if (suffix == literal.length()) {
            return true;
        }
        if (literal.at(suffix) != '@') {
            return datatypeStart(literal, suffix) == suffix + 3 && !literal.endsWith(TYPED_AS_STRING);
        }
        for (int i = suffix; i < literal.length(); i++) {
            if (literal.at(i) != lowerCase(literal.at(i))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns a well-formed literal without {@code xsd:string} and with brackets around any other datatype: itself if
     * it is spelt so, and otherwise the scratch.
     */
    public static Bytes withCommonDatatype(Bytes literal, Bytes scratch) {
        int suffix = closingQuote(literal) + 1;
        if (hasTag(literal, suffix) || hasCommonSpelling(literal)) {
            return literal;
        }
        byte[] datatype = datatype(literal, suffix);
        scratch.setLength(0).append(literal.array(), 0, suffix).append("^^<");
        scratch.append(datatype, 0, datatype.length).append('>');
        return scratch.endsWith(TYPED_AS_STRING) ? scratch.setLength(suffix) : scratch;
    }

    /** Tells whether two stored literals are one RDF term. */
    public static boolean sameLiteral(Bytes a, Bytes b) {
        int suffix = closingQuote(a) + 1;
        if (suffix != closingQuote(b) + 1 || a.sharedPrefix(b) < suffix) {
            return false;
        }
        if (!hasTag(a, suffix) && !hasTag(b, suffix)) {
            return Arrays.equals(datatype(a, suffix), datatype(b, suffix));
        }
        boolean same = a.length() == b.length();
        for (int i = suffix; same && i < a.length(); i++) {
            same = lowerCase(a.at(i)) == lowerCase(b.at(i));
        }
        return same;
    }

    /** Tells whether the suffix, which starts at that index, is a language tag. */
    public static boolean hasTag(Bytes literal, int suffix) {
        return suffix < literal.length() && literal.at(suffix) == '@';
    }

    /** Returns the index of the datatype's first byte in a suffix that starts with {@code ^^}. */
    public static int datatypeStart(Bytes literal, int suffix) {
        boolean bracketed = suffix + 3 < literal.length()
                && literal.at(suffix + 2) == '<'
                && literal.at(literal.length() - 1) == '>';
        return Math.min(suffix + (bracketed ? 3 : 2), literal.length());
    }

    /** Returns the index after the datatype's last byte in a suffix that starts with {@code ^^}. */
    public static int datatypeEnd(Bytes literal, int suffix) {
        return literal.length() - (datatypeStart(literal, suffix) == suffix + 3 ? 1 : 0);
    }

    private static byte[] datatype(Bytes literal, int suffix) {
        return suffix == literal.length()
                ? Arrays.copyOf(XSD_STRING.array(), XSD_STRING.length())
                : Arrays.copyOfRange(literal.array(), datatypeStart(literal, suffix), datatypeEnd(literal, suffix));
    }

    private static int lowerCase(int b) {
        return b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b;
    }

    /** Returns a term for a message: short, and on one line. */
    public static String printable(Bytes term) {
        return printable(term.toString(0, Math.min(term.length(), 4 * MAX_PRINTED_LENGTH + 1)));
    }

    /** Returns text from a file for a message: short, and on one line. */
    public static String printable(String text) {
        StringBuilder printed = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), MAX_PRINTED_LENGTH); i++) {
            char c = text.charAt(i);
            printed.append(Character.isISOControl(c) ? "\\u%04X".formatted((int) c) : String.valueOf(c));
        }
        return text.length() > MAX_PRINTED_LENGTH ? printed + "..." : printed.toString();
    }
}

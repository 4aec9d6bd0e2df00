package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/**
 * Gives blank nodes IRIs on this server (RDF 1.1 Concepts, 3.5), so that a client can ask for them again.
 *
 * <p>A label may hold any character. All but letters, digits, {@code -} and {@code _} are written as {@code ~} and two
 * hexadecimal digits for each byte, because clients and proxies rewrite dots and percent escapes in paths.
 */
final class BlankNodes {
    /** Follows the server's root. */
    static final String PATH = ".well-known/genid/";

    private static final char ESCAPE = '~';
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private BlankNodes() {}

    /** Returns the IRI of a blank node, and any other value as it is. */
    static Value toIri(Value value, String root) {
        return value instanceof BNode node
                ? SimpleValueFactory.getInstance().createIRI(root + PATH + encode(node.getID()))
                : value;
    }

    /** Returns the blank node for an IRI that {@link #toIri} gives, and any other value as it is. */
    static Value fromIri(Value value, String root) {
        if (!value.isIRI() || !value.stringValue().startsWith(root + PATH)) {
            return value;
        }
        String name = value.stringValue().substring(root.length() + PATH.length());
        String label = decode(name);
        return !label.isEmpty() && encode(label).equals(name)
                ? SimpleValueFactory.getInstance().createBNode(label)
                : value;
    }

    private static String encode(String label) {
        StringBuilder name = new StringBuilder();
        for (byte b : label.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || b == '-' || b == '_')) {
                name.append((char) b);
            } else {
                name.append(ESCAPE).append(HEX.toHexDigits(b));
            }
        }
        return name.toString();
    }

    /** Accepts anything: the caller checks the result by encoding it again. */
    private static String decode(String name) {
        ByteArrayOutputStream label = new ByteArrayOutputStream();
        int at = 0;
        while (at < name.length()) {
            boolean escaped = name.charAt(at) == ESCAPE
                    && at + 2 < name.length()
                    && HexFormat.isHexDigit(name.charAt(at + 1))
                    && HexFormat.isHexDigit(name.charAt(at + 2));
            label.write(escaped ? HexFormat.fromHexDigits(name, at + 1, at + 3) : name.charAt(at));
            at += escaped ? 3 : 1;
        }
        return label.toString(UTF_8);
    }
}

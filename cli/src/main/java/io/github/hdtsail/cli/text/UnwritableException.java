package io.github.hdtsail.cli.text;

import org.eclipse.rdf4j.model.Value;

/** The chosen format cannot hold a term of the result. The message is written for the user. */
public final class UnwritableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnwritableException(String message) {
        super(message);
    }

    /** Throws if a value has a character that XML 1.0 has no way to write. */
    public static void requireXmlText(Value value, String what) {
        String text = value.stringValue();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE) {
                throw new UnwritableException(
                        what + " has the character " + TerminalText.escape(c) + ", which XML cannot hold");
            }
        }
    }
}

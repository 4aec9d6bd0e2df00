package io.github.hdtsail.benchmarks.harness;

import java.util.Locale;

/** What the plots have in common. Text is not escaped. */
public final class Svg {
    private Svg() {}

    /** Wraps elements in a document, whose background keeps them readable on a dark page. */
    public static String document(String title, int width, int height, CharSequence body) {
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
                font-family="sans-serif" font-size="13" fill="#1f2328" role="img">
                <title>%3$s</title>
                <rect width="100%%" height="100%%" rx="6" fill="#fff"/>
                %4$s</svg>
                """, width, height, title, body);
    }

    /** Returns a text element. */
    public static String text(int x, int baseline, String attributes, String content) {
        return "<text x=\"" + x + "\" y=\"" + baseline + "\" " + attributes + ">" + content + "</text>\n";
    }
}

package io.github.hdtsail.cli;

import java.util.Locale;

/** Writes numbers for people, the same in every locale. */
public final class Units {
    private static final String PREFIXES = "kMGTPE";

    private Units() {}

    /** For example {@code 1,234,567}. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** For example {@code 1 triple} or {@code 1,234 triples}. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** For example {@code 1.2M}. */
    static String rounded(double amount) {
        return scaled(amount, "");
    }

    /** For example {@code 1.2 MB}. */
    public static String bytes(long bytes) {
        return scaled((double) bytes, " ") + "B";
    }

    private static String scaled(double amount, String separator) {
        int prefix = -1;
        double scaled = amount;
        while (scaled >= 999.95 && prefix < PREFIXES.length() - 1) {
            scaled /= 1000;
            prefix++;
        }
        return prefix < 0
                ? Math.round(scaled) + separator
                : String.format(Locale.ROOT, "%.1f%s%c", scaled, separator, PREFIXES.charAt(prefix));
    }
}

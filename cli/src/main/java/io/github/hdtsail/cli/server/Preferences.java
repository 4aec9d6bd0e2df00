package io.github.hdtsail.cli.server;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpStatus;

/** The values of an {@code Accept} or {@code Accept-Encoding} header, with their weights (RFC 9110, section 12.5). */
final class Preferences {
    private static final Pattern WEIGHT = Pattern.compile("\\s*[qQ]\\s*=\\s*([01]?(?:\\.\\d+)|[01]\\.?)\\s*");
    private static final double UNLISTED = -1;

    private final Map<String, Double> weights = new HashMap<>();

    Preferences(List<String> headerLines) {
        for (String line : headerLines) {
            for (String element : line.split(",", -1)) {
                String[] parts = element.split(";", -1);
                if (!parts[0].isBlank()) {
                    weights.merge(parts[0].strip().toLowerCase(Locale.ROOT), weight(parts), Math::max);
                }
            }
        }
    }

    private static double weight(String[] parts) {
        for (int i = 1; i < parts.length; i++) {
            Matcher weight = WEIGHT.matcher(parts[i]);
            if (weight.matches()) {
                return Double.parseDouble(weight.group(1));
            }
        }
        return 1;
    }

    boolean acceptsCoding(String coding) {
        return weights.getOrDefault(coding, weights.getOrDefault("*", UNLISTED)) > 0;
    }

    /**
     * Returns the offer with the greatest weight. Of equals, one that is named wins over one that a wildcard matches,
     * and then the first.
     *
     * @param mediaTypes an offer's own type, and then other names for it, which wildcards do not match
     */
    <T> T choose(List<T> offers, Function<T, List<String>> mediaTypes) {
        if (weights.isEmpty()) {
            return offers.get(0);
        }
        T best = null;
        double bestWeight = 0;
        boolean bestIsNamed = true;
        for (T offer : offers) {
            List<String> types = mediaTypes.apply(offer);
            double named = namedWeight(types);
            double weight = named == UNLISTED ? wildcardWeight(types.get(0)) : named;
            if (weight > bestWeight || (weight == bestWeight && named != UNLISTED && !bestIsNamed)) {
                best = offer;
                bestWeight = weight;
                bestIsNamed = named != UNLISTED;
            }
        }
        if (best == null) {
            String available =
                    offers.stream().map(offer -> mediaTypes.apply(offer).get(0)).collect(Collectors.joining(", "));
            throw new Refusal(HttpStatus.NOT_ACCEPTABLE_406, "This reply is available as " + available + ".");
        }
        return best;
    }

    private double namedWeight(List<String> types) {
        double weight = weights.getOrDefault(types.get(0), UNLISTED);
        for (int i = 1; i < types.size() && weight == UNLISTED; i++) {
            weight = weights.getOrDefault(types.get(i), UNLISTED);
        }
        return weight;
    }

    private double wildcardWeight(String type) {
        return weights.getOrDefault(type.substring(0, type.indexOf('/')) + "/*", weights.getOrDefault("*/*", UNLISTED));
    }
}

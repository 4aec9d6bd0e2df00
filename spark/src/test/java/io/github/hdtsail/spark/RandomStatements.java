package io.github.hdtsail.spark;

import java.util.Random;

/** Lines of N-Triples or N-Quads from few terms, so that they repeat, share prefixes and take several roles. */
final class RandomStatements {
    /** In UTF-16 the last two sort the other way round. */
    private static final String[] LETTERS = {"a", "b", "ab", "é", "\uF9D1", "\uD85B\uDCE3"};

    private static final String[] SUFFIXES = {
        "", "@en", "@EN", "@en-GB", "@en-gb", "^^<x:t>", "^^<http://www.w3.org/2001/XMLSchema#string>"
    };

    private static final String[] LINE_ENDS = {"\n", "\n", "\r\n", "\r", "\n\n# note\n"};

    private final Random random;

    RandomStatements(long seed) {
        random = new Random(seed);
    }

    String lines(int count, boolean quads) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            String graph = quads && random.nextInt(4) > 0 ? node(1) : "";
            text.append("%s <x:%s> %s %s .%s".formatted(node(2), word(1), object(), graph, pick(LINE_ENDS)));
        }
        return text.toString();
    }

    private String object() {
        String inner = random.nextInt(8) == 0 ? "\\\"@En" : "";
        return random.nextBoolean() ? node(3) : '"' + word(2) + inner + '"' + pick(SUFFIXES);
    }

    private String node(int length) {
        return random.nextInt(5) == 0 ? "_:b" + random.nextInt(9) : "<x:" + word(length) + ">";
    }

    private String word(int maxLength) {
        StringBuilder word = new StringBuilder();
        for (int i = random.nextInt(maxLength + 1); i > 0; i--) {
            word.append(pick(LETTERS));
        }
        return word.toString();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

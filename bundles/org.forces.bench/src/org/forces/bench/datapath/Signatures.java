package org.forces.bench.datapath;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.patterns.Reach;
import org.forces.patterns.Shape;
import org.forces.patterns.Syntax;

/**
 * Made-up patterns in the shapes of intrusion-detection rules: four literals to each expression, and expressions that
 * mostly ignore case, a third of them anchored and a third with long counts.
 */
record Signatures(List<String> patterns) {
    static Signatures make(int count, long seed) {
        Random random = new Random(seed);
        return new Signatures(IntStream.range(0, count)
                .mapToObj(number -> number % 5 == 4 ? expression(random) : literal(random))
                .toList());
    }

    /** The Overlap with which a Split misses none of those whose length has a limit. */
    int overlap() {
        return patterns.stream()
                        .mapToInt(pattern -> Reach.of(Syntax.RE2.read(pattern)).bytes())
                        .filter(bytes -> bytes != Shape.MANY)
                        .max()
                        .orElse(1)
                - 1;
    }

    /** Lines of at most so many bytes that one of the patterns matches wherever they stand. */
    String example(Random random, int longest) {
        return Stream.generate(() -> Syntax.RE2.read(patterns.get(random.nextInt(patterns.size()))))
                .filter(shape -> !Reach.of(shape).fromStart() && shape.shortest() + 2 <= longest)
                .map(shape -> "\n" + example(shape) + "\n")
                .filter(text -> text.length() <= longest)
                .findFirst()
                .orElseThrow();
    }

    private static String example(Shape shape) {
        return switch (shape) {
            case Shape.Anchor _ -> "";
            case Shape.Bytes bytes ->
                Character.toString(
                        bytes.members().get('e') ? 'e' : bytes.members().length() - 1);
            case Shape.Sequence(List<Shape> parts) ->
                parts.stream().map(Signatures::example).collect(Collectors.joining());
            case Shape.Choice(List<Shape> options) -> example(options.getFirst());
            case Shape.Repeat repeat -> example(repeat.part()).repeat(repeat.least());
        };
    }

    private static String literal(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> binary(random);
            case 1 -> fill("/%s/%s\\.php", random);
            case 2 -> "X-" + capitalized(random) + ": " + word(random);
            case 3 -> fill("%s=%s&%s=", random);
            default -> fill("%s\\x00%s", random);
        };
    }

    private static String expression(Random random) {
        return switch (random.nextInt(8)) {
            case 0 ->
                "(?im)^" + word(random).toUpperCase(Locale.ROOT) + "\\s[^\\n]{" + oneOf(random, 50, 100, 200, 256, 512)
                        + "}";
            case 1 -> "(?ism)^" + capitalized(random) + fill(":[^\\r\\n]*?(%s|%s|%s)", random);
            case 2 -> fill("(?i)/%s\\.(php|asp|cgi)\\?[a-z]{2,8}=[0-9a-f]{32}", random);
            case 3 -> fill("(?i)%s\\s*=\\s*[\"']?[^\"'\\s]{" + oneOf(random, 20, 64, 128) + "}", random);
            case 4 ->
                "(?m)/[a-z0-9]{" + random.nextInt(8, 17) + "}/" + word(random) + "\\.(" + syllables(random, 2) + "|"
                        + syllables(random, 2) + ")$";
            case 5 -> fill("(?is)<%s[^>]+%s.*?%s\\(", random);
            case 6 -> fill("(?i)%s=[^&]*(%%3b|%%7c|;|\\|)%s", random);
            default -> "(?s)^.{" + random.nextInt(42, 61) + "}" + binary(random);
        };
    }

    private static String fill(String template, Random random) {
        return template.formatted(word(random), word(random), word(random));
    }

    private static int oneOf(Random random, int... counts) {
        return counts[random.nextInt(counts.length)];
    }

    private static String binary(Random random) {
        return random.ints(random.nextInt(6, 25), 0, 256)
                .mapToObj("\\x%02x"::formatted)
                .collect(Collectors.joining());
    }

    private static String capitalized(Random random) {
        String word = word(random);
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private static String word(Random random) {
        return syllables(random, random.nextInt(3, 6));
    }

    private static String syllables(Random random, int count) {
        return IntStream.range(0, count)
                .mapToObj(_ -> "" + "bcdfgklmnprstvz".charAt(random.nextInt(15)) + "aeiou".charAt(random.nextInt(5)))
                .collect(Collectors.joining());
    }
}

package org.forces.lfbs.regex;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.forces.patterns.ByteSets;
import org.forces.patterns.Shape;
import org.forces.patterns.ShapeText;

/**
 * Patterns on RE2/J, which runs one at a time and allocates. So it is asked only when the window has the plain text
 * that a pattern needs. It reads backwards: it can be told where a match may start, and what matters is where one ends.
 * Any thread may search, with a {@code seen} of its own.
 */
final class SlowPatterns {
    /** The length of {@code seen}: a bit for each hash of three bytes. */
    static final int SEEN_WORDS = 1024;

    private static final int MOST_COUNT = 1000;
    private static final int MOST_TRIPLES = 8;

    /** @param inner for a window whose first byte is context */
    private record Compiled(int number, int[] triples, Pattern atStart, Pattern inner) {}

    private final Compiled[] patterns;

    SlowPatterns(List<Shape> shapes, Collection<Integer> numbers) {
        patterns = numbers.stream()
                .map(number -> compile(number, shapes.get(number)))
                .toArray(Compiled[]::new);
    }

    void search(Window window, long[] seen, Hits hits) {
        if (patterns.length == 0) {
            return;
        }
        Arrays.fill(seen, 0);
        for (int i = 0, triple = 0; i < window.length; i++) {
            triple = triple << 8 | window.byteAt(i);
            seen[hash(triple) >>> 6] |= 1L << hash(triple);
        }
        String backwards = null;
        for (Compiled pattern : patterns) {
            if (hasAll(seen, pattern.triples)) {
                backwards = backwards != null ? backwards : backwards(window);
                Matcher matcher = (window.atStart ? pattern.atStart : pattern.inner).matcher(backwards);
                if (matcher.find(window.length - window.end()) && window.owns(window.length - matcher.start())) {
                    hits.add(pattern.number);
                }
            }
        }
    }

    private static Compiled compile(int number, Shape shape) {
        Pattern atStart = compile(shape);
        Pattern inner = shape.looksBehind() ? compile(Shape.sequence(List.of(ByteSets.ANY, shape))) : atStart;
        return new Compiled(number, triples(shape), atStart, inner);
    }

    private static Pattern compile(Shape shape) {
        return Pattern.compile(ShapeText.of(shape.reversed(), MOST_COUNT));
    }

    /** The hashes of three bytes in a row that every match has. */
    private static int[] triples(Shape shape) {
        IntStream.Builder hashes = IntStream.builder();
        int run = 0;
        int triple = 0;
        for (Shape part : shape.parts()) {
            int literal = part instanceof Shape.Bytes bytes ? bytes.literal() : -1;
            run = literal < 0 ? 0 : run + 1;
            triple = triple << 8 | literal & 0xFF;
            if (run >= 3) {
                hashes.add(hash(triple));
            }
        }
        return hashes.build().distinct().limit(MOST_TRIPLES).toArray();
    }

    /** Of the last three bytes, whatever their case. */
    private static int hash(int triple) {
        return (triple & 0xDFDFDF) * 0x9E3779B1 >>> 16;
    }

    private static boolean hasAll(long[] seen, int[] hashes) {
        for (int hash : hashes) {
            if ((seen[hash >>> 6] & 1L << hash) == 0) {
                return false;
            }
        }
        return true;
    }

    private static String backwards(Window window) {
        char[] text = new char[window.length];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) window.byteAt(text.length - 1 - i);
        }
        return new String(text);
    }
}

package org.forces.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The patterns of one LFB, read and checked. A list that has no fault runs.
 *
 * @param shapes one for each pattern, by its number from 0; a bad pattern's never matches. Empty if the list is too large
 * @param faults why each bad pattern is refused, by its number
 * @param tooLarge the limit that the list as a whole exceeds
 */
public record PatternList(List<Shape> shapes, Map<Integer, String> faults, Optional<String> tooLarge) {
    static final int MAX_PATTERNS = 100_000;
    static final int MAX_SIZE = 10_000_000;

    public static PatternList read(List<String> patterns, Syntax syntax) {
        if (patterns.size() > MAX_PATTERNS) {
            return exceeding("there are " + patterns.size() + " patterns, and the limit is " + MAX_PATTERNS);
        }
        List<Shape> shapes = new ArrayList<>();
        Map<Integer, String> faults = new TreeMap<>();
        long size = 0;
        for (String pattern : patterns) {
            try {
                shapes.add(syntax.read(pattern));
            } catch (BadPatternException bad) {
                faults.put(shapes.size(), String.valueOf(bad.getMessage()));
                shapes.add(Shape.never());
            }
            size += shapes.getLast().size();
            if (size > MAX_SIZE) {
                return exceeding("with their repetitions, the patterns stand for more than " + MAX_SIZE + " bytes");
            }
        }
        return new PatternList(shapes, faults, Optional.empty());
    }

    private static PatternList exceeding(String limit) {
        return new PatternList(List.of(), Map.of(), Optional.of(limit));
    }
}

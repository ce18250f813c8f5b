package org.forces.lfbs.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.forces.lfbs.regex.Vectorscan.Expression;
import org.forces.patterns.ByteSets;
import org.forces.patterns.Shape;
import org.forces.patterns.Shape.Anchor;
import org.forces.patterns.ShapeText;

/**
 * Patterns compiled by Vectorscan, for whole packets and chunks alike. Immutable until it is freed.
 *
 * <p>Each match costs a call into Java, so a pattern that could end at byte after byte reports only its first. If that
 * one belongs to another chunk, a second search finds out whether there is more.
 */
final class FastPatterns {
    // An expression's ID is its pattern's number, and these bits.
    static final int ONLY_AT_START = 1;
    static final int FIRST_ONLY = 2;
    static final int NUMBER_SHIFT = 2;

    /** Text of this length is rare enough to report each time that it occurs. */
    private static final int RARE_BYTES = 4;

    /** The databases for every search. There is one, unless the patterns are too many for that. */
    final long[] databases;

    /** The same for the second search: the patterns that are {@link #FIRST_ONLY}, with all their matches. */
    final long[] repeats;

    /** The patterns that are left out, by number, and why. */
    final SortedMap<Integer, String> refused = new TreeMap<>();

    FastPatterns(List<Shape> shapes) {
        List<Expression> all = new ArrayList<>();
        for (int number = 0; number < shapes.size(); number++) {
            all.addAll(expressions(number, shapes.get(number)));
        }
        databases = compile(all);
        repeats = compile(all.stream()
                .filter(each -> (each.id() & FIRST_ONLY) != 0)
                .map(each -> new Expression(each.text(), Vectorscan.ALLOW_EMPTY, each.id() & ~FIRST_ONLY))
                .toList());
        Vectorscan.returnMemory();
    }

    /** What one thread needs to search these, which the caller frees; zero if there is no database. */
    long newScratch() {
        return allDatabases().reduce(0, Vectorscan::growScratch);
    }

    void free() {
        allDatabases().forEach(Vectorscan::freeDatabase);
    }

    private LongStream allDatabases() {
        return LongStream.concat(LongStream.of(databases), LongStream.of(repeats));
    }

    private List<Expression> expressions(int number, Shape shape) {
        if (shape.isNever()) {
            return List.of();
        } else if (shape.shortest() == 0 && shape.hasAnchor()) {
            // Vectorscan and RE2 differ on such a match after a final newline.
            refused.put(number, "its anchors can match with no bytes");
            return List.of();
        }
        int id = number << NUMBER_SHIFT | (endsRarely(shape) ? 0 : FIRST_ONLY);
        int flags = Vectorscan.ALLOW_EMPTY | ((id & FIRST_ONLY) == 0 ? 0 : Vectorscan.SINGLE_MATCH);
        List<Expression> both = new ArrayList<>();
        both.add(new Expression(ShapeText.of(shape), flags, id | (shape.looksBehind() ? ONLY_AT_START : 0)));
        Shape inner = shape.looksBehind() ? afterOneByte(shape) : Shape.never();
        if (!inner.isNever()) {
            both.add(new Expression(ShapeText.of(inner), flags, id));
        }
        // Only anchors and size make Vectorscan refuse a pattern, and finding that out alone saves compiling all again.
        if (!hasOnlyOuterAnchors(shape) || shape.size() > 1000) {
            try {
                Vectorscan.freeDatabase(Vectorscan.compile(both));
            } catch (Vectorscan.Refused refusal) {
                refused.put(number, String.valueOf(refusal.getMessage()));
            }
        }
        return both;
    }

    /** A shape after a byte of context. Vectorscan takes {@code ^} only at the start, so it is worked out here. */
    private static Shape afterOneByte(Shape shape) {
        Shape inside = shape.withAnchors(anchor -> anchor == Anchor.START ? Shape.never() : anchor);
        Shape inLine = inside.withAnchors(anchor -> anchor == Anchor.LINE_START ? Shape.never() : anchor);
        Shape onNewLine = inside.withAnchors(anchor -> anchor == Anchor.LINE_START ? Shape.empty() : anchor);
        return Shape.choice(List.of(
                Shape.sequence(List.of(ByteSets.ANY, inLine)),
                inLine.equals(inside) ? Shape.never() : Shape.sequence(List.of(ByteSets.one('\n', false), onNewLine))));
    }

    private static boolean hasOnlyOuterAnchors(Shape shape) {
        List<Shape> parts = shape.parts();
        int from =
                !parts.isEmpty() && (parts.getFirst() == Anchor.START || parts.getFirst() == Anchor.LINE_START) ? 1 : 0;
        int last = parts.size() > from && (parts.getLast() == Anchor.END || parts.getLast() == Anchor.LINE_END) ? 1 : 0;
        return parts.subList(from, parts.size() - last).stream().noneMatch(Shape::hasAnchor);
    }

    /** Whether some text stands at a fixed distance from the end of each match, so that a packet has few such ends. */
    private static boolean endsRarely(Shape shape) {
        int run = 0;
        for (Shape part : shape.parts().reversed()) {
            run = part instanceof Shape.Bytes bytes && bytes.literal() >= 0 ? run + 1 : 0;
            if (run >= RARE_BYTES
                    || part instanceof Shape.Choice(List<Shape> options)
                            && options.stream().allMatch(FastPatterns::endsRarely)) {
                return true;
            } else if (part.shortest() != part.longest()) {
                return false;
            }
        }
        return false;
    }

    private long[] compile(List<Expression> expressions) {
        List<Long> compiled = new ArrayList<>();
        compile(expressions, compiled);
        return compiled.stream().mapToLong(database -> database).toArray();
    }

    /** If some cannot be compiled together, each half is tried, so that one failure does not start all over again. */
    private void compile(List<Expression> expressions, List<Long> compiled) {
        List<Expression> wanted = expressions.stream()
                .filter(each -> !refused.containsKey(each.id() >>> NUMBER_SHIFT))
                .toList();
        try {
            if (!wanted.isEmpty()) {
                compiled.add(Vectorscan.compile(wanted));
            }
        } catch (Vectorscan.Refused refusal) {
            if (refusal.culprit >= 0 || wanted.size() == 1) {
                int id = wanted.get(Math.max(0, refusal.culprit)).id();
                refused.put(id >>> NUMBER_SHIFT, String.valueOf(refusal.getMessage()));
            }
            compile(wanted.subList(0, wanted.size() / 2), compiled);
            compile(wanted.subList(wanted.size() / 2, wanted.size()), compiled);
        }
    }
}

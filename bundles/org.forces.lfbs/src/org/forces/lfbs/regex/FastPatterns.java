package org.forces.lfbs.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.forces.lfbs.regex.Vectorscan.Expression;
import org.forces.patterns.ByteSets;
import org.forces.patterns.Shape;
import org.forces.patterns.Shape.Anchor;
import org.forces.patterns.ShapeText;

/**
 * Patterns compiled by Vectorscan, for whole packets and chunks alike. Any thread may search, until it is freed.
 *
 * <p>The first search is what a whole packet needs. On a chunk it can leave a doubt, which a second search settles. One
 * cause is a pattern that looks behind, and may have taken the window's first byte for the packet's. The other is a
 * pattern that could end at byte after byte: each match costs a call into Java, so it reports only its first, which may
 * belong to another chunk.
 */
final class FastPatterns {
    // An expression's ID is its pattern's number, and these bits.
    static final int LOOKS_BEHIND = 1;
    static final int FIRST_ONLY = 2;
    static final int NUMBER_SHIFT = 2;

    /** Text of this length is rare enough to report each time that it occurs. */
    private static final int RARE_BYTES = 4;

    private static final int FEW_ENDS = 8;
    private static final int LARGE = 1000;

    /** The databases of each search. There is one, unless the patterns are too many for that. */
    final long[] first;

    final long[] second;

    /** The patterns that are left out, by number, and why. */
    final SortedMap<Integer, String> refused = new TreeMap<>();

    private final Map<Thread, Long> scratches = new ConcurrentHashMap<>();

    FastPatterns(List<Shape> shapes) {
        List<Expression> forFirst = new ArrayList<>();
        List<Expression> forSecond = new ArrayList<>();
        for (int number = 0; number < shapes.size(); number++) {
            if (!shapes.get(number).isNever()) {
                add(number, shapes.get(number), forFirst, forSecond);
            }
        }
        first = compile(forFirst);
        second = compile(forSecond);
        Vectorscan.returnMemory();
    }

    /** The calling thread's room for searching. It is the thread's, not an LFB's, so that it stays in one core's cache. */
    long scratch() {
        Long known = scratches.get(Thread.currentThread());
        return known != null ? known : newScratch();
    }

    void free() {
        scratches.values().forEach(Vectorscan::freeScratch);
        allDatabases().forEach(Vectorscan::freeDatabase);
    }

    private long newScratch() {
        long scratch = allDatabases().reduce(0, Vectorscan::growScratch);
        scratches.put(Thread.currentThread(), scratch);
        return scratch;
    }

    private LongStream allDatabases() {
        return LongStream.concat(LongStream.of(first), LongStream.of(second));
    }

    private void add(int number, Shape shape, List<Expression> forFirst, List<Expression> forSecond) {
        if (shape.shortest() == 0 && shape.hasAnchor()) {
            // Vectorscan and RE2 differ on such a match after a final newline.
            refused.put(number, "its anchors can match with no bytes");
            return;
        }
        String text = ShapeText.of(shape);
        int id = number << NUMBER_SHIFT | (shape.looksBehind() ? LOOKS_BEHIND : 0);
        if (endsRarely(shape)) {
            forFirst.add(new Expression(text, id, false));
        } else {
            forFirst.add(new Expression(text, id | FIRST_ONLY, true));
            forSecond.add(new Expression(text, id, false));
        }
        Shape inner = shape.looksBehind() ? afterOneByte(shape) : Shape.never();
        if (!inner.isNever()) {
            forSecond.add(new Expression(ShapeText.of(inner), id & ~LOOKS_BEHIND, false));
        }
        // Anchors and size are what Vectorscan refuses, and finding that out alone saves compiling all again.
        if (!hasOnlyOuterAnchors(shape) || shape.size() > LARGE) {
            LongStream.of(compile(List.of(forFirst.getLast()))).forEach(Vectorscan::freeDatabase);
        }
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

    /** Whether a packet has few ends of matches, since each lies close behind some text. This only affects speed. */
    private static boolean endsRarely(Shape shape) {
        int run = 0;
        List<Shape> parts = shape.parts().reversed();
        for (Shape part : parts) {
            run = part instanceof Shape.Bytes bytes && bytes.literal() >= 0 ? run + 1 : 0;
            if (run >= RARE_BYTES
                    || part instanceof Shape.Choice(List<Shape> options)
                            && options.stream().allMatch(FastPatterns::endsRarely)) {
                return true;
            } else if (part.longest() - part.shortest() > FEW_ENDS && (part == parts.getFirst() || !isShortRun(part))) {
                return false;
            }
        }
        return false;
    }

    /** As of spaces or digits, which ordinary data soon ends. */
    private static boolean isShortRun(Shape part) {
        return part instanceof Shape.Repeat(Shape.Bytes bytes, int _, int _)
                && bytes.members().cardinality() <= 16;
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

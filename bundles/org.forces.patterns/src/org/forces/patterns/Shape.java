package org.forces.patterns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** What a pattern matches, with its syntax and its flags worked out. Immutable. */
public sealed interface Shape {
    /** A length or a count that has no limit. */
    int MANY = Integer.MAX_VALUE;

    /** One byte of a set, which is never changed. */
    record Bytes(BitSet members) implements Shape {
        /** The one byte that this is, or a letter in lower case if it is both cases of one; else -1. */
        public int literal() {
            int last = members.length() - 1;
            int count = members.cardinality();
            return count == 1 || count == 2 && last >= 'a' && last <= 'z' && members.get(last - ('a' - 'A'))
                    ? last
                    : -1;
        }
    }

    /** A place between bytes. */
    enum Anchor implements Shape {
        START,
        END,
        LINE_START,
        LINE_END,
        WORD_EDGE,
        NO_WORD_EDGE,
        /** PCRE's {@code $}: the end, or just before a final newline. No pattern that has been read holds it. */
        LAST_LINE_END;

        private Anchor mirrored() {
            return this == START
                    ? END
                    : this == END ? START : this == LINE_START ? LINE_END : this == LINE_END ? LINE_START : this;
        }
    }

    record Sequence(List<Shape> steps) implements Shape {}

    record Choice(List<Shape> options) implements Shape {}

    record Repeat(Shape part, int least, int most) implements Shape {}

    static Shape empty() {
        return new Sequence(List.of());
    }

    static Shape never() {
        return new Choice(List.of());
    }

    static Shape sequence(List<Shape> parts) {
        List<Shape> flat = new ArrayList<>(parts.size());
        for (Shape part : parts) {
            if (part.isNever()) {
                return part;
            } else if (part instanceof Sequence inner) {
                flat.addAll(inner.steps);
            } else {
                flat.add(part);
            }
        }
        return flat.size() == 1 ? flat.getFirst() : new Sequence(List.copyOf(flat));
    }

    static Shape choice(List<Shape> options) {
        List<Shape> possible = new ArrayList<>(options);
        possible.removeIf(Shape::isNever);
        return possible.size() == 1 ? possible.getFirst() : new Choice(List.copyOf(possible));
    }

    static Shape repeat(Shape part, int least, int most) {
        if (part.isNever() || most == 0) {
            return least == 0 ? empty() : part;
        }
        return part.equals(empty()) || least == 1 && most == 1 ? part : new Repeat(part, least, most);
    }

    default boolean isNever() {
        return this instanceof Choice choice && choice.options.isEmpty();
    }

    /** Bytes in the shortest match. */
    default int shortest() {
        return switch (this) {
            case Bytes _ -> 1;
            case Anchor _ -> 0;
            case Sequence(List<Shape> parts) -> sum(parts, Shape::shortest);
            case Choice(List<Shape> options) ->
                options.stream().mapToInt(Shape::shortest).min().orElse(MANY);
            case Repeat repeat -> times(repeat.part.shortest(), repeat.least);
        };
    }

    /** Bytes in the longest match, or {@link #MANY}. */
    default int longest() {
        return switch (this) {
            case Bytes _ -> 1;
            case Anchor _ -> 0;
            case Sequence(List<Shape> parts) -> sum(parts, Shape::longest);
            case Choice(List<Shape> options) ->
                options.stream().mapToInt(Shape::longest).max().orElse(0);
            case Repeat repeat -> times(repeat.part.longest(), repeat.most);
        };
    }

    /** How large it is with its counted repetitions written out, as RE2/J does. */
    default int size() {
        return switch (this) {
            case Bytes _, Anchor _ -> 1;
            case Sequence(List<Shape> parts) -> sum(parts, Shape::size);
            case Choice(List<Shape> options) -> sum(options, Shape::size);
            case Repeat(Shape part, int least, int most) ->
                times(Math.max(1, part.size()), most == MANY ? Math.max(1, least) : most);
        };
    }

    /** Whether it matches no bytes at every place, and so matches every packet. */
    default boolean matchesAnywhere() {
        return switch (this) {
            case Bytes _, Anchor _ -> false;
            case Sequence(List<Shape> parts) -> parts.stream().allMatch(Shape::matchesAnywhere);
            case Choice(List<Shape> options) -> options.stream().anyMatch(Shape::matchesAnywhere);
            case Repeat repeat -> repeat.least == 0 || repeat.part.matchesAnywhere();
        };
    }

    /** What it is a sequence of, which may be itself alone. */
    default List<Shape> parts() {
        return this instanceof Sequence sequence ? sequence.steps : List.of(this);
    }

    default boolean hasAnchor() {
        return switch (this) {
            case Bytes _ -> false;
            case Anchor _ -> true;
            case Sequence(List<Shape> parts) -> parts.stream().anyMatch(Shape::hasAnchor);
            case Choice(List<Shape> options) -> options.stream().anyMatch(Shape::hasAnchor);
            case Repeat repeat -> repeat.part.hasAnchor();
        };
    }

    /** Whether a match can depend on what stands before its first byte. */
    default boolean looksBehind() {
        return switch (this) {
            case Bytes _ -> false;
            case Anchor anchor -> anchor != Anchor.END && anchor != Anchor.LINE_END;
            case Sequence(List<Shape> parts) -> {
                for (Shape part : parts) {
                    if (part.looksBehind()) {
                        yield true;
                    } else if (part.shortest() > 0) {
                        break;
                    }
                }
                yield false;
            }
            case Choice(List<Shape> options) -> options.stream().anyMatch(Shape::looksBehind);
            case Repeat repeat -> repeat.part.looksBehind();
        };
    }

    default Shape withAnchors(Function<Anchor, Shape> replacement) {
        return rebuilt(replacement, false);
    }

    /** What matches the same bytes read from last to first. */
    default Shape reversed() {
        return rebuilt(Anchor::mirrored, true);
    }

    private Shape rebuilt(Function<Anchor, Shape> anchors, boolean backwards) {
        Function<Shape, Shape> each = part -> part.rebuilt(anchors, backwards);
        return switch (this) {
            case Bytes _ -> this;
            case Anchor anchor -> anchors.apply(anchor);
            case Sequence(List<Shape> parts) ->
                sequence((backwards ? parts.reversed() : parts)
                        .stream().map(each).toList());
            case Choice(List<Shape> options) ->
                choice(options.stream().map(each).toList());
            case Repeat(Shape part, int least, int most) -> repeat(each.apply(part), least, most);
        };
    }

    private static int sum(List<Shape> parts, ToLongFunction<Shape> measure) {
        long sum = 0;
        for (Shape part : parts) {
            sum += measure.applyAsLong(part);
        }
        return (int) Math.min(MANY, sum);
    }

    private static int times(int length, int count) {
        return (int) Math.min(MANY, (long) length * count);
    }
}

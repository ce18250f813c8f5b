package org.forces.lfbs.regex;

import java.util.BitSet;
import java.util.List;

/** The strings of bytes that a pattern can match, as a tree. */
sealed interface Shape {
    /** Stands for "no limit" in sizes and lengths, and is small enough to add up without overflow. */
    int MANY = 1 << 20;

    Shape EMPTY = new Sequence(List.of());

    record Bytes(BitSet members) implements Shape {}

    record Sequence(List<Shape> parts) implements Shape {}

    record Choice(List<Shape> parts) implements Shape {}

    record Repeat(Shape part, int least, int most) implements Shape {}

    /** How large it is with its counted repetitions written out. */
    default int size() {
        return cap(
                switch (this) {
                    case Bytes _ -> 1;
                    case Sequence(var parts) ->
                        Math.max(1, parts.stream().mapToLong(Shape::size).sum());
                    case Choice(var parts) ->
                        parts.stream().mapToLong(Shape::size).sum();
                    case Repeat(var part, int least, int most) ->
                        1 + (long) part.size() * Math.max(1, most == MANY ? least : most);
                });
    }

    default int longest() {
        return cap(
                switch (this) {
                    case Bytes _ -> 1;
                    case Sequence(var parts) ->
                        parts.stream().mapToLong(Shape::longest).sum();
                    case Choice(var parts) ->
                        parts.stream().mapToLong(Shape::longest).max().orElse(0);
                    case Repeat repeat -> (long) repeat.part.longest() * repeat.most;
                });
    }

    default boolean matchesEmpty() {
        return switch (this) {
            case Bytes _ -> false;
            case Sequence(var parts) -> parts.stream().allMatch(Shape::matchesEmpty);
            case Choice(var parts) -> parts.stream().anyMatch(Shape::matchesEmpty);
            case Repeat repeat -> repeat.least == 0 || repeat.part.matchesEmpty();
        };
    }

    /** A shape that matches all that this does, and more: its repetitions need no counting, and so few states. */
    default Shape uncounted() {
        return switch (this) {
            case Bytes _ -> this;
            case Sequence(var parts) ->
                new Sequence(parts.stream().map(Shape::uncounted).toList());
            case Choice(var parts) ->
                new Choice(parts.stream().map(Shape::uncounted).toList());
            case Repeat(var part, int least, int most) ->
                new Repeat(part.uncounted(), Math.min(least, 1), most > 1 ? MANY : most);
        };
    }

    private static int cap(long value) {
        return (int) Math.min(value, MANY);
    }
}

package org.forces.patterns;

import java.util.ArrayList;
import java.util.List;

/**
 * How much of a packet a search must see at once, never to miss a pattern.
 *
 * @param bytes {@link Shape#MANY} if there is no limit
 * @param fromStart whether those are always the first bytes
 */
public record Reach(int bytes, boolean fromStart) {
    public static Reach of(Shape shape) {
        List<Shape> parts = shape.parts();
        int longest = shape.longest();
        return new Reach(
                longest == shape.shortest() ? longest : core(shape).longest(),
                !parts.isEmpty() && parts.getFirst() == Shape.Anchor.START);
    }

    /** What finds the same packets with the least at either end: {@code ab} for {@code a+b.*}. */
    static Shape core(Shape shape) {
        return trimEnd(trimEnd(shape).reversed()).reversed();
    }

    private static Shape trimEnd(Shape shape) {
        return switch (shape) {
            case Shape _ when shape.matchesAnywhere() -> Shape.empty();
            case Shape.Bytes _, Shape.Anchor _ -> shape;
            case Shape.Choice(List<Shape> options) ->
                Shape.choice(options.stream().map(Reach::trimEnd).toList());
            case Shape.Repeat repeat -> Shape.repeat(repeat.part(), repeat.least(), repeat.least());
            case Shape.Sequence(List<Shape> parts) -> {
                List<Shape> kept = new ArrayList<>(parts);
                while (kept.getLast().matchesAnywhere()) {
                    kept.removeLast();
                }
                kept.add(trimEnd(kept.removeLast()));
                yield Shape.sequence(kept);
            }
        };
    }
}

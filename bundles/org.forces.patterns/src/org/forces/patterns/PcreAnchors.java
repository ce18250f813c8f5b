package org.forces.patterns;

import java.util.ArrayList;
import java.util.List;
import org.forces.patterns.Shape.Anchor;

/** Says in RE2's terms the two anchors that mean something else to PCRE when a packet ends with a newline. */
final class PcreAnchors {
    private static final Shape LAST_LINE_END =
            Shape.sequence(List.of(Shape.repeat(ByteSets.one('\n', false), 0, 1), Anchor.END));

    /** What a match needs after some place in its pattern. */
    private enum Rest {
        NOTHING,
        AN_ANCHOR,
        A_BYTE
    }

    private PcreAnchors() {}

    static Shape resolve(Shape shape) {
        return resolve(shape, Rest.NOTHING);
    }

    private static Shape resolve(Shape shape, Rest rest) {
        return switch (shape) {
            case Shape.Bytes _ -> shape;
            case Anchor anchor -> anchor(anchor, rest);
            case Shape.Choice(List<Shape> options) ->
                Shape.choice(
                        options.stream().map(option -> resolve(option, rest)).toList());
            case Shape.Repeat(Shape part, int least, int most) ->
                Shape.repeat(resolve(part, least > 1 && rest == Rest.NOTHING ? Rest.AN_ANCHOR : rest), least, most);
            case Shape.Sequence(List<Shape> parts) -> {
                List<Shape> resolved = new ArrayList<>();
                Rest after = rest;
                for (Shape part : parts.reversed()) {
                    resolved.add(resolve(part, after));
                    if (after != Rest.A_BYTE && !part.matchesAnywhere()) {
                        after = part.shortest() > 0 ? Rest.A_BYTE : Rest.AN_ANCHOR;
                    }
                }
                yield Shape.sequence(resolved.reversed());
            }
        };
    }

    private static Shape anchor(Anchor anchor, Rest rest) {
        if (anchor == Anchor.LAST_LINE_END && rest != Rest.NOTHING) {
            throw new BadPatternException("$ is supported only at the end, unless it has the flag m or E");
        }
        if (anchor == Anchor.LINE_START && rest != Rest.A_BYTE) {
            throw new BadPatternException("^ with the flag m is supported only where a byte must follow it");
        }
        return anchor == Anchor.LAST_LINE_END ? LAST_LINE_END : anchor;
    }
}

package org.forces.edit.diagram;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.geometry.Route;
import org.forces.model.design.Link;

/** A link on a diagram. Only its {@link Diagram} changes it. */
public final class LinkShape implements Shape {
    private static final int LOOSE_END = 40;

    Route route = Route.through(List.of(Point.ORIGIN));

    /** Whether the route is part of a {@link Trunk}, of which the router knows nothing. */
    boolean inTrunk;

    private final Link link;
    private @Nullable Pin from;
    private @Nullable Pin to;

    LinkShape(Link link) {
        this.link = link;
    }

    @Override
    public Link element() {
        return link;
    }

    @Override
    public Box bounds() {
        return Box.enclosing(route.segments().stream()).orElseThrow();
    }

    @Override
    public Box badgeBounds() {
        return Box.around(route.middle(), 8);
    }

    /** The output, or null if the link names an LFB that the design lacks. */
    public @Nullable Pin from() {
        return from;
    }

    /** The input, or null if the link names an LFB that the design lacks. */
    public @Nullable Pin to() {
        return to;
    }

    /** Both ends, or the one that a dangling link has. */
    public List<Pin> ends() {
        return Stream.of(from, to).filter(Objects::nonNull).toList();
    }

    public boolean dangles() {
        return from == null || to == null;
    }

    /** Whether it carries refused packets, and so is drawn more quietly. */
    public boolean exception() {
        Pin output = from;
        return output != null && output.socket().exception();
    }

    public Route route() {
        return route;
    }

    Point start() {
        Pin output = from;
        return output != null ? output.at() : ends().getFirst().at().plus(-LOOSE_END, 0);
    }

    Point end() {
        Pin input = to;
        return input != null ? input.at() : start().plus(LOOSE_END, 0);
    }

    /** Returns whether either end is new. */
    boolean attach(@Nullable Pin output, @Nullable Pin input) {
        boolean changed = !Objects.equals(from, output) || !Objects.equals(to, input);
        from = output;
        to = input;
        return changed;
    }
}

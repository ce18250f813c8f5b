package org.forces.edit.diagram;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.geometry.Point;
import org.forces.edit.geometry.Route;
import org.forces.edit.route.Router;
import org.forces.model.design.Lfb;

/**
 * The links of an LFB that has very many share one vertical line beside it. With a track for each, the area of the fan,
 * and so the time and memory to route it, would grow with the square of their number.
 */
public final class Trunk {
    private static final int MOST_SEPARATE_LINKS = 100;

    private Trunk() {}

    /** Whether any of the sketch's LFBs will have a trunk. */
    public static boolean isIn(Sketch sketch) {
        Multiset<Lfb> links = HashMultiset.create();
        for (Sketch.Wire wire : sketch.wires()) {
            for (Sketch.End end : Arrays.asList(wire.from(), wire.to())) {
                if (end != null) {
                    links.add(end.lfb());
                }
            }
        }
        return links.entrySet().stream().anyMatch(lfb -> lfb.getCount() > MOST_SEPARATE_LINKS);
    }

    /** Notes whether a link belongs to a trunk, and if so gives it its route. */
    static void route(LinkShape link) {
        link.inTrunk = isCrowded(link.from()) || isCrowded(link.to());
        if (link.inTrunk) {
            Point start = link.start();
            Point end = link.end();
            int x = isCrowded(link.from()) ? start.x() + Router.STUB : end.x() - Router.STUB;
            link.route = end.x() - start.x() < 2 * Router.STUB
                    ? Router.direct(start, end)
                    : Route.through(List.of(start, new Point(x, start.y()), new Point(x, end.y()), end));
        }
    }

    private static boolean isCrowded(@Nullable Pin end) {
        return end != null && end.node().links.size() > MOST_SEPARATE_LINKS;
    }
}

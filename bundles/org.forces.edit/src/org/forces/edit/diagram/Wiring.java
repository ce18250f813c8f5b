package org.forces.edit.diagram;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.PlaceIndex;
import org.forces.edit.geometry.Point;
import org.forces.edit.geometry.Route;
import org.forces.edit.route.Router;

/** Keeps the routes of a diagram's links: lifts those that a change disturbs, and lays them again. */
final class Wiring {

    /**
     * Short, plain links go first and get the straight ways. Of a fan, the one that must bend last goes first. Ties go
     * by place, so the result is repeatable.
     */
    private static final Comparator<LinkShape> ORDER = Comparator.comparing(LinkShape::exception)
            .thenComparing(link -> link.start().y() != link.end().y())
            .thenComparingInt(link -> Math.abs(link.end().x() - link.start().x()))
            .thenComparingInt(link -> link.end().y() > link.start().y()
                    ? link.start().y()
                    : -link.start().y())
            .thenComparingInt(link -> link.start().x())
            .thenComparingInt(link -> link.end().y());

    private final Router router = new Router();
    private final PlaceIndex<LinkShape> index = new PlaceIndex<>();
    private final Set<LinkShape> laid = new HashSet<>();
    private final Set<LinkShape> lifted = new HashSet<>();

    Set<LinkShape> within(Box area) {
        return index.within(area);
    }

    Route tryRoute(Point output, Point input) {
        router.beginRound();
        return router.route(output, input, false);
    }

    void addObstacle(Box box) {
        router.addNode(box);
        within(box.grown(Point.GRID)).forEach(this::lift);
    }

    /** Links that went round the obstacle may now have a shorter way. */
    void removeObstacle(Box box) {
        router.removeNode(box);
        within(box.grown(2 * Router.STUB)).forEach(this::lift);
    }

    /** Has the link routed at the next {@link #settle}. */
    void lift(LinkShape link) {
        remove(link);
        lifted.add(link);
    }

    void remove(LinkShape link) {
        lifted.remove(link);
        if (laid.remove(link)) {
            if (!link.inTrunk) {
                router.removeLink(link.route);
            }
            link.route.segments().forEach(segment -> index.remove(link, segment));
        }
    }

    void settle() {
        List<LinkShape> all = lifted.stream().sorted(ORDER).toList();
        lifted.clear();
        all.forEach(Trunk::route);
        List<LinkShape> links = all.stream().filter(link -> !link.inTrunk).toList();
        router.beginRound();
        // Each link's ends are held for it, lest an earlier one run along them.
        links.forEach(link -> stubs(link).forEach(router::addLink));
        for (LinkShape link : links) {
            stubs(link).forEach(router::removeLink);
            route(link, true);
        }
        polish(links.reversed());
        for (LinkShape link : all) {
            laid.add(link);
            link.route.segments().forEach(segment -> index.add(link, segment));
        }
    }

    /** The first links were routed in ignorance of the last, and all were packed: each gets a second try. */
    private void polish(Collection<LinkShape> links) {
        for (LinkShape link : links) {
            if (link.route.points().size() > 2 && router.hasTime()) {
                router.removeLink(link.route);
                route(link, false);
            }
        }
    }

    private void route(LinkShape link, boolean packed) {
        link.route = router.route(link.start(), link.end(), packed);
        router.addLink(link.route);
    }

    private static List<Route> stubs(LinkShape link) {
        Point start = link.start();
        Point end = link.end();
        return List.of(
                new Route(List.of(start, start.plus(Router.STUB, 0))),
                new Route(List.of(end.plus(-Router.STUB, 0), end)));
    }
}

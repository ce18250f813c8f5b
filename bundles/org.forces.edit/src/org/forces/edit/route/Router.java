package org.forces.edit.route;

import static org.forces.edit.geometry.Point.GRID;

import java.util.ArrayList;
import java.util.List;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.geometry.Route;
import org.forces.edit.route.Terrain.Layer;

/**
 * Routes one link at a time round the nodes and links that it has been told of, so that moving a node costs the same
 * in any size of diagram. Everything given to it lies on the grid. One thread at a time.
 */
public final class Router {
    /** A link runs straight for this long at each port, and keeps this far from other nodes. */
    public static final int STUB = 2 * GRID;

    private static final int COLUMNS_TRIED = 64;
    private static final int CAREFUL_STEPS = 20_000;
    private static final int CAREFUL_PERCENT = 110;
    private static final int HASTY_STEPS = 2_000;
    private static final int HASTY_PERCENT = 400;
    /** What all the careful searches of one round may spend: some tens of milliseconds. */
    private static final int STEPS_PER_ROUND = 80_000;

    private final Terrain terrain = new Terrain();
    private int stepsLeft;

    /** Renews the budget for careful searching. Once it is spent, routes are found quickly and may be longer. */
    public void beginRound() {
        stepsLeft = STEPS_PER_ROUND;
    }

    public boolean hasTime() {
        return stepsLeft > 0;
    }

    public void addNode(Box box) {
        terrain.mark(box.grown(GRID), Layer.NODE, 1);
    }

    public void removeNode(Box box) {
        terrain.mark(box.grown(GRID), Layer.NODE, -1);
    }

    public void addLink(Route route) {
        mark(route, 1);
    }

    public void removeLink(Route route) {
        mark(route, -1);
    }

    private void mark(Route route, int count) {
        for (Box segment : route.segments()) {
            terrain.mark(segment, segment.height() == 0 ? Layer.HORIZONTAL : Layer.VERTICAL, count);
        }
    }

    /**
     * A route from an output on a node's right edge to an input on a node's left edge.
     *
     * @param packed whether to bend as late as possible, which leaves the most room for a fan of links, or midway
     */
    public Route route(Point output, Point input, boolean packed) {
        if (output.y() == input.y() && input.x() >= output.x() && input.x() - output.x() <= 2 * STUB) {
            return Route.through(List.of(output, input));
        }
        Point start = new Point((output.x() + STUB) / GRID, output.y() / GRID);
        Point goal = new Point((input.x() - STUB) / GRID, input.y() / GRID);
        List<Point> cells = clearStep(start, goal, packed ? goal.x() : Math.floorDiv(start.x() + goal.x() + 1, 2));
        if (cells.isEmpty() && hasTime()) {
            Search careful = new Search(terrain, goal, CAREFUL_PERCENT);
            cells = careful.from(start, CAREFUL_STEPS);
            stepsLeft -= careful.spent();
        }
        if (cells.isEmpty()) {
            cells = new Search(terrain, goal, HASTY_PERCENT)
                    .from(start, Math.min(CAREFUL_STEPS, HASTY_STEPS + 2 * (int) start.distance(goal)));
        }
        if (cells.isEmpty()) {
            return direct(output, input);
        }
        List<Point> points = new ArrayList<>(List.of(output));
        cells.forEach(cell -> points.add(new Point(cell.x() * GRID, cell.y() * GRID)));
        points.add(input);
        return Route.through(points);
    }

    /** The simplest orthogonal route, whatever stands in its way. */
    public static Route direct(Point output, Point input) {
        Point middle = Box.between(output, input).centre().snapped();
        if (input.x() - output.x() >= STUB) {
            return Route.through(
                    List.of(output, new Point(middle.x(), output.y()), new Point(middle.x(), input.y()), input));
        }
        Point out = output.plus(STUB, 0);
        Point in = input.plus(-STUB, 0);
        return Route.through(
                List.of(output, out, new Point(out.x(), middle.y()), new Point(in.x(), middle.y()), in, input));
    }

    /** Most links are one step up or down: the best such, nearest a column, unless all run into something. */
    private List<Point> clearStep(Point start, Point goal, int wanted) {
        int bestColumn = wanted;
        int bestToll = Integer.MAX_VALUE;
        for (int i = 0; i < (start.y() == goal.y() ? 1 : COLUMNS_TRIED) && bestToll > 0; i++) {
            int column = wanted + (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
            int toll = column < start.x() || column > goal.x() ? Integer.MAX_VALUE : stepToll(start, column, goal);
            if (toll < bestToll) {
                bestToll = toll;
                bestColumn = column;
            }
        }
        return bestToll == Integer.MAX_VALUE
                ? List.of()
                : List.of(start, new Point(bestColumn, start.y()), new Point(bestColumn, goal.y()), goal);
    }

    private int stepToll(Point start, int column, Point goal) {
        int total = 0;
        int worst = 0;
        for (int x = start.x(); x < goal.x() && worst < Terrain.OVERLAP; x++) {
            int toll = terrain.toll(x, x <= column ? start.y() : goal.y(), true);
            total += toll;
            worst = Math.max(worst, toll);
        }
        int bottom = Math.max(start.y(), goal.y());
        for (int y = Math.min(start.y(), goal.y()); y <= bottom && start.y() != goal.y(); y++) {
            int toll = terrain.toll(column, y, false);
            total += toll;
            worst = Math.max(worst, toll);
        }
        return worst < Terrain.OVERLAP ? total : Integer.MAX_VALUE;
    }
}

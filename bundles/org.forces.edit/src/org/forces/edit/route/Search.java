package org.forces.edit.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.geometry.Point;

/** A* over the terrain's cells, for a link that leaves eastwards and arrives eastwards. For one use. */
final class Search {
    private static final int EAST = 0;
    private static final int WEST = 2;
    private static final int[] DX = {1, 0, -1, 0};
    private static final int[] DY = {0, 1, 0, -1};

    /** The way back is by {@code previous}; {@code below} is the next step that has the same estimate. */
    private record Step(
            int x,
            int y,
            int heading,
            int cost,
            @Nullable Step previous,
            @Nullable Step below) {}

    private final Terrain terrain;
    private final Point goal;
    private final int haste;
    /** By heading, the least cost at which each cell has been reached. */
    private final Cells cheapest = new Cells();
    /** Estimates are small integers, so a stack for each is several times quicker than a heap. */
    private @Nullable Step[] open = new @Nullable Step[1];

    private int lowest;
    private int spent;

    /** With a haste of 100 per cent the search finds the cheapest way; with more it finds a fair one sooner. */
    Search(Terrain terrain, Point goal, int haste) {
        this.terrain = terrain;
        this.goal = goal;
        this.haste = haste;
    }

    /** The cells from start to goal, or none if the budget of steps is too small. */
    List<Point> from(Point start, int budget) {
        open[0] = new Step(start.x(), start.y(), EAST, 0, null, null);
        int most = start.distance(goal) > budget ? 0 : budget;
        while (spent < most && lowest < open.length) {
            Step step = open[lowest];
            if (step == null) {
                lowest++;
            } else if (step.x == goal.x() && step.y == goal.y() && step.heading != WEST) {
                return cells(step);
            } else {
                open[lowest] = step.below;
                expand(step);
            }
        }
        return List.of();
    }

    int spent() {
        return spent;
    }

    private void expand(Step step) {
        if (step.cost == cheapest.get(step.x, step.y, step.heading)) {
            spent++;
            advance(step, (step.heading + 1) % 4, Terrain.BEND);
            advance(step, (step.heading + 3) % 4, Terrain.BEND);
            advance(step, step.heading, 0);
        }
    }

    private void advance(Step from, int heading, int turning) {
        int x = from.x + DX[heading];
        int y = from.y + DY[heading];
        int cost = from.cost + turning + Terrain.STEP + terrain.toll(x, y, DY[heading] == 0);
        int known = cheapest.get(x, y, heading);
        if (known == 0 || cost < known) {
            cheapest.set(x, y, heading, cost);
            int estimate = cost + haste * leastCost(x, y, heading) / 100;
            if (estimate >= open.length) {
                open = Arrays.copyOf(open, 2 * estimate);
            }
            open[estimate] = new Step(x, y, heading, cost, from, open[estimate]);
            lowest = Math.min(lowest, estimate);
        }
    }

    private int leastCost(int x, int y, int heading) {
        int bends = heading == WEST || (heading == EAST && y != goal.y()) ? 2 : heading % 2;
        if (x > goal.x() && heading != WEST) {
            bends = heading == EAST ? 4 : 3;
        }
        return Terrain.STEP * (Math.abs(goal.x() - x) + Math.abs(goal.y() - y)) + Terrain.BEND * bends;
    }

    private static List<Point> cells(Step last) {
        List<Point> cells = new ArrayList<>();
        for (Step step = last; step != null; step = step.previous) {
            cells.add(new Point(step.x, step.y));
        }
        return cells.reversed();
    }
}

package org.forces.edit.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.geometry.Point;

/** A* over the terrain's cells, for a link that leaves eastwards and arrives eastwards. */
final class Search {
    private static final int EAST = 0;
    private static final int WEST = 2;
    private static final int[] DX = {1, 0, -1, 0};
    private static final int[] DY = {0, 1, 0, -1};

    private record Step(
            int x,
            int y,
            int heading,
            int cost,
            int estimate,
            @Nullable Step previous) {}

    private final Terrain terrain;
    private final Point goal;
    private final int haste;
    private int spent;
    private final PriorityQueue<Step> open =
            new PriorityQueue<>((a, b) -> a.estimate != b.estimate ? a.estimate - b.estimate : b.cost - a.cost);
    private final Map<Long, Integer> cheapest = new HashMap<>();

    /** With a haste of 100 per cent the search finds the cheapest way; with more it finds a fair one sooner. */
    Search(Terrain terrain, Point goal, int haste) {
        this.terrain = terrain;
        this.goal = goal;
        this.haste = haste;
    }

    /** The cells from start to goal, or none if the budget of steps ran out. */
    List<Point> from(Point start, int budget) {
        open.add(new Step(start.x(), start.y(), EAST, 0, 0, null));
        for (; spent < budget && !open.isEmpty(); spent++) {
            Step step = open.remove();
            if (step.x == goal.x() && step.y == goal.y() && step.heading != WEST) {
                return cells(step);
            }
            advance(step, step.heading, 0);
            advance(step, (step.heading + 1) % 4, Terrain.BEND);
            advance(step, (step.heading + 3) % 4, Terrain.BEND);
        }
        return List.of();
    }

    int spent() {
        return spent;
    }

    private void advance(Step from, int heading, int turning) {
        int x = from.x + DX[heading];
        int y = from.y + DY[heading];
        int cost = from.cost + turning + Terrain.STEP + terrain.toll(x, y, DY[heading] == 0);
        long key = (x * 4_000_037L + y) * 4 + heading;
        if (cost < cheapest.getOrDefault(key, Integer.MAX_VALUE)) {
            cheapest.put(key, cost);
            open.add(new Step(x, y, heading, cost, cost + (int) ((long) haste * leastCost(x, y, heading) / 100), from));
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

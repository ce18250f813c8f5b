package org.forces.validation.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Orders nodes by a depth-first search on a stack of its own, and marks the edges that close loops. */
final class PacketOrder {
    private final int[] nextEdge;
    private final boolean[] seen;
    private final boolean[] onPath;
    private final List<Node> finished = new ArrayList<>();
    private final Deque<Node> path = new ArrayDeque<>();

    private PacketOrder(int size) {
        nextEdge = new int[size];
        seen = new boolean[size];
        onPath = new boolean[size];
    }

    static List<Node> of(List<Node> nodes) {
        PacketOrder search = new PacketOrder(nodes.size());
        // Starting where packets start makes the link that closes a loop the one that a person would point at.
        List<Predicate<Node>> starts = List.of(
                node -> node.role() == Role.ENTRY,
                node -> node.in.isEmpty(),
                node -> node.role() == Role.SPLITTER,
                _ -> true);
        for (Predicate<Node> start : starts) {
            nodes.stream().filter(start).forEach(search::searchFrom);
        }
        return List.copyOf(search.finished.reversed());
    }

    private void searchFrom(Node start) {
        enter(start);
        while (!path.isEmpty()) {
            Node node = path.element();
            if (nextEdge[node.id()] == node.out.size()) {
                onPath[node.id()] = false;
                finished.add(path.pop());
            } else {
                // Last link first, so that the reversed result has the branches in file order.
                Edge edge = node.out.get(node.out.size() - ++nextEdge[node.id()]);
                edge.closesLoop = onPath[edge.to().id()];
                enter(edge.to());
            }
        }
    }

    private void enter(Node node) {
        if (!seen[node.id()]) {
            seen[node.id()] = true;
            onPath[node.id()] = true;
            path.push(node);
        }
    }
}

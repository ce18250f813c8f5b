package org.forces.engine.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds each Splitter's Merger and the branch in which each node lies. The validator explains ill-formed sections to
 * the designer; this only refuses what would let two threads into one LFB or a part out of its section.
 */
final class Branches {
    /** One branch of a section; or all of them, with index zero, if they share an LFB. */
    record Branch(Node splitter, int index) {}

    private final Map<Node, List<Link>> leaving;
    private final Map<Node, Branch> branchOf = new HashMap<>();
    private final Map<Node, Node> mergerOf = new HashMap<>();
    private final Map<Node, Node> splitterOf = new HashMap<>();
    private final Set<Node> explored = new HashSet<>();
    private final Set<Node> entangled = new HashSet<>();

    Branches(Map<Node, List<Link>> leaving) {
        this.leaving = leaving;
        for (Node node : leaving.keySet()) {
            if (node.lfb instanceof Splitter) {
                explore(node);
            }
        }
        leaving.values().forEach(links -> links.forEach(this::check));
    }

    /** The innermost branch that holds a node, or null outside sections. */
    @Nullable
    Branch of(Node node) {
        Branch branch = branchOf.get(node);
        return branch != null && entangled.contains(branch.splitter) ? new Branch(branch.splitter, 0) : branch;
    }

    boolean hasMerger(Node splitter) {
        return mergerOf.containsKey(splitter);
    }

    Node mergerOf(Node splitter) {
        Node merger = mergerOf.get(splitter);
        if (merger == null) {
            throw new IllegalArgumentException("the branches of " + splitter + " do not end at a Merger");
        }
        return merger;
    }

    private List<Link> from(Node node) {
        return leaving.getOrDefault(node, List.of());
    }

    private void explore(Node splitter) {
        if (explored.add(splitter) && !from(splitter).isEmpty()) {
            from(splitter).forEach(link -> walk(link.to(), new Branch(splitter, link.outputIndex())));
            mergerOf(splitter);
        }
    }

    private void walk(Node first, Branch branch) {
        Deque<Node> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (node.lfb instanceof Merger) {
                pair(branch.splitter, node);
            } else if (enter(node, branch)) {
                Node last = node;
                if (node.lfb instanceof Splitter && !from(node).isEmpty()) {
                    explore(node);
                    last = mergerOf(node);
                    branchOf.put(last, branch);
                }
                from(last).forEach(link -> open.push(link.to()));
            }
        }
    }

    private boolean enter(Node node, Branch branch) {
        require(
                !(node.lfb instanceof Transceiver) && node != branch.splitter,
                node + " cannot be in a branch of " + branch.splitter);
        Branch earlier = branchOf.putIfAbsent(node, branch);
        if (earlier != null && !earlier.equals(branch)) {
            require(earlier.splitter == branch.splitter, node + " is in two sections");
            entangled.add(branch.splitter);
        }
        return earlier == null;
    }

    private void pair(Node splitter, Node merger) {
        require(mergerOf.computeIfAbsent(splitter, _ -> merger) == merger, splitter + " has two Mergers");
        require(splitterOf.computeIfAbsent(merger, _ -> splitter) == splitter, merger + " has two Splitters");
    }

    private void check(Link link) {
        Branch source = branchOf.get(link.from());
        Branch target = branchOf.get(link.to());
        Node section = link.from().lfb instanceof Splitter ? link.from() : source == null ? null : source.splitter;
        Node entered =
                link.to().lfb instanceof Merger ? splitterOf.get(link.to()) : target == null ? null : target.splitter;
        require(
                section == entered,
                "the link from " + link.from() + " to " + link.to() + " enters a section from outside");
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}

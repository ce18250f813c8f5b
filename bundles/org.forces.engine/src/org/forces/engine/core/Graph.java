package org.forces.engine.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Nodes and links, checked and planned on the control thread so that switching to them is quick. */
public final class Graph {
    private final List<Node> nodes;
    private final List<Link> links;
    private final Map<Node, Integer> order;
    private final Branches branches;

    /** @throws IllegalArgumentException if an output has two links or a parallel section is ill-formed */
    public Graph(Collection<Node> nodes, Collection<Link> links) {
        this.nodes = List.copyOf(nodes);
        Map<Node, List<Link>> leaving = new LinkedHashMap<>();
        nodes.forEach(node -> leaving.put(node, new ArrayList<>()));
        Set<List<Object>> starts = new HashSet<>();
        for (Link link : links) {
            List<Link> siblings = leaving.get(link.from());
            if (siblings == null || !leaving.containsKey(link.to())) {
                throw new IllegalArgumentException(
                        "the link from " + link.from() + " to " + link.to() + " leaves the graph");
            }
            if (!starts.add(List.of(link.from(), link.output(), link.outputIndex()))) {
                throw new IllegalArgumentException("two links start at " + link.from() + "." + link.output());
            }
            siblings.add(link);
        }
        order = FlowOrder.of(leaving);
        branches = new Branches(leaving);
        this.links =
                links.stream().sorted(Comparator.comparingInt(this::arrival)).toList();
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Link> links() {
        return links;
    }

    boolean isInBranch(Node node) {
        return branches.of(node) != null;
    }

    /** What is sent to a port leaves the graph, so those links come last and close no loop. */
    private int arrival(Link link) {
        return link.to().lfb instanceof Transceiver ? Integer.MAX_VALUE : order.getOrDefault(link.to(), 0);
    }

    /** Rewires the nodes. No lane is running but the caller's. */
    void install(Graph previous, RootLane root, Workers workers) {
        previous.links.forEach(link -> link.start().target = null);
        Map<Branches.Branch, Lane> lanes = new HashMap<>();
        Map<Lane, List<Node>> members = new LinkedHashMap<>(Map.of(root, new ArrayList<>()));
        for (Node node : nodes) {
            Branches.Branch branch = branches.of(node);
            node.lane = branch == null ? root : lanes.computeIfAbsent(branch, _ -> new Lane(workers));
            node.installed = true;
            members.computeIfAbsent(node.lane, _ -> new ArrayList<>()).add(node);
        }
        lanes.forEach((branch, lane) -> lane.toMerger.link(branches.mergerOf(branch.splitter()), Merger.INVALID_IN, 0));
        Map<Lane, List<Outlet>> inner = wire(new HashSet<>(previous.links));
        members.forEach((lane, list) -> lane.install(list, inner.getOrDefault(lane, List.of())));

        List<Node> outside = members.getOrDefault(root, List.of());
        List<Section> sections = new ArrayList<>();
        for (Node node : nodes) {
            if (node.lfb instanceof Splitter splitter) {
                Section section = splitter.join(branches.hasMerger(node) ? (Merger) branches.mergerOf(node).lfb : null);
                if (section != null && node.lane == root) {
                    sections.add(section);
                }
            }
        }
        root.sections = sections.toArray(Section[]::new);

        root.transceivers = outside.stream()
                .map(node -> node.lfb)
                .filter(Transceiver.class::isInstance)
                .toArray(Transceiver[]::new);
        boolean rejoins = pathsRejoin(root);
        Arrays.stream(root.transceivers).forEach(transceiver -> transceiver.pathsRejoin = rejoins);
        root.branches = new ArrayList<>(lanes.values());
        root.branches.forEach(Lane::wake);
    }

    private Map<Lane, List<Outlet>> wire(Set<Link> existing) {
        Map<Lane, List<Outlet>> inner = new HashMap<>();
        for (Link link : links) {
            Outlet output = link.from().outputGroup(link.output()).member(link.outputIndex());
            output.link(link.to(), link.input(), link.inputIndex());
            output.closesLoop = arrival(link) <= order.getOrDefault(link.from(), 0);
            if (!existing.contains(link)) {
                output.packets = 0;
                output.bytes = 0;
            }
            if (link.from().lane == link.to().lane) {
                inner.computeIfAbsent(link.to().lane, _ -> new ArrayList<>()).add(output);
            }
        }
        return inner;
    }

    /** Whether packets of one batch can overtake each other by taking different paths to the same LFB. */
    private boolean pathsRejoin(Lane root) {
        Set<Node> reached = new HashSet<>();
        return links.stream()
                .map(Link::to)
                .anyMatch(node -> node.lane == root && !(node.lfb instanceof Merger) && !reached.add(node));
    }
}

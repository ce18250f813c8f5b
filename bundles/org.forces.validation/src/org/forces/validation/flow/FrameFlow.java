package org.forces.validation.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.forces.validation.topology.Crossing;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;
import org.forces.validation.topology.Sections;
import org.forces.validation.topology.Topology;

/** The frames that can reach each link, through the LFBs that pass on whatever they get. */
public final class FrameFlow {
    private final Sections sections;

    /** By node: each list of frames that some path brings, and the first LFB that made it. Never holds "any". */
    private final List<Map<List<String>, Node>> arriving;

    /** Mergers to which some branch brings packets of no stated kind. */
    private final Set<Node> mayBeAny = new HashSet<>();

    public FrameFlow(Topology topology, Sections sections) {
        this.sections = sections;
        arriving = new ArrayList<>(Collections.nCopies(topology.size(), Map.of()));
        // Only a loop brings a node back here, and only with frames that it has not seen.
        Deque<Node> pending = new ArrayDeque<>(topology.nodes());
        BitSet done = new BitSet();
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            done.set(node.id());
            for (Edge edge : node.out()) {
                if (edge.entersInvalidIn()) {
                    continue;
                }
                Map<List<String>, Node> frames =
                        edge.isSuspect() || sections.crossing(edge) != Crossing.NONE ? Map.of() : on(edge);
                if (frames.isEmpty() && edge.to().role() == Role.MERGER) {
                    mayBeAny.add(edge.to());
                }
                if (add(edge.to(), frames) && done.get(edge.to().id())) {
                    done.clear(edge.to().id());
                    pending.add(edge.to());
                }
            }
        }
    }

    /** What each path brings to a link: the frames that an output declares, and that output's LFB. */
    public Map<List<String>, Node> on(Edge edge) {
        Node node = edge.from();
        if (edge.output().isEmpty()) {
            return Map.of();
        }
        Optional<Section> section = sections.sectionOf(node);
        if (section.isPresent()) {
            return node.role() == Role.MERGER
                    ? merged(section.get(), node)
                    : section.get().splits() ? Map.of() : arriving.get(node.id());
        }
        List<String> declared = edge.output().get().frames();
        if (!Frames.isAny(declared)) {
            return Map.of(declared, node);
        }
        boolean passesOn = node.instance().lfbClass().orElseThrow().inputs().stream()
                .allMatch(input -> Frames.isAny(input.frames()));
        return passesOn ? arriving.get(node.id()) : Map.of();
    }

    /** Chunks join into what was split. A flooded packet passes for whatever any of its branches calls it. */
    private Map<List<String>, Node> merged(Section section, Node merger) {
        Map<List<String>, Node> original = arriving.get(section.splitter().id());
        if (section.splits()) {
            return original;
        }
        if (mayBeAny.contains(merger)) {
            return Map.of();
        }
        Map<List<String>, Node> parts = arriving.get(merger.id());
        return parts.size() < 2 || parts.keySet().equals(original.keySet())
                ? parts
                : Map.of(
                        parts.keySet().stream()
                                .flatMap(List::stream)
                                .distinct()
                                .sorted()
                                .toList(),
                        merger);
    }

    private boolean add(Node node, Map<List<String>, Node> more) {
        Map<List<String>, Node> known = arriving.get(node.id());
        if (known.keySet().containsAll(more.keySet())) {
            return false;
        }
        if (known.isEmpty()) {
            arriving.set(node.id(), more);
        } else {
            Map<List<String>, Node> both = new LinkedHashMap<>(known);
            more.forEach(both::putIfAbsent);
            arriving.set(node.id(), both);
        }
        return true;
    }
}

package org.forces.validation.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.Port;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Crossing;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;
import org.forces.validation.topology.Sections;
import org.forces.validation.topology.Topology;

/** For one need, the nodes that a packet can leave without it. All LFBs pass on the metadata that they get. */
public final class MetadataFlow {
    /** Splitters add this and Mergers remove it. */
    public static final Set<String> PARALLEL_SET = Set.of("ParallelMetadataSet");

    private final Sections sections;
    private final Needs needs;
    private final Set<String> need;

    /** By node: where a path that lacks the metadata starts. */
    private final @Nullable Node[] lackingFrom;

    /** By Merger: the branches that may yet supply it. A merged packet has the metadata of every branch. */
    private final Map<Node, Set<Branch>> hopeful = new HashMap<>();

    public MetadataFlow(Topology topology, Sections sections, Needs needs, Set<String> need) {
        this.sections = sections;
        this.needs = needs;
        this.need = need;
        lackingFrom = new @Nullable Node[topology.size()];
        for (Node node : topology.nodes()) {
            boolean stripped = need.equals(PARALLEL_SET)
                    && node.role() == Role.MERGER
                    && sections.branchOf(node).isEmpty();
            if (node.role() == Role.ENTRY || stripped) {
                spreadFrom(node);
            }
        }
        for (Node node : topology.nodes()) {
            if (node.in().isEmpty()
                    && node.instance()
                            .lfbClass()
                            .filter(type -> type.inputs().stream().noneMatch(this::asks))
                            .isPresent()) {
                spreadFrom(node);
            }
        }
    }

    /** The start of a path on which packets reach a link without the metadata. Entries come before unlinked LFBs. */
    public Optional<Node> lackingOn(Edge edge) {
        Node start = lackingFrom[edge.from().id()];
        if (start == null || edge.isSuspect() || edge.output().isEmpty()) {
            return Optional.empty();
        }
        Port output = edge.output().get();
        return Needs.isMetBy(need, output)
                        || Classes.importsMetadata(edge.from().instance(), output)
                ? Optional.empty()
                : Optional.of(start);
    }

    private void spreadFrom(Node start) {
        if (lackingFrom[start.id()] != null) {
            return;
        }
        lackingFrom[start.id()] = start;
        Deque<Node> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            for (Edge edge : pending.remove().out()) {
                if (lackingFrom[edge.to().id()] == null && lackingOn(edge).isPresent() && goesOn(edge)) {
                    lackingFrom[edge.to().id()] = start;
                    pending.add(edge.to());
                }
            }
        }
    }

    /** The lack is reported at the first input that asks, and not again behind it. */
    private boolean goesOn(Edge edge) {
        if (edge.input().filter(input -> !asks(input)).isEmpty()
                || edge.entersInvalidIn()
                || sections.crossing(edge) != Crossing.NONE) {
            return false;
        }
        if (edge.to().role() != Role.MERGER) {
            return true;
        }
        Optional<Section> section = sections.sectionOf(edge.to());
        if (section.isEmpty()) {
            return false;
        }
        Set<Branch> branches = hopeful.computeIfAbsent(
                edge.to(), _ -> new HashSet<>(section.get().branches()));
        sections.branchOf(edge).ifPresent(branches::remove);
        return branches.isEmpty();
    }

    private boolean asks(Port input) {
        return needs.of(input).contains(need);
    }
}

package org.forces.validation.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.graph.Connection;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.validation.Problem;
import org.forces.validation.flow.FrameFlow;
import org.forces.validation.flow.MetadataFlow;
import org.forces.validation.flow.Needs;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.BranchEnds;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;
import org.forces.validation.topology.Sections;
import org.forces.validation.topology.Topology;

/** One design being checked against one FE: the analyses that rules share, and what they have found. For one thread. */
public final class Review {
    final Graph graph;
    final FeCapabilities fe;
    final Optional<Graph> running;
    final Topology topology;
    final Sections sections;
    final FrameFlow frames;
    final Needs needs = new Needs();
    final Limits limits;
    final Fresh fresh;
    final Relations relations;

    /** Sections of which a branch does not end as it should, so that its members may not all be meant as such. */
    final Set<Section> leaking = new HashSet<>();

    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> faultedLfbs = new HashSet<>();
    private final Set<Connection> faultedLinks = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Set<String>, MetadataFlow> metadata = new HashMap<>();
    private final Map<Branch, BranchEnds> ends = new HashMap<>();
    private @Nullable Occupancy occupancy;
    private @Nullable Node upstreamOf;
    private Set<Node> upstream = Set.of();

    /** @param running the graph that the FE has now, if it is known */
    public Review(Graph graph, FeCapabilities fe, Optional<Graph> running) {
        this.graph = graph;
        this.fe = fe;
        this.running = running;
        topology = new Topology(graph);
        sections = new Sections(topology);
        frames = new FrameFlow(topology, sections);
        limits = new Limits(fe);
        fresh = new Fresh(graph);
        relations = new Relations(graph);
    }

    void report(Problem problem) {
        problems.add(problem);
        if (problem.isError()) {
            problem.lfb().ifPresent(faultedLfbs::add);
            problem.link().ifPresent(faultedLinks::add);
        }
    }

    List<Problem> problems() {
        return problems;
    }

    boolean isFaulted(Connection link) {
        return !faultedLinks.isEmpty() && faultedLinks.contains(link);
    }

    boolean isFaulted(Node node) {
        return !faultedLfbs.isEmpty() && faultedLfbs.contains(node.name());
    }

    MetadataFlow metadata(Set<String> need) {
        return metadata.computeIfAbsent(need, _ -> new MetadataFlow(topology, sections, needs, need));
    }

    BranchEnds ends(Branch branch) {
        return ends.computeIfAbsent(branch, _ -> new BranchEnds(sections, branch));
    }

    /** Whether a section's shape can be judged: no link near it is misspelt, and no missing LFB may be its Merger. */
    boolean isLegible(Section section) {
        return !section.isDoubtful()
                && (section.merger().isPresent() || topology.missingLfbs().isEmpty());
    }

    /** Whether a node is surely meant to run in a branch, and so falls under the ParallelLFBs table. */
    boolean runsInParallel(Node node) {
        Optional<Section> section = sections.branchOf(node).map(Branch::section);
        return section.isPresent()
                && node.hasKnownClass()
                && !node.isSplitterOrMerger()
                && (sections.leadsToMerger(node)
                        || section.get().merger().isPresent()
                                && !section.get().isDoubtful()
                                && !leaking.contains(section.get()));
    }

    /** The branch that an imagined link would bring its target into. */
    Optional<Branch> branchJoinedBy(Edge imagined) {
        Node target = imagined.to();
        boolean free = target.role() != Role.EXIT
                && target.role() != Role.MERGER
                && sections.branchOf(target).isEmpty()
                && sections.looseStart(target).isPresent();
        return free ? sections.branchOf(imagined) : Optional.empty();
    }

    /** As {@link #branchJoinedBy}, if the target would then fall under the ParallelLFBs table. */
    Optional<Branch> branchRunBy(Edge imagined) {
        return imagined.to().hasKnownClass() && !imagined.to().isSplitterOrMerger()
                ? branchJoinedBy(imagined)
                : Optional.empty();
    }

    /** First asked for once the rules about a section's shape have run. */
    Occupancy occupancy() {
        Occupancy known = occupancy;
        if (known == null) {
            known = new Occupancy(this);
            occupancy = known;
        }
        return known;
    }

    /** A node and all that feed it. The last answer is kept, since a drag asks about one source many times. */
    Set<Node> upstreamOf(Node node) {
        if (node != upstreamOf) {
            upstreamOf = node;
            upstream = new HashSet<>(List.of(node));
            Deque<Node> pending = new ArrayDeque<>(upstream);
            while (!pending.isEmpty()) {
                pending.remove().in().stream()
                        .map(Edge::from)
                        .filter(upstream::add)
                        .forEach(pending::add);
            }
        }
        return upstream;
    }
}

package org.forces.validation.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.graph.Graph;

/** The parallel sections of a graph, nested ones too. In a faulty design they are the ones that were likeliest meant. */
public final class Sections {
    private final Pairing pairing;
    private final List<Section> all = new ArrayList<>();
    private final @Nullable Branch[] branchOf;
    private final @Nullable Section[] sectionOf;
    private final @Nullable Node[] looseStart;

    public static Sections of(Graph graph) {
        return new Sections(new Topology(graph));
    }

    public Sections(Topology topology) {
        pairing = new Pairing(topology);
        branchOf = new @Nullable Branch[topology.size()];
        sectionOf = new @Nullable Section[topology.size()];
        looseStart = new @Nullable Node[topology.size()];
        topology.nodes().forEach(this::place);
        for (Edge edge : topology.edges()) {
            edge.crossing = findCrossing(edge);
            if (edge.suspect) {
                doubt(edge.from());
                doubt(edge.to());
            }
        }
    }

    /** A section comes before those inside it. */
    public List<Section> all() {
        return Collections.unmodifiableList(all);
    }

    /** The innermost branch that holds a node. */
    public Optional<Branch> branchOf(Node node) {
        return Optional.ofNullable(branchOf[node.id()]);
    }

    /** The section that a Splitter opens or a Merger closes. */
    public Optional<Section> sectionOf(Node node) {
        return Optional.ofNullable(sectionOf[node.id()]);
    }

    /** The branch in which packets are as they take a link. An imagined link from a Splitter may start a new one. */
    public Optional<Branch> branchOf(Edge edge) {
        Section opened = sectionOf[edge.from().id()];
        if (opened == null || edge.from().role() != Role.SPLITTER) {
            return branchOf(edge.from());
        }
        Branch branch = opened.branches.get(edge.link().from().index());
        return Optional.of(branch != null ? branch : new Branch(opened, edge));
    }

    /** Whether a path leads from a member of a branch to that section's Merger. */
    public boolean leadsToMerger(Node member) {
        Branch branch = branchOf[member.id()];
        return branch != null && branch.section().endsAt(pairing.mergerAhead(member));
    }

    /** If a node is in no branch and no entry feeds it, the LFB with no input at which its path starts. */
    public Optional<Node> looseStart(Node node) {
        return Optional.ofNullable(looseStart[node.id()]);
    }

    public Crossing crossing(Edge edge) {
        Crossing known = edge.crossing;
        return known != null ? known : findCrossing(edge);
    }

    private Crossing findCrossing(Edge edge) {
        Branch from = branchOf(edge).orElse(null);
        Branch to = branchOf[edge.to().id()];
        Section entered = to == null ? null : to.section();
        if (edge.to().role() == Role.MERGER) {
            entered = sectionOf[edge.to().id()];
            if (entered == (from == null ? null : from.section())) {
                return Crossing.NONE;
            }
        } else if (from == to) {
            return Crossing.NONE;
        }
        if (from == null) {
            return Crossing.ENTERS;
        }
        return entered != null
                        && (entered == from.section()
                                || entered.depth() > from.section().depth())
                ? Crossing.ENTERS
                : Crossing.LEAVES;
    }

    private void place(Node node) {
        Branch branch = switch (node.role()) {
            case MERGER -> sectionOf(node).flatMap(Section::parent).orElse(null);
            case EXIT -> null;
            default -> likeliestBranch(node);
        };
        branchOf[node.id()] = branch;
        if (branch != null) {
            branch.members.add(node);
        }
        if (node.role() == Role.SPLITTER) {
            open(node, branch);
        }
        looseStart[node.id()] = findLooseStart(node);
    }

    private void open(Node splitter, @Nullable Branch parent) {
        Node merger = pairing.mergerOf(splitter);
        Section section = new Section(splitter, merger, parent);
        splitter.out.forEach(
                edge -> section.branches.putIfAbsent(edge.link().from().index(), new Branch(section, edge)));
        sectionOf[splitter.id()] = section;
        if (merger != null) {
            sectionOf[merger.id()] = section;
        }
        all.add(section);
    }

    /** A branch that feeds the node and whose Merger it leads to; else the outermost place that feeds it. */
    private @Nullable Branch likeliestBranch(Node node) {
        Branch onTheWay = null;
        Branch outermost = null;
        boolean outside = false;
        boolean hasSoundLink = node.in.stream().anyMatch(edge -> !edge.suspect && !edge.closesLoop);
        for (Edge edge : node.in) {
            if (edge.closesLoop || edge.suspect && hasSoundLink) {
                continue;
            }
            Branch feeding = branchOf(edge).orElse(null);
            if (feeding == null) {
                outside = true;
            } else if (feeding.section().endsAt(pairing.mergerAhead(node))) {
                onTheWay = onTheWay == null || edge.from().role() == Role.SPLITTER ? feeding : onTheWay;
            } else if (outermost == null
                    || feeding.section().depth() < outermost.section().depth()) {
                outermost = feeding;
            } else if (feeding != outermost
                    && feeding.section().depth() == outermost.section().depth()) {
                // Where branches meet with no Merger ahead, their section is over.
                outermost = outermost.section().parent().orElse(null);
                outside |= outermost == null;
            }
        }
        return onTheWay != null ? onTheWay : outside ? null : outermost;
    }

    private @Nullable Node findLooseStart(Node node) {
        if (node.role() == Role.ENTRY) {
            return null;
        }
        Optional<Section> closed = sectionOf(node).filter(section -> section.endsAt(node));
        if (closed.isPresent()) {
            return looseStart[closed.get().splitter().id()];
        }
        Node start = node;
        for (Edge edge : node.in) {
            if (!edge.closesLoop) {
                Node upstream = looseStart[edge.from().id()];
                if (upstream == null || edge.from().role() == Role.SPLITTER) {
                    return null;
                }
                start = upstream;
            }
        }
        return start;
    }

    private void doubt(Node node) {
        sectionOf(node).ifPresent(section -> section.doubtful = true);
        branchOf(node).ifPresent(branch -> branch.section().doubtful = true);
    }
}

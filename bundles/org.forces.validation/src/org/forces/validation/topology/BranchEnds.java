package org.forces.validation.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Where the packets that no LFB refuses end up in a branch. Nested sections are stepped over. */
public final class BranchEnds {
    private final Set<Node> reached = new LinkedHashSet<>();
    private final List<Edge> escapes = new ArrayList<>();
    private final List<Node> deadEnds = new ArrayList<>();
    private boolean accountedFor;

    public BranchEnds(Sections sections, Branch branch) {
        Deque<Edge> pending = new ArrayDeque<>(List.of(branch.start()));
        while (!pending.isEmpty()) {
            Edge edge = pending.remove();
            Crossing crossing = sections.crossing(edge);
            if (edge.closesLoop()
                    || crossing == Crossing.ENTERS
                    || branch.section().endsAt(edge.to())) {
                accountedFor = true;
            } else if (crossing == Crossing.LEAVES) {
                escapes.add(edge);
            } else if (reached.add(edge.to())) {
                Optional<Node> last = edge.to().role() == Role.SPLITTER
                        ? sections.sectionOf(edge.to()).flatMap(Section::merger)
                        : Optional.of(edge.to());
                accountedFor |= last.isEmpty();
                last.ifPresent(node -> goOn(node, pending));
            }
        }
    }

    private void goOn(Node node, Deque<Edge> pending) {
        List<Edge> onward =
                node.out.stream().filter(edge -> !edge.isException()).toList();
        pending.addAll(onward);
        if (onward.isEmpty() && node.role() != Role.DROP) {
            deadEnds.add(node);
        }
    }

    public Set<Node> reached() {
        return Collections.unmodifiableSet(reached);
    }

    /** Links that leave the section. */
    public List<Edge> escapes() {
        return Collections.unmodifiableList(escapes);
    }

    /** LFBs that pass packets on, but have no link to pass them to. */
    public List<Node> deadEnds() {
        return Collections.unmodifiableList(deadEnds);
    }

    /** Whether every path ends in an LFB that drops. */
    public boolean dropsEverything() {
        return !accountedFor && escapes.isEmpty() && deadEnds.isEmpty();
    }
}

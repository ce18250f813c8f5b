package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.model.graph.Endpoint;
import org.forces.model.schema.Port;
import org.forces.validation.Change;
import org.forces.validation.Fix;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.BranchEnds;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Crossing;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Section;

/** The fixes that finish a section. */
final class SectionFixes {
    private SectionFixes() {}

    /** Ends every branch at a spare Merger or a new one, and leads that on to where the branches went. */
    static Fix close(Review review, Section section, Optional<Node> spare) {
        String merger = spare.map(Node::name).orElseGet(() -> review.fresh.name("merge"));
        List<Change> changes = new ArrayList<>();

        List<Endpoint> onward = new ArrayList<>();
        for (Branch branch : section.branches()) {
            BranchEnds ends = review.ends(branch);
            for (Edge escape : ends.escapes()) {
                changes.add(new Change.Relink(
                        escape.link(), escape.link().from(), review.fresh.input(merger, Classes.MERGER_IN)));

                onward.add(escape.link().to());
            }
            for (Node last : ends.deadEnds()) {
                mainOutput(last)
                        .ifPresent(output ->
                                changes.add(new Change.AddLink(output, review.fresh.input(merger, Classes.MERGER_IN))));
            }
            for (Node member : ends.reached()) {
                unlinkedExceptions(review, member)
                        .forEach(output -> changes.add(
                                new Change.AddLink(output, review.fresh.input(merger, Classes.INVALID_IN))));
                member.out().stream()
                        .filter(edge -> edge.isException() && review.sections.crossing(edge) == Crossing.LEAVES)
                        .forEach(edge -> changes.add(new Change.Relink(
                                edge.link(), edge.link().from(), review.fresh.input(merger, Classes.INVALID_IN))));
            }
        }
        if (!onward.isEmpty() && spare.filter(node -> !node.out().isEmpty()).isEmpty()) {
            changes.add(new Change.AddLink(Endpoint.of(merger, Classes.MERGER_OUT), onward.getFirst()));
        }
        if (spare.isEmpty()) {
            changes.addFirst(
                    new Change.AddLfb(merger, section.splitter().nests() ? Classes.NESTED_MERGER : Classes.MERGER));
        }
        return new Fix(spare.isPresent() ? "End the branches at " + merger : "Add the missing Merger", changes);
    }

    /** The first output for packets that the LFB accepts. */
    static Optional<Endpoint> mainOutput(Node node) {
        return node.outputs().stream()
                .filter(port -> !Classes.isException(port))
                .findFirst()
                .map(port -> Endpoint.of(node.name(), port, 0));
    }

    static List<Endpoint> unlinkedExceptions(Review review, Node node) {
        List<Endpoint> unlinked = new ArrayList<>(0);
        for (Port port : node.outputs()) {
            if (review.topology.isException(port)
                    && node.out().stream()
                            .noneMatch(edge ->
                                    edge.output().filter(used -> used == port).isPresent())) {
                unlinked.add(Endpoint.of(node.name(), port, 0));
            }
        }
        return unlinked;
    }
}

package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Section;

/** {@code parallel.uneven}, a warning: a Split deals chunks round robin to branches that treat them differently. */
final class UnevenBranches implements Advice {
    @Override
    public void check(Review review) {
        for (Section section : review.sections.all()) {
            if (section.splits()
                    && section.merger().isPresent()
                    && !review.leaking.contains(section)
                    && !hasFaults(review, section)) {
                Branch first = section.branches().iterator().next();
                section.branches().stream()
                        .skip(1)
                        .flatMap(other -> difference(first, other).stream())
                        .findFirst()
                        .ifPresent(difference -> review.report(Problem.error(
                                        "parallel.uneven",
                                        section.splitter().instance(),
                                        section.splitter() + " deals chunks round robin, but " + difference
                                                + ", so a chunk's fate depends on its position; make the branches alike, or flood")
                                .asWarning()));
            }
        }
    }

    private static boolean hasFaults(Review review, Section section) {
        return Stream.concat(
                        section.branches().stream().flatMap(branch -> branch.members().stream()),
                        review.occupancy().seatsIn(section).stream().map(Occupancy.Seat::node))
                .anyMatch(review::isFaulted);
    }

    private static Optional<String> difference(Branch one, Branch other) {
        List<Node> ours = one.members();
        List<Node> theirs = other.members();
        if (!classes(ours).equals(classes(theirs))) {
            return Optional.of("branch " + Integer.toUnsignedString(one.index()) + " has " + Words.list(classes(ours))
                    + " and branch " + Integer.toUnsignedString(other.index()) + " has " + Words.list(classes(theirs)));
        }
        for (int i = 0; i < ours.size(); i++) {
            Instance a = ours.get(i).instance();
            Instance b = theirs.get(i).instance();
            for (Component component : a.lfbClass().map(LfbClass::components).orElse(List.of())) {
                if (component.access().writable() && !a.value(component.name()).equals(b.value(component.name()))) {
                    return Optional.of(a + " and " + b + " differ in " + component.name());
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> classes(List<Node> nodes) {
        return nodes.stream().map(node -> node.instance().className()).toList();
    }
}

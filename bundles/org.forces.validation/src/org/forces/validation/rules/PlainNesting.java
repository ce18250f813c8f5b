package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.validation.Change;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;

/** {@code parallel.nested}: RFC 7409's own Splitter or Merger lies inside a section, whose metadata it would destroy. */
final class PlainNesting implements Rule {
    @Override
    public void check(Review review) {
        for (Section section : review.sections.all()) {
            Optional<Branch> parent = section.parent()
                    .filter(branch -> branch.section().merger().isPresent()
                            && (review.sections.leadsToMerger(section.splitter())
                                    || !review.leaking.contains(branch.section())));
            List<Node> plain = Stream.concat(Stream.of(section.splitter()), section.merger().stream())
                    .filter(node -> node.hasKnownClass() && !node.nests())
                    .toList();
            if (parent.isPresent() && !plain.isEmpty()) {
                review.report(problem(parent.get(), plain.getFirst())
                        .withFix(new Fix(
                                "Swap to the nested classes",
                                plain.stream()
                                        .<Change>map(node -> new Change.SetClass(
                                                node.name(),
                                                node.role() == Role.SPLITTER
                                                        ? Classes.NESTED_SPLITTER
                                                        : Classes.NESTED_MERGER))
                                        .toList())));
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        Node target = imagined.to();
        return review.branchJoinedBy(imagined)
                .filter(_ -> target.role() == Role.SPLITTER && target.hasKnownClass() && !target.nests())
                .map(branch -> problem(branch, target));
    }

    private static Problem problem(Branch branch, Node plain) {
        return Problem.error(
                "parallel.nested",
                plain.instance(),
                Words.lfb(plain) + " lies in " + branch + ", but RFC 7409's sections do not nest; use "
                        + Classes.NESTED_SPLITTER + " and " + Classes.NESTED_MERGER + " for the inner one");
    }
}

package org.forces.validation.rules;

import org.forces.validation.Problem;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;

/** {@code parallel.unmerged}: a Merger closes no section. */
final class LoneMerger implements Rule {
    @Override
    public void check(Review review) {
        if (!review.topology.missingLfbs().isEmpty()
                || review.sections.all().stream().anyMatch(Section::isDoubtful)) {
            return;
        }
        // A Splitter without a Merger and a Merger that nothing feeds are the two sides of one gap.
        boolean gap = review.sections.all().stream()
                .anyMatch(section -> section.merger().isEmpty());
        for (Node node : review.topology.nodes()) {
            if (node.role() == Role.MERGER
                    && review.sections.sectionOf(node).isEmpty()
                    && !(gap && review.sections.looseStart(node).isPresent())
                    && node.in().stream().noneMatch(edge -> review.isFaulted(edge.link()))) {
                review.report(Problem.error(
                        Unmerged.CODE,
                        node.instance(),
                        node + " has no Splitter; start its branches at one, or remove it"));
            }
        }
    }
}

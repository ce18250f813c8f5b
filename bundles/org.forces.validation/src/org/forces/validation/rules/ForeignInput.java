package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.validation.Change;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Crossing;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;

/** {@code parallel.foreign-input}: a link enters a branch or a Merger from outside, or from a sibling branch. */
final class ForeignInput implements Rule {
    @Override
    public void check(Review review) {
        // A stray LFB has a link to MergerIn and more to InvalidIn, but is one mistake.
        Map<List<Node>, List<Edge>> bySource = new LinkedHashMap<>();
        for (Edge edge : review.topology.edges()) {
            if (review.sections.crossing(edge) == Crossing.ENTERS && !review.isFaulted(edge.link())) {
                entered(review, edge)
                        .filter(section -> !isExplained(review, section, edge))
                        .ifPresent(section -> bySource.computeIfAbsent(
                                        List.of(
                                                section.splitter(),
                                                review.sections
                                                        .looseStart(edge.from())
                                                        .orElse(edge.from())),
                                        _ -> new ArrayList<>())
                                .add(edge));
            }
        }
        for (List<Edge> edges : bySource.values()) {
            review.report(problem(review, edges.getFirst())
                    .withFix(new Fix(
                            edges.size() == 1 ? "Remove the link" : "Remove these " + edges.size() + " links",
                            edges.stream()
                                    .<Change>map(edge -> new Change.RemoveLink(edge.link()))
                                    .toList())));
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        // An LFB that nothing feeds yet may still become part of the branch.
        boolean settled = review.sections.branchOf(imagined).isPresent()
                || review.sections.looseStart(imagined.from()).isEmpty();
        boolean enters = review.sections.crossing(imagined) == Crossing.ENTERS
                || imagined.to().role() == Role.MERGER
                        && review.sections.branchOf(imagined).isEmpty();
        return settled && enters ? Optional.of(problem(review, imagined)) : Optional.empty();
    }

    private static Optional<Section> entered(Review review, Edge edge) {
        return edge.to().role() == Role.MERGER
                ? review.sections.sectionOf(edge.to())
                : review.sections.branchOf(edge.to()).map(Branch::section);
    }

    /** Whether the link only looks foreign because of a mistake that has its own error. */
    private static boolean isExplained(Review review, Section section, Edge edge) {
        boolean afterGap = review.leaking.contains(section)
                && review.sections.looseStart(edge.from()).isPresent();
        boolean afterLoneMerger = edge.from().role() == Role.MERGER
                && review.sections.sectionOf(edge.from()).isEmpty();
        return !review.isLegible(section) || section.merger().isEmpty() || afterGap || afterLoneMerger;
    }

    static Problem problem(Review review, Edge edge) {
        String target = edge.to().role() == Role.MERGER
                ? "the Merger " + edge.to()
                : review.sections
                        .branchOf(edge.to())
                        .map(Branch::toString)
                        .orElse(edge.to().name());
        String source = review.sections.branchOf(edge).map(Branch::toString).orElse("outside the section");
        String advice = review.sections
                .looseStart(edge.from())
                .map(start -> "feed " + start + " from the Splitter, or remove the link")
                .orElse("packets may come in only through the Splitter, and branches meet only at the Merger");
        return Problem.error(
                        "parallel.foreign-input",
                        edge.to().instance(),
                        "the link " + edge + " enters " + target + " from " + source + "; " + advice)
                .on(edge.link());
    }
}

package org.forces.validation.rules;

import java.util.Optional;
import org.forces.validation.Change;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Crossing;
import org.forces.validation.topology.Edge;

/** {@code link.cycle}: a loop. Outside sections it is a warning, since a tunnel may be unwrapped twice. */
final class Cycle implements Rule {
    @Override
    public void check(Review review) {
        // A suspect link can close a loop at any other link of it.
        if (!review.topology.suspectEdges().isEmpty()) {
            return;
        }
        for (Edge edge : review.topology.edges()) {
            // A link from outside into a section is a foreign input first.
            if (edge.closesLoop()
                    && (review.sections.branchOf(edge).isPresent()
                            || review.sections.crossing(edge) != Crossing.ENTERS)) {
                review.report(problem(review, edge));
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        return review.sections.branchOf(imagined).isPresent()
                        && review.upstreamOf(imagined.from()).contains(imagined.to())
                ? Optional.of(problem(review, imagined))
                : Optional.empty();
    }

    private static Problem problem(Review review, Edge edge) {
        Optional<Branch> branch = review.sections.branchOf(edge);
        String effect = branch.map(where -> " in " + where + ", so a part might never reach the Merger; remove it")
                .orElse("; make sure that every packet leaves it");
        Problem problem = Problem.error(
                        "link.cycle", edge.from().instance(), "the link " + edge + " closes a loop" + effect)
                .on(edge.link())
                .withFix("Remove the link", new Change.RemoveLink(edge.link()));
        return branch.isPresent() ? problem : problem.asWarning();
    }
}

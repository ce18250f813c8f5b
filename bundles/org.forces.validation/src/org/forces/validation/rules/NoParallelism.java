package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;

/** {@code parallel.unsupported}: the design has sections, and the FE has no Ext-CoreParallelization. */
final class NoParallelism implements Rule {
    @Override
    public void check(Review review) {
        if (review.fe.parallelLfbs().isEmpty() && !review.sections.all().isEmpty()) {
            List<Node> splitters =
                    review.sections.all().stream().map(Section::splitter).toList();
            review.report(problem(review, splitters.getFirst(), Words.list(splitters)));
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        return review.fe.parallelLfbs().isEmpty() && imagined.from().role() == Role.SPLITTER
                ? Optional.of(problem(review, imagined.from(), imagined.from().name()))
                : Optional.empty();
    }

    private static Problem problem(Review review, Node splitter, String splitters) {
        return Problem.error(
                "parallel.unsupported",
                splitter.instance(),
                review.fe.source() + " has no Ext-CoreParallelization, so it cannot run the branches of " + splitters
                        + "; link the LFBs in series, or choose another FE");
    }
}

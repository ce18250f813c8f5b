package org.forces.validation.rules;

import java.util.Optional;
import org.forces.validation.Problem;
import org.forces.validation.topology.Crossing;
import org.forces.validation.topology.Edge;

/** A rule that looks at one link at a time, and so judges drawn and imagined links alike. */
interface EdgeRule extends Rule {
    Optional<Problem> judge(Review review, Edge edge);

    @Override
    default void check(Review review) {
        for (Edge edge : review.topology.edges()) {
            if (!edge.isSuspect()
                    && review.sections.crossing(edge) == Crossing.NONE
                    && !review.isFaulted(edge.link())) {
                judge(review, edge).ifPresent(review::report);
            }
        }
    }

    @Override
    default Optional<Problem> refusal(Review review, Edge imagined) {
        return judge(review, imagined);
    }
}

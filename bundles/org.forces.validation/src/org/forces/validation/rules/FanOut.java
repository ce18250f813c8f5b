package org.forces.validation.rules;

import java.util.Optional;
import org.forces.model.graph.Connection;
import org.forces.validation.Change;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;

/** {@code link.fan-out}: an output has more than one link (RFC 5812, 3.2.1). */
final class FanOut implements Rule {
    @Override
    public void check(Review review) {
        for (Edge edge : review.topology.suspectEdges()) {
            String source = edge.link().from().lfb();
            if (!review.isFaulted(edge.link())
                    && !review.topology.isAmbiguous(source)
                    && !review.topology.missingLfbs().containsKey(source)) {
                refusal(review, edge).ifPresent(review::report);
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge edge) {
        Connection link = edge.link();
        return review.topology
                .firstFromOutputOf(edge)
                .filter(first -> first != edge)
                .map(Edge::link)
                .map(first -> {
                    Problem problem = Problem.error(
                                    "link.fan-out",
                                    edge.from().instance(),
                                    link.from() + " is already linked to " + first.to()
                                            + ", and an output takes one link; remove one, or copy packets with a Splitter")
                            .on(link)
                            .withFix("Remove the link to " + link.to(), new Change.RemoveLink(link));
                    return first.to().equals(link.to())
                            ? problem
                            : problem.withFix("Remove the link to " + first.to(), new Change.RemoveLink(first));
                });
    }
}

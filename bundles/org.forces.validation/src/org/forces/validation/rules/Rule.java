package org.forces.validation.rules;

import java.util.Optional;
import org.forces.model.graph.FeCapabilities;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;

/** One kind of mistake. Rules keep no state. */
interface Rule {
    /** Whether the FE has any limit that this rule is about. If not, it is spared a pass over the design. */
    default boolean concerns(FeCapabilities fe) {
        return true;
    }

    /** Reports every such mistake in the design. */
    void check(Review review);

    /** The mistake that a link which is not yet in the design would be. Both of its ports exist. */
    default Optional<Problem> refusal(Review review, Edge imagined) {
        return Optional.empty();
    }
}

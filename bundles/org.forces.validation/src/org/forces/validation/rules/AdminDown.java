package org.forces.validation.rules;

import java.util.Optional;
import java.util.Set;
import org.forces.model.graph.Instance;
import org.forces.validation.Change;
import org.forces.validation.Problem;

/** {@code lfb.down}, a warning: a linked LFB passes nothing. RFC 6956 has AdminStatus default to Down. */
final class AdminDown implements Advice {
    private static final String COMPONENT = "AdminStatus";
    private static final Set<String> CLOSED = Set.of("Down", "Disabled");

    @Override
    public void check(Review review) {
        for (Instance lfb : review.graph.instances()) {
            Optional<String> status = lfb.text(COMPONENT).filter(CLOSED::contains);
            if (status.isPresent()
                    && isLinked(review, lfb)
                    && lfb.assignments().stream().allMatch(set -> set.error().isEmpty())) {
                review.report(Problem.error(
                                "lfb.down",
                                lfb,
                                lfb + " is linked, but its AdminStatus is " + status.get()
                                        + ", so it passes no packets; set it to Up")
                        .asWarning()
                        .at(lfb.originOf(COMPONENT))
                        .withFix("Set AdminStatus to Up", new Change.SetValue(lfb.name(), COMPONENT, "Up")));
            }
        }
    }

    private static boolean isLinked(Review review, Instance lfb) {
        return !review.graph.linksFrom(lfb.name()).isEmpty()
                || !review.graph.linksTo(lfb.name()).isEmpty();
    }
}

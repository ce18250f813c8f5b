package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.model.graph.SupportedLfb;
import org.forces.validation.Problem;

/** {@code fe.limit}: more instances of a class than its LFBOccurrenceLimit. */
final class OccurrenceLimit implements Rule {
    @Override
    public boolean concerns(FeCapabilities fe) {
        return fe.supportedLfbs().isPresent();
    }

    @Override
    public void check(Review review) {
        Map<SupportedLfb, List<Instance>> byRow = new IdentityHashMap<>();
        for (Instance lfb : review.graph.instances()) {
            review.limits
                    .supported(lfb)
                    .filter(row -> row.occurrenceLimit().isPresent())
                    .ifPresent(row ->
                            byRow.computeIfAbsent(row, _ -> new ArrayList<>()).add(lfb));
        }
        for (SupportedLfb row : review.fe.supportedLfbs().orElse(List.of())) {
            List<Instance> all = byRow.getOrDefault(row, List.of());
            long limit = row.occurrenceLimit().orElse(Long.MAX_VALUE);
            if (all.size() > limit) {
                Instance excess = all.get((int) limit);
                review.report(Problem.error(
                        "fe.limit",
                        excess,
                        "the design has " + all.size() + " of " + excess.className() + " (" + Words.list(all)
                                + "), but LFBOccurrenceLimit in " + Words.source(review, FeCapabilities.SUPPORTED_LFBS)
                                + " is " + limit + "; remove " + (all.size() - limit)));
            }
        }
    }
}

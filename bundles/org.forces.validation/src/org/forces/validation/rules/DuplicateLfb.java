package org.forces.validation.rules;

import java.util.List;
import org.forces.model.graph.Instance;
import org.forces.validation.Change;
import org.forces.validation.Problem;

/** {@code lfb.duplicate}: two LFBs share a name, or a class and an instance ID. */
final class DuplicateLfb implements Rule {
    @Override
    public void check(Review review) {
        List<Instance> all = review.graph.instances();
        for (int position = 0; position < all.size(); position++) {
            Instance lfb = all.get(position);
            Instance namesake = review.graph.instance(lfb.name()).orElseThrow();
            Instance twin =
                    review.graph.instance(lfb.classId(), lfb.instanceId()).orElseThrow();
            if (namesake != lfb) {
                String name = review.fresh.name(lfb.name());
                String where = namesake.origin().line() > 0
                        ? " on line " + namesake.origin().line()
                        : "";
                review.report(Problem.error(
                                "lfb.duplicate",
                                lfb,
                                "the name " + lfb + " is already taken by the " + namesake.className() + where
                                        + "; rename one of them")
                        .withFix("Rename the second one to " + name, new Change.Rename(position, name)));
            } else if (twin != lfb && lfb.lfbClass().isPresent()) {
                int id = review.fresh.instanceId(lfb.classId());
                review.report(Problem.error(
                                "lfb.duplicate",
                                lfb,
                                lfb + " and " + twin + " are both instance "
                                        + Integer.toUnsignedString(lfb.instanceId()) + " of " + lfb.className()
                                        + "; give one another instance ID")
                        .withFix("Make " + lfb + " instance " + id, new Change.SetInstance(lfb.name(), id)));
            }
        }
    }
}

package org.forces.validation.rules;

import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.validation.Problem;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Role;

/** {@code fe.class}: SupportedLFBs lacks a class, or that version of it. */
final class UnsupportedClass implements Rule {
    @Override
    public boolean concerns(FeCapabilities fe) {
        return fe.supportedLfbs().isPresent();
    }

    @Override
    public void check(Review review) {
        for (Instance lfb : review.graph.instances()) {
            if (review.limits.isUnsupported(lfb) && !isExempt(review, lfb)) {
                String lack = review.fe
                        .supported(lfb.classId())
                        .map(row -> " lists only version " + row.version())
                        .orElse(" does not list that class");
                review.report(Problem.error(
                        "fe.class",
                        lfb,
                        lfb + " is of class " + lfb.lfbClass().orElseThrow() + ", but "
                                + Words.source(review, FeCapabilities.SUPPORTED_LFBS) + lack
                                + "; " + NeedsPlugin.advice(review, lfb).orElse("use another class or another FE")));
            }
        }
    }

    /** Every FE has the two core LFBs, and one that runs nothing in parallel has been told so once. */
    private static boolean isExempt(Review review, Instance lfb) {
        Role role = Classes.role(lfb.lfbClass().orElseThrow());
        return lfb.isA(FeCapabilities.FE_OBJECT)
                || lfb.isA("FEPO")
                || (role == Role.SPLITTER || role == Role.MERGER)
                        && review.fe.parallelLfbs().isEmpty()
                        && !review.sections.all().isEmpty();
    }
}

package org.forces.validation.rules;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.validation.JavaFe;
import org.forces.validation.Problem;

/**
 * {@code fe.plugin}, a warning: the Java FE has no code of its own for a class. Whether the FE to come has the plug-in
 * is not known here. Where SupportedLFBs is known, {@link UnsupportedClass} decides.
 */
final class NeedsPlugin implements Rule {
    @Override
    public boolean concerns(FeCapabilities fe) {
        return fe.javaFe() && fe.supportedLfbs().isEmpty();
    }

    @Override
    public void check(Review review) {
        Set<LfbClass> seen = new HashSet<>();
        for (Instance lfb : review.graph.instances()) {
            LfbClass type = lfb.lfbClass().orElse(null);
            if (type == null || !seen.add(type) || JavaFe.CORE_CLASSES.contains(type.name())) {
                continue;
            }
            Optional<LfbClass> builtIn = Catalog.builtIn().lfbClass(type.id());
            if (builtIn.isEmpty()) {
                review.report(Problem.error(
                                "fe.plugin",
                                lfb,
                                lfb + " is of class " + type + ", which the Java FE runs only once it has loaded a"
                                        + " plug-in for it; to check against such an FE, name its profile")
                        .asWarning());
            } else if (!builtIn.get().version().equals(type.version())) {
                review.report(Problem.error(
                        "fe.class",
                        lfb,
                        lfb + " is of class " + type + ", but the Java FE runs only " + builtIn.get()
                                + "; give the LFB version=\"" + builtIn.get().version() + "\""));
            }
        }
    }

    /** The end of a message about a class that an FE does not list; empty unless a plug-in would mend that. */
    static Optional<String> advice(Review review, Instance lfb) {
        return review.fe.javaFe()
                        && review.fe.supported(lfb.classId()).isEmpty()
                        && Catalog.builtIn().lfbClass(lfb.classId()).isEmpty()
                ? Optional.of("the class needs a plug-in, which the FE must load first")
                : Optional.empty();
    }
}

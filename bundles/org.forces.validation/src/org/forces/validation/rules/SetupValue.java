package org.forces.validation.rules;

import java.util.Map;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Component;
import org.forces.validation.JavaFe;
import org.forces.validation.Problem;

/** {@code fe.setup}, a warning: whether the Java FE takes a value depends on what a design cannot know. */
final class SetupValue implements Advice {
    private static final String KNOWN_CE = "the FE refuses a CE that neither its options nor SM.CEs name";
    private static final Map<String, String> CONDITIONS = Map.of(
            "FEObject.FEID", "the FE refuses any ID but the one that it was started with",
            "FEObject.LFBSelectors", "the FE refuses a list that disagrees with the design's own LFBs",
            "FEObject.LFBTopology", "this replaces or contradicts the design's own links",
            "FEPO.CEID", KNOWN_CE,
            "FEPO.BackupCEs", KNOWN_CE,
            "SM.CEs", "this replaces the CEs that the FE has, and it refuses those that its options do not allow",
            "SM.LFBLoad", "the FE refuses a class that is not in its --plugins folder");

    @Override
    public boolean concerns(FeCapabilities fe) {
        return fe.javaFe();
    }

    @Override
    public void check(Review review) {
        for (Instance lfb : review.graph.instances()) {
            if (JavaFe.CORE_CLASSES.contains(lfb.className())) {
                for (Component component : lfb.values().type().fields()) {
                    String condition = CONDITIONS.get(lfb.className() + "." + component.name());
                    if (condition != null && lfb.values().find(component.id()).isPresent()) {
                        review.report(Problem.error(
                                        "fe.setup",
                                        lfb,
                                        lfb + "." + component.name() + " belongs to the FE's own set-up, and "
                                                + condition + "; leave it out of the design")
                                .asWarning()
                                .at(lfb.originOf(component.name())));
                    }
                }
            }
        }
    }
}

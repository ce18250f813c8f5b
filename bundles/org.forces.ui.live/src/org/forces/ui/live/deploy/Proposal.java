package org.forces.ui.live.deploy;

import java.io.IOException;
import java.util.List;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Plan;
import org.forces.ui.live.fleet.Fe;
import org.forces.validation.Problem;

/** A change of FEs that is previewed before it is made. */
interface Proposal {
    /** For the dialog's title and its button. */
    String verb();

    String heading();

    /** The names of the designs that an FE can be given. UI thread. */
    default List<String> designs() {
        return List.of();
    }

    /** One of {@link #designs}. UI thread. */
    default String designOf(Fe fe) {
        return "";
    }

    /** Gives an FE the design at this place in {@link #designs}. UI thread. */
    default void choose(Fe fe, int design) {}

    /** One plan for each FE. On a worker thread. */
    List<Plan> plan(List<Fe> fes, Progress progress) throws IOException;

    /** On a worker thread. */
    void apply(List<Fe> fes, List<Plan> plans, Progress progress) throws IOException;

    /** The errors that stand in its way; none once they are gone. UI thread. */
    default void refused(List<Problem> errors) {}

    /** UI thread. */
    default void applied(List<Fe> fes) {
        fes.forEach(Fe::refresh);
    }
}

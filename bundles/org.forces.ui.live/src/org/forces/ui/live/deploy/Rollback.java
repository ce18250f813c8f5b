package org.forces.ui.live.deploy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.forces.ce.Association;
import org.forces.ce.Progress;
import org.forces.ce.deploy.History;
import org.forces.ce.deploy.Plan;
import org.forces.ui.live.fleet.Fe;

/** Returns FEs to what they held before their latest deploy. The design in the editor stays as it is. */
public final class Rollback implements Proposal {
    private Rollback() {}

    /** UI thread. */
    public static void start(List<Fe> ticked) {
        new PreviewDialog(new Rollback(), ticked).open();
    }

    @Override
    public String verb() {
        return "Roll Back";
    }

    @Override
    public String heading() {
        return "Undo the latest deploy";
    }

    @Override
    public List<Plan> plan(List<Fe> fes, Progress progress) throws IOException {
        List<Association> associations = new ArrayList<>();
        for (Fe fe : fes) {
            associations.add(fe.association());
        }
        return history(fes).planRollback(associations, progress);
    }

    @Override
    public void apply(List<Fe> fes, List<Plan> plans, Progress progress) throws IOException {
        history(fes).rollback(plans, progress);
    }

    private static History history(List<Fe> fes) throws IOException {
        return Histories.latest(fes.getFirst());
    }
}

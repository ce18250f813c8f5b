package org.forces.ui.live.deploy;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Plan;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.live.fleet.Blueprints;
import org.forces.ui.live.fleet.Fe;
import org.forces.validation.Problem;

/** Deploys an open design, as it stands in the editor, to the FEs that the user ticks. */
public final class Deploy implements Proposal {
    private final DesignDocument document;
    private final Blueprint blueprint;

    private Deploy(DesignDocument document, Blueprint blueprint) {
        this.document = document;
        this.blueprint = blueprint;
    }

    /** UI thread. */
    public static void start(DesignDocument document, List<Fe> ticked) {
        Blueprints.whenReady(
                document, "Deploy", blueprint -> new PreviewDialog(new Deploy(document, blueprint), ticked).open());
    }

    @Override
    public String verb() {
        return "Deploy";
    }

    @Override
    public String heading() {
        return "Deploy " + document.file().getName();
    }

    @Override
    public List<Plan> plan(List<Fe> fes, Progress progress) throws CeException {
        Map<Association, Blueprint> designs = new LinkedHashMap<>();
        for (Fe fe : fes) {
            designs.put(fe.association(), blueprint);
        }
        return Deployer.plan(designs, progress);
    }

    @Override
    public void apply(List<Fe> fes, List<Plan> plans, Progress progress) throws IOException {
        Histories.deploy(fes, plans, progress);
    }

    @Override
    public void refused(List<Problem> errors) {
        Refusals.show(document, errors);
    }

    @Override
    public void applied(List<Fe> fes) {
        fes.reversed().forEach(fe -> fe.showOn(document));
    }
}

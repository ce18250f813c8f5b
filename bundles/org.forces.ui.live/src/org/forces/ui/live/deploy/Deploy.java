package org.forces.ui.live.deploy;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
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

/** Deploys open designs, as they stand in their editors: the one in front, unless the user gives an FE another. */
public final class Deploy implements Proposal {
    private final DesignDocument front;
    /** The one in front comes first. */
    private final Map<DesignDocument, Blueprint> blueprints = new LinkedHashMap<>();

    private final Map<Fe, DesignDocument> chosen = new ConcurrentHashMap<>();

    private Deploy(DesignDocument front, Blueprint blueprint) {
        this.front = front;
        blueprints.put(front, blueprint);
        DesignDocument.all().stream()
                .sorted(Comparator.comparing(Deploy::name))
                .forEach(other -> Blueprints.of(other).ifPresent(ready -> blueprints.putIfAbsent(other, ready)));
    }

    /** UI thread. */
    public static void start(DesignDocument document, List<Fe> ticked) {
        Blueprints.whenReady(
                document, "Deploy", blueprint -> new PreviewDialog(new Deploy(document, blueprint), ticked).open());
    }

    private static String name(DesignDocument document) {
        return document.file().getFullPath().makeRelative().toString();
    }

    private DesignDocument documentOf(Fe fe) {
        return chosen.getOrDefault(fe, front);
    }

    @Override
    public List<String> designs() {
        return blueprints.keySet().stream().map(Deploy::name).toList();
    }

    @Override
    public String designOf(Fe fe) {
        return name(documentOf(fe));
    }

    @Override
    public void choose(Fe fe, int design) {
        chosen.put(fe, List.copyOf(blueprints.keySet()).get(design));
    }

    @Override
    public String verb() {
        return "Deploy";
    }

    @Override
    public String heading() {
        return "Deploy "
                + (chosen.values().stream().allMatch(front::equals)
                        ? front.file().getName()
                        : "a design for each FE");
    }

    @Override
    public List<Plan> plan(List<Fe> fes, Progress progress) throws CeException {
        Map<Association, Blueprint> designs = new LinkedHashMap<>();
        for (Fe fe : fes) {
            designs.put(fe.association(), Objects.requireNonNull(blueprints.get(documentOf(fe))));
        }
        return Deployer.plan(designs, progress);
    }

    @Override
    public void apply(List<Fe> fes, List<Plan> plans, Progress progress) throws IOException {
        Histories.deploy(fes, plans, progress);
    }

    @Override
    public void refused(List<Problem> errors) {
        // Two designs may have LFBs of one name, so an error goes only to the design whose files it lies in.
        Stream.concat(Stream.of(front), chosen.values().stream())
                .distinct()
                .forEach(document -> Refusals.show(
                        document,
                        errors.stream()
                                .filter(error -> concerns(error, document))
                                .toList()));
    }

    private boolean concerns(Problem error, DesignDocument document) {
        return chosen.isEmpty()
                || Stream.concat(
                                Stream.of(document.path()),
                                Objects.requireNonNull(blueprints.get(document)).design().files().stream())
                        .anyMatch(file -> file.toString().equals(error.file()));
    }

    @Override
    public void applied(List<Fe> fes) {
        fes.reversed().forEach(fe -> fe.showOn(documentOf(fe)));
    }
}

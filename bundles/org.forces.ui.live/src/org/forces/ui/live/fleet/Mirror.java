package org.forces.ui.live.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.CeException;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Change;
import org.forces.ce.deploy.Plan;
import org.forces.tml.Connection;
import org.forces.tml.Stack;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.overlay.Drift;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.Overlay;

/** Shows one FE on one design's diagram: its traffic, and where the two differ. UI thread. */
final class Mirror {
    private static final Map<DesignDocument, Mirror> OPEN = new HashMap<>();
    private static final long QUIET_MILLIS = 150;
    /** How soon a change that the Studio did not make is noticed, unless the FE's tables take long to read. */
    private static final long RECHECK_MILLIS = 5000;

    private final Fe fe;
    private final DesignDocument document;
    private final Overlay overlay;
    private final Consumer<DesignDocument.Event> listener = this::documentChanged;
    private final Job comparing = Background.quiet("Comparing a design with its FE", this::findDrift);
    /** Replaced by a new one whenever the design or the FE changes, which makes results under way stale. */
    private volatile @Nullable Supplier<Blueprint> wanted;

    private Mirror(Fe fe, DesignDocument document) {
        this.fe = fe;
        this.document = document;
        overlay = document.overlay();
    }

    static void open(Fe fe, DesignDocument document) {
        if (of(document).filter(mirror -> mirror.fe == fe).isEmpty()) {
            of(document).ifPresent(Mirror::close);
            of(fe).ifPresent(Mirror::close);
            Mirror mirror = new Mirror(fe, document);
            OPEN.put(document, mirror);
            document.addListener(mirror.listener);
            document.overlay().setStatus("Comparing with " + fe + "...");
        }
    }

    static Optional<Mirror> of(DesignDocument document) {
        return Optional.ofNullable(OPEN.get(document));
    }

    static Optional<Mirror> of(Fe fe) {
        return OPEN.values().stream().filter(mirror -> mirror.fe == fe).findFirst();
    }

    void close() {
        OPEN.remove(document);
        document.removeListener(listener);
        wanted = null;
        overlay.clear("");
    }

    void show(Poller.Reading reading) {
        overlay.setTraffic(reading.links(), reading.drops());
        overlay.setCauses(reading.causes());
    }

    void showAbsent() {
        wanted = null;
        overlay.clear(fe + " " + fe.state());
    }

    void compare() {
        wanted = Blueprints.of(document)
                .filter(_ -> fe.isAssociated())
                .<Supplier<Blueprint>>map(design -> () -> design)
                .orElse(null);
        comparing.wakeUp(QUIET_MILLIS);
        comparing.schedule(QUIET_MILLIS);
    }

    private void documentChanged(DesignDocument.Event event) {
        switch (event) {
            case CHECKED -> compare();
            case MOVED -> fe.showOn(document);
            case CLOSED -> close();
            default -> {}
        }
    }

    /** On a worker thread. */
    private void findDrift() {
        Supplier<Blueprint> asked = wanted;
        if (asked == null) {
            return;
        }
        long start = System.nanoTime();
        try {
            Plan plan = Plan.of(fe.association(), asked.get(), Progress.NONE);
            Ui.later(() -> {
                if (asked == wanted) {
                    showDrift(plan);
                }
            });
        } catch (CeException e) {
            // A lost FE is reported by its association; one that is only busy is asked again.
        }
        if (asked == wanted) {
            comparing.schedule(Math.max(RECHECK_MILLIS, 20 * (System.nanoTime() - start) / 1_000_000));
        }
    }

    private void showDrift(Plan plan) {
        Map<String, List<String>> lfbs = new HashMap<>();
        Set<Output> links = new HashSet<>();
        List<String> onlyOnFe = new ArrayList<>();
        List<Change> changes = plan.changes().stream()
                .filter(change -> change.kind() != Change.Kind.LAYOUT)
                .toList();
        for (Change change : changes) {
            switch (change.kind()) {
                case ADD_LFB, VALUE ->
                    change.lfb()
                            .ifPresent(name -> lfbs.computeIfAbsent(name, _ -> new ArrayList<>())
                                    .add(change.text()));
                case ADD_LINK ->
                    change.link()
                            .ifPresent(
                                    link -> links.add(Output.of(plan.blueprint().graph(), link.from())));
                default -> onlyOnFe.add(change.text());
            }
        }
        overlay.setDrift(new Drift(lfbs, links, onlyOnFe));
        if (!plan.errors().isEmpty()) {
            overlay.setStatus(fe + " cannot run the design as it is now");
        } else if (changes.isEmpty()) {
            overlay.setStatus("Running on " + fe
                    + fe.connection()
                            .map(Connection::stack)
                            .filter(Stack.TCP::equals)
                            .map(stack -> ", by " + stack.description())
                            .orElse(""));
        } else {
            overlay.setStatus(
                    "Differs from " + fe + " in " + (changes.size() == 1 ? "1 place" : changes.size() + " places"));
        }
    }
}

package org.forces.ui.live.deploy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Change;
import org.forces.ce.deploy.DeployException;
import org.forces.ce.deploy.Holding;
import org.forces.ce.deploy.Plan;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.widgets.StudioDialog;
import org.forces.validation.Problem;

/** Shows what a deploy or rollback would change on each FE, then does it, with progress and cancel. */
final class PreviewDialog extends StudioDialog {
    private final Proposal proposal;
    private final List<Fe> ticked;
    private final Meter meter = new Meter();
    private Consumer<Map<Fe, Plan>> preview = _ -> {};
    private Consumer<Map<Integer, Holding>> holdings = _ -> {};
    private Consumer<Boolean> lock = _ -> {};
    private List<Plan> plans = List.of();
    private boolean applying;

    PreviewDialog(Proposal proposal, List<Fe> ticked) {
        super(proposal.verb(), proposal.verb());
        this.proposal = proposal;
        this.ticked = new ArrayList<>(ticked);
    }

    @Override
    protected void fill(Composite area) {
        setTitle(Ui.literal(proposal.heading()));
        PlanTree tree = new PlanTree(area, proposal, Fleet.get().associated(), ticked, this::plan);
        preview = tree::show;
        holdings = tree::showHoldings;
        lock = tree::lock;
        meter.create(area);
        Ui.later(area, this::plan);
    }

    private void plan() {
        List<Fe> fes = List.copyOf(ticked);
        Progress progress = meter.begin();
        setTitle(Ui.literal(proposal.heading()));
        setOkEnabled(false);
        preview.accept(Map.of());
        say(fes.isEmpty() ? "Tick the FEs to change." : "Reading " + names(fes) + "...");
        if (fes.isEmpty()) {
            meter.end();
            return;
        }
        Background.run(
                "Planning",
                _ -> proposal.plan(fes, progress),
                found -> unlessStale(progress, () -> planned(fes, found)),
                failure -> unlessStale(progress, () -> fail(failure)));
    }

    private void unlessStale(Progress progress, Runnable task) {
        if (!progress.cancelled()) {
            whileOpen(() -> {
                meter.end();
                task.run();
            });
        }
    }

    private void planned(List<Fe> fes, List<Plan> found) {
        plans = found;
        preview.accept(IntStream.range(0, fes.size()).boxed().collect(Collectors.toMap(fes::get, found::get)));
        List<Problem> errors =
                found.stream().flatMap(plan -> plan.errors().stream()).toList();
        proposal.refused(errors);
        long operations = found.stream().mapToLong(Plan::operations).sum();
        if (!errors.isEmpty()) {
            complain(errors.getFirst().message());
        } else if (found.stream().allMatch(Plan::isEmpty)) {
            say("There is nothing to change on " + names(fes) + ".");
        } else {
            say(String.format(
                    "%,d %s, in one transaction%s.",
                    operations,
                    operations == 1 ? "operation" : "operations",
                    fes.size() > 1 ? ": all " + fes.size() + " FEs commit, or none does" : ""));
        }
        setOkEnabled(errors.isEmpty());
    }

    @Override
    protected void okPressed() {
        List<Fe> fes = List.copyOf(ticked);
        List<List<Change>> previewed = plans.stream().map(Plan::changes).toList();
        Progress progress = meter.begin();
        setApplying(true);
        Background.run(
                proposal.heading(),
                _ -> {
                    // The dialog may have stood open for long, and a plan holds only for the FE as it was read.
                    List<Plan> fresh = proposal.plan(fes, progress);
                    if (!fresh.stream().map(Plan::changes).toList().equals(previewed)) {
                        return Optional.of(fresh);
                    }
                    proposal.apply(fes, fresh, progress);
                    return Optional.<List<Plan>>empty();
                },
                changed -> {
                    setApplying(false);
                    changed.ifPresentOrElse(
                            fresh -> {
                                planned(fes, fresh);
                                complain(
                                        "An FE has changed since the preview, so nothing was sent. This is the new difference.");
                            },
                            () -> {
                                proposal.applied(fes);
                                close();
                            });
                },
                failure -> {
                    setApplying(false);
                    proposal.refused(failure instanceof DeployException refusal ? refusal.problems() : List.of());
                    if (failure instanceof DeployException refusal) {
                        holdings.accept(refusal.holdings());
                    }
                    fes.forEach(Fe::refresh);
                    fail(failure);
                });
    }

    private void setApplying(boolean now) {
        applying = now;
        lock.accept(now);
        setOkEnabled(!now);
        if (!now) {
            meter.end();
        }
    }

    /** While the change is under way this only asks it to stop: the dialog stays, to say what each FE then holds. */
    @Override
    public boolean close() {
        meter.cancel();
        return !applying && super.close();
    }

    private static String names(List<Fe> fes) {
        return fes.size() > 3
                ? fes.size() + " FEs"
                : fes.stream().map(Fe::toString).collect(Collectors.joining(", "));
    }
}

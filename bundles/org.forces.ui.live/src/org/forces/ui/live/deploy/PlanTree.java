package org.forces.ui.live.deploy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.forces.ce.deploy.Change;
import org.forces.ce.deploy.Holding;
import org.forces.ce.deploy.Plan;
import org.forces.ui.Icons;
import org.forces.ui.live.fleet.Fe;

/** The FEs to tick, and beside them the problems and changes of each. */
final class PlanTree {
    private static final int MOST_LINES = 300;

    private final Table fes;
    private final Tree lines;
    private final Proposal proposal;
    private final Optional<DesignChoice> choice;

    /** Keeps {@code ticked} as the user ticks. */
    PlanTree(Composite parent, Proposal proposal, List<Fe> all, List<Fe> ticked, Runnable changed) {
        this.proposal = proposal;
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 240).applyTo(sash);
        fes = new Table(sash, SWT.CHECK);
        lines = new Tree(sash, SWT.NONE);
        sash.setWeights(1, 4);
        for (Fe fe : all) {
            TableItem item = new TableItem(fes, SWT.NONE);
            item.setText(fe.toString());
            item.setImage(Icons.FE.image());
            item.setChecked(ticked.contains(fe));
        }
        fes.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                ticked.clear();
                IntStream.range(0, all.size())
                        .filter(i -> fes.getItem(i).getChecked())
                        .mapToObj(all::get)
                        .forEach(ticked::add);
                changed.run();
            }
        });
        choice = all.size() > 1 && proposal.designs().size() > 1
                ? Optional.of(new DesignChoice(parent, proposal, fes, all, changed))
                : Optional.empty();
    }

    void lock(boolean locked) {
        fes.setEnabled(!locked);
        choice.ifPresent(each -> each.lock(locked));
    }

    void show(Map<Fe, Plan> plans) {
        lines.removeAll();
        plans.keySet().stream().sorted(Comparator.comparingInt(Fe::id)).forEach(fe -> {
            Plan plan = Objects.requireNonNull(plans.get(fe));
            TreeItem head = new TreeItem(lines, SWT.NONE);
            head.setData(fe);
            head.setImage(Icons.FE.image());
            head.setText(fe
                    + (choice.isPresent() ? "  ·  " + proposal.designOf(fe) : "")
                    + (plan.changes().isEmpty() && plan.errors().isEmpty() ? ": no change" : ""));
            ISharedImages shared = PlatformUI.getWorkbench().getSharedImages();
            plan.problems().stream()
                    .limit(MOST_LINES)
                    .forEach(problem -> line(
                            head,
                            problem.message(),
                            shared.getImage(
                                    problem.isError()
                                            ? ISharedImages.IMG_OBJS_ERROR_TSK
                                            : ISharedImages.IMG_OBJS_WARN_TSK)));
            List<Change> changes = plan.changes().stream()
                    .filter(change -> change.kind() != Change.Kind.LAYOUT)
                    .toList();
            changes.stream()
                    .limit(MOST_LINES)
                    .forEach(change ->
                            line(head, change.text(), icon(change.kind()).image()));
            if (changes.size() > MOST_LINES) {
                line(head, String.format("and %,d more", changes.size() - MOST_LINES), Icons.PROPERTIES.image());
            }
            if (changes.size() < plan.changes().size()) {
                line(
                        head,
                        "names and positions on the diagram, which mean nothing to packets",
                        icon(Change.Kind.LAYOUT).image());
            }
            head.setExpanded(plans.size() < 10 || !plan.errors().isEmpty());
        });
    }

    /** Says at each FE what it holds after a deploy that failed. */
    void showHoldings(Map<Integer, Holding> byId) {
        for (TreeItem head : lines.getItems()) {
            Fe fe = (Fe) head.getData();
            Optional.ofNullable(byId.get(fe.id())).ifPresent(holding -> head.setText(fe + " holds " + holding.words()));
        }
    }

    private static void line(TreeItem parent, String text, Image image) {
        TreeItem item = new TreeItem(parent, SWT.NONE);
        item.setText(text);
        item.setImage(image);
    }

    private static Icons icon(Change.Kind kind) {
        return switch (kind) {
            case ADD_LFB, ADD_LINK -> Icons.ADD;
            case REMOVE_LFB, REMOVE_LINK -> Icons.REMOVE;
            case VALUE -> Icons.PROPERTIES;
            case LAYOUT -> Icons.LFB;
        };
    }
}

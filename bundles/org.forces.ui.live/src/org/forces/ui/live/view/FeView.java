package org.forces.ui.live.view;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.live.fleet.LiveLfb;

/** Launched and remote FEs, with their LFBs. The Properties view shows the selected one's state or live values. */
public final class FeView extends ViewPart {
    public static final String ID = "org.forces.ui.live.fes";

    private Runnable focus = () -> {};

    /** The FEs that are selected in this view, or whose LFBs are. UI thread. */
    static List<Fe> selected() {
        return Ui.page().getSelection(ID) instanceof IStructuredSelection selection
                ? selection.stream()
                        .map(item -> item instanceof LiveLfb lfb ? lfb.fe() : (Fe) item)
                        .distinct()
                        .filter(Fleet.get().all()::contains)
                        .toList()
                : List.of();
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite pages = new Composite(parent, SWT.NONE);
        StackLayout stack = new StackLayout();
        pages.setLayout(stack);
        Control hint = hint(pages);
        TreeViewer viewer = new TreeViewer(pages, SWT.MULTI);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new FeTree());
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new FeTree()));
        viewer.setInput(Fleet.get());
        viewer.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Fe fe && fe.isAssociated()) {
                DesignDocument.all().stream()
                        .filter(document -> fe.design().equals(Optional.of(document.file())))
                        .forEach(fe::showOn);
            }
        });
        getSite().setSelectionProvider(viewer);
        MenuManager menu = new MenuManager();
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
        getSite().registerContextMenu(menu, viewer);
        focus = () -> stack.topControl.setFocus();

        Set<Fe> opened = new HashSet<>();
        Runnable update = () -> {
            List<Fe> fes = Fleet.get().all();
            viewer.refresh();
            opened.retainAll(fes.stream().filter(fe -> !fe.lfbs().isEmpty()).toList());
            if (fes.size() == 1 && !fes.getFirst().lfbs().isEmpty() && opened.add(fes.getFirst())) {
                viewer.expandAll();
            }
            setContentDescription(Fleet.get()
                    .listeningOn()
                    .map(address -> "Listening on " + address)
                    .orElse(""));
            stack.topControl = fes.isEmpty() ? hint : viewer.getControl();
            pages.layout();
        };
        Fleet.get().addListener(update);
        pages.addDisposeListener(_ -> Fleet.get().removeListener(update));
        update.run();
    }

    private static Control hint(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(page);
        Link text = new Link(page, SWT.WRAP);
        text.setText(
                "No FE is running.\n\nRun a design, <a href=\"launch\">launch a Java FE</a>, or <a href=\"listen\">listen for remote FEs</a>.");
        text.addListener(SWT.Selection, link -> FeCommands.perform(link.text));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(text);
        return page;
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}

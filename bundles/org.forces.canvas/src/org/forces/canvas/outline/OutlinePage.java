package org.forces.canvas.outline;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.forces.canvas.palette.Chips;
import org.forces.canvas.view.DiagramView;
import org.forces.model.design.Lfb;

/** An overview of the diagram above the list of its LFBs. The two selections follow each other. */
public final class OutlinePage extends Page implements IContentOutlinePage {
    private final DiagramView view;
    private final ISelectionProvider editorSelection;
    private @Nullable TableViewer list;
    private @Nullable Control control;
    private List<Row> rows = List.of();

    private record Row(Lfb lfb, String label, int family) {}

    public OutlinePage(DiagramView view, ISelectionProvider editorSelection) {
        this.view = view;
        this.editorSelection = editorSelection;
    }

    @Override
    public void createControl(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        new Overview(sash, view);
        TableViewer viewer = new TableViewer(sash, SWT.MULTI | SWT.VIRTUAL | SWT.V_SCROLL | SWT.NO_SCROLL);
        sash.setWeights(1, 2);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> ((Row) row).label(), row -> Chips.of(((Row) row).family())));
        viewer.getTable()
                .addListener(
                        SWT.Selection,
                        _ -> view.reveal(IntStream.of(viewer.getTable().getSelectionIndices())
                                .mapToObj(i -> rows.get(i).lfb())
                                .toList()));
        list = viewer;
        control = sash;
        sash.addDisposeListener(_ -> list = null);
        view.onContent(this::refresh);
        view.onSelection(this::followSelection);
        refresh();
    }

    /** Lists the diagram's present nodes. */
    private void refresh() {
        TableViewer viewer = list;
        if (viewer != null) {
            List<Row> now = view.diagram().nodes().stream()
                    .map(node -> new Row(
                            node.element(), node.face().title(), node.face().family()))
                    .toList();
            if (!now.equals(rows)) {
                rows = now;
                viewer.setInput(now);
                followSelection();
            }
        }
    }

    private void followSelection() {
        TableViewer viewer = list;
        if (viewer != null && !viewer.getTable().isFocusControl()) {
            Set<Lfb> selected = Set.copyOf(view.selection().lfbs());
            viewer.getTable()
                    .setSelection(IntStream.range(0, rows.size())
                            .filter(i -> selected.contains(rows.get(i).lfb()))
                            .toArray());
        }
    }

    @Override
    public @Nullable Control getControl() {
        return control;
    }

    @Override
    public void setFocus() {
        if (list != null) {
            list.getControl().setFocus();
        }
    }

    @Override
    public ISelection getSelection() {
        return editorSelection.getSelection();
    }

    @Override
    public void setSelection(ISelection selection) {
        editorSelection.setSelection(selection);
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        editorSelection.addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        editorSelection.removeSelectionChangedListener(listener);
    }
}

package org.forces.ui.forms;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.forces.ui.widgets.Labels;
import org.forces.validation.Problem;

/** The document's problems, below the form while there are any. Choosing one leads to what it is about. */
final class ProblemList {
    private static final int MOST_VISIBLE_ROWS = 4;

    private final Table table;
    private List<FormDocument.Marked> shown = List.of();

    ProblemList(Composite parent, FormDocument document, Consumer<EObject> reveal) {
        table = new Table(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 20).applyTo(table);
        table.setSize(100, 20);
        Labels.show(table, false);
        table.addListener(
                SWT.Selection,
                event -> reveal.accept(
                        shown.get(table.indexOf((TableItem) event.item)).object()));
        document.onChange(() -> show(document));
    }

    private void show(FormDocument document) {
        if (shown.equals(document.problems())) {
            return;
        }
        shown = document.problems();
        table.removeAll();
        for (FormDocument.Marked marked : shown) {
            Problem problem = marked.problem();
            boolean elsewhere = !problem.file().isEmpty()
                    && !problem.file().equals(document.file().toString());
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText((elsewhere ? problem.origin() + ": " : "") + problem.message());
            item.setImage(PlatformUI.getWorkbench()
                    .getSharedImages()
                    .getImage(problem.isError() ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK));
        }
        ((GridData) table.getLayoutData()).heightHint =
                Math.min(shown.size(), MOST_VISIBLE_ROWS) * table.getItemHeight();
        Labels.show(table, !shown.isEmpty());
        table.getParent().layout();
    }
}

package org.forces.ui.forms;

import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.forces.model.design.Datapath;
import org.forces.ui.Icons;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.project.Workspace;

/** A menu of the designs near a library or profile. Choosing one opens it and makes it name the file. */
final class UseInDesign {
    private UseInDesign() {}

    /** {@code use} changes a design, given the path by which that design names the file. */
    static void offer(Control anchor, IFile file, BiConsumer<Datapath, String> use) {
        Menu menu = new Menu(anchor);
        for (IFile design : designsNear(file)) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(Ui.literal(design.getFullPath().makeRelative().toString()));
            item.setImage(Icons.DESIGN.image());
            item.addListener(SWT.Selection, _ -> apply(design, file, use));
        }
        if (menu.getItemCount() == 0) {
            MenuItem none = new MenuItem(menu, SWT.PUSH);
            none.setText("Open a design first");
            none.setEnabled(false);
        }
        menu.addListener(SWT.Hide, _ -> Ui.later(menu, menu::dispose));
        menu.setLocation(anchor.toDisplay(0, anchor.getSize().y));
        menu.setVisible(true);
    }

    private static Set<IFile> designsNear(IFile file) {
        Set<IFile> designs = new TreeSet<>(
                Comparator.comparing(design -> design.getFullPath().toString()));
        DesignDocument.all().forEach(open -> designs.add(open.file()));
        try {
            file.getProject().accept(resource -> {
                if (resource instanceof IFile each && "datapath".equals(each.getFileExtension())) {
                    designs.add(each);
                }
                return true;
            });
        } catch (CoreException e) {
            Ui.refuse("Use in Design", Ui.reason(e));
        }
        return designs;
    }

    private static void apply(IFile design, IFile file, BiConsumer<Datapath, String> use) {
        try {
            Workspace.open(design);
            DesignDocument document = DesignDocument.acquire(design);
            document.edit(
                    "Use " + file.getName(),
                    () -> use.accept(document.datapath(), Workspace.relative(document.path(), Workspace.path(file))));
            document.release();
        } catch (CoreException e) {
            Ui.refuse("Use in Design", Ui.reason(e));
        }
    }
}

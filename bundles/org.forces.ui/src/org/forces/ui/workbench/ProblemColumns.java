package org.forces.ui.workbench;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;

/** Gives the Problems view's width to its messages, which say how to mend things. */
final class ProblemColumns {
    private static final int FILE_WIDTH = 130;

    private ProblemColumns() {}

    static void fit(Composite window) {
        for (Control child : window.getChildren()) {
            if (child instanceof Tree tree
                    && tree.getColumnCount() > 2
                    && tree.getColumn(0).getText().equals("Description")) {
                tree.getColumn(0).setWidth(Math.max(tree.getColumn(0).getWidth(), tree.getSize().x - FILE_WIDTH));
                tree.getColumn(1).setWidth(FILE_WIDTH);
            } else if (child instanceof Composite composite) {
                fit(composite);
            }
        }
    }
}

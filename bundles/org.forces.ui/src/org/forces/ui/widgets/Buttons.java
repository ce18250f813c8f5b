package org.forces.ui.widgets;

import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.forces.ui.Icons;

/** Buttons and actions that run one piece of code. */
public final class Buttons {
    private Buttons() {}

    public static Button push(Composite parent, String text, Icons icon, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setImage(icon.image());
        button.addListener(SWT.Selection, _ -> action.run());
        return button;
    }

    public static ToolItem tool(ToolBar bar, Icons icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon.image());
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, _ -> action.run());
        return item;
    }

    /** For a view's tool bar or a menu. */
    public static Action action(String text, Icons icon, Runnable task) {
        Action action = action(text, task);
        action.setImageDescriptor(icon.descriptor());
        return action;
    }

    public static Action action(String text, Runnable task) {
        return new Action(text) {
            @Override
            public void run() {
                task.run();
            }
        };
    }
}

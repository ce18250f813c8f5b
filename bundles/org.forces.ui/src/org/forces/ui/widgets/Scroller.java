package org.forces.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.forces.ui.Ui;

/** A page that scrolls up and down only, and wraps its contents to its width. */
public final class Scroller {
    private final ScrolledComposite scrolled;
    private final Composite body;

    public Scroller(Composite parent) {
        scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        // Only for the keyboard: following every change of focus would scroll a page as it opens.
        Listener follow = _ -> Ui.later(scrolled, this::showFocus);
        parent.getDisplay().addFilter(SWT.Traverse, follow);
        scrolled.addDisposeListener(_ -> parent.getDisplay().removeFilter(SWT.Traverse, follow));
        body = new Composite(scrolled, SWT.NONE);

        scrolled.setContent(body);
        scrolled.addListener(SWT.Resize, _ -> reflow());
    }

    public Composite control() {
        return scrolled;
    }

    public Composite body() {
        return body;
    }

    /** To be called when the contents have changed. */
    public void reflow() {
        scrolled.setMinHeight(body.computeSize(Math.max(scrolled.getClientArea().width, 100), SWT.DEFAULT, true).y);
        body.layout(true, true);
    }

    private void showFocus() {
        Control focus = scrolled.getDisplay().getFocusControl();
        for (Control ancestor = focus; ancestor != null; ancestor = ancestor.getParent()) {
            if (ancestor.getParent() == body) {
                scrolled.showControl(focus);
            }
        }
    }
}

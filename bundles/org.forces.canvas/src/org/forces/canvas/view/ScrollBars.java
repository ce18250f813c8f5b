package org.forces.canvas.view;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.forces.edit.geometry.Box;

/** The canvas's scroll bars, in the diagram's units. They span the design and whatever else is in sight. */
final class ScrollBars {
    private static final int MARGIN_PIXELS = 20;
    private static final int STEPS_PER_PAGE = 16;

    private final ScrollBar across;
    private final ScrollBar down;
    private final Viewport viewport;
    private final Supplier<Box> content;
    private Box span = Box.EMPTY;
    private boolean scrolling;

    ScrollBars(Canvas canvas, Viewport viewport, Supplier<Box> content) {
        this.viewport = viewport;
        this.content = content;
        across = canvas.getHorizontalBar();
        down = canvas.getVerticalBar();
        across.addListener(SWT.Selection, _ -> scroll(viewport.visible().x() - span.x() - across.getSelection(), 0));
        down.addListener(SWT.Selection, _ -> scroll(0, viewport.visible().y() - span.y() - down.getSelection()));
    }

    /** Follows the viewport and the design, but never changes the span under a thumb that is being dragged. */
    void update() {
        if (scrolling) {
            return;
        }
        Box sight = viewport.visible();
        Box design = content.get();
        span = design.grown((int) (MARGIN_PIXELS / viewport.zoom())).union(sight);
        set(across, sight.x() - span.x(), sight.width(), span.width());
        set(down, sight.y() - span.y(), sight.height(), span.height());
        Box needed = design.equals(Box.EMPTY) ? sight : design.union(sight);
        show(across, needed.width() > sight.width());
        show(down, needed.height() > sight.height());
    }

    private void scroll(int dx, int dy) {
        scrolling = true;
        try {
            viewport.pan((int) Math.round(dx * viewport.zoom()), (int) Math.round(dy * viewport.zoom()));
        } finally {
            scrolling = false;
        }
    }

    private static void set(ScrollBar bar, int start, int seen, int whole) {
        int page = Math.max(1, seen);
        bar.setValues(start, 0, whole, page, Math.ceilDiv(page, STEPS_PER_PAGE), page);
    }

    private static void show(ScrollBar bar, boolean wanted) {
        if (bar.getVisible() != wanted) {
            bar.setVisible(wanted);
        }
    }
}

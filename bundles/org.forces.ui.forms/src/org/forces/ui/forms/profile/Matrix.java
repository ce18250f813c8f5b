package org.forces.ui.forms.profile;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.forces.ui.widgets.Labels;

/** Draws a {@link Grid}. A click, or Space on the cell that the arrow keys have reached, toggles a cell. */
public final class Matrix extends Canvas {
    private static final int MARGIN = 10;
    private static final int SLANT_DEGREES = 50;
    private static final Color ALLOWED = new Color(45, 164, 78);
    private static final Color ONE_SIDED = new Color(224, 138, 0);
    private static final Color CURSOR = new Color(47, 125, 225);

    private final BiConsumer<Integer, Integer> toggle;
    private final Consumer<String> explain;
    private Optional<Grid> grid = Optional.empty();
    private int step;
    private int left;
    private int top;
    private int row = -1;
    private int column;

    Matrix(ScrolledComposite parent, BiConsumer<Integer, Integer> toggle, Consumer<String> explain) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.toggle = toggle;
        this.explain = explain;
        parent.setContent(this);
        parent.setExpandHorizontal(true);
        parent.setExpandVertical(true);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseEnter, this::point);
        addListener(SWT.MouseMove, this::point);
        addListener(SWT.MouseDown, event -> {
            if (event.button == 1 && point(event)) {
                setFocus();
                toggle.accept(row, column);
            }
        });
        addListener(SWT.KeyDown, this::press);
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = sentence()));
    }

    /** The middle of the cell of two classes, on the display. */
    public Point cellOf(String rowClass, String columnClass) {
        List<String> names = grid.orElseThrow().names();
        Rectangle cell = bounds(names.indexOf(rowClass), names.indexOf(columnClass) + 1);
        return toDisplay(cell.x + step / 2, cell.y + step / 2);
    }

    void show(Grid shown) {
        grid = Optional.of(shown);
        row = Math.min(row, shown.size() - 1);
        column = Math.min(column, shown.size());
        GC gc = new GC(this);
        int longest = IntStream.rangeClosed(0, shown.size())
                .map(each -> gc.stringExtent(shown.columnName(each)).x)
                .max()
                .orElse(0);
        step = gc.getFontMetrics().getHeight() + 6;
        gc.dispose();
        left = longest + 2 * MARGIN;
        top = (int) (longest * Math.sin(Math.toRadians(SLANT_DEGREES))) + step + MARGIN;
        Rectangle last = bounds(shown.size(), shown.size());
        ((ScrolledComposite) getParent())
                .setMinSize(last.x + step + (int) (longest * Math.cos(Math.toRadians(SLANT_DEGREES))), last.y + MARGIN);
        explain.accept(sentence());
        redraw();
    }

    private String sentence() {
        return row < 0 ? "" : grid.orElseThrow().sentence(row, column);
    }

    private Rectangle bounds(int ofRow, int ofColumn) {
        return new Rectangle(left + ofColumn * step + (ofColumn > 0 ? MARGIN : 0), top + ofRow * step, step, step);
    }

    private boolean point(Event event) {
        int overRow = Math.floorDiv(event.y - top, Math.max(1, step));
        int overColumn = event.x < left + step ? 0 : (event.x - left - MARGIN) / Math.max(1, step);
        return bounds(overRow, overColumn).contains(event.x, event.y) && moveTo(overRow, overColumn);
    }

    private void press(Event event) {
        int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        if (event.character == ' ' && row >= 0) {
            toggle.accept(row, column);
        } else if ((down != 0 || right != 0) && moveTo(Math.max(0, row + down), column + right)) {
            ScrolledComposite scrolled = (ScrolledComposite) getParent();
            Rectangle cell = bounds(row, column);
            Rectangle view = scrolled.getClientArea();
            Point origin = scrolled.getOrigin();
            scrolled.setOrigin(
                    Math.max(cell.x + step - view.width, Math.min(origin.x, column == 0 ? 0 : cell.x)),
                    Math.max(cell.y + step - view.height, Math.min(origin.y, row == 0 ? 0 : cell.y)));
            event.doit = false;
        }
    }

    private boolean moveTo(int toRow, int toColumn) {
        int size = grid.map(Grid::size).orElse(0);
        if (toRow < 0 || toRow >= size || toColumn < 0 || toColumn > size) {
            return false;
        }
        if (toRow != row || toColumn != column) {
            row = toRow;
            column = toColumn;
            explain.accept(sentence());
            redraw();
        }
        return true;
    }

    private void paint(GC gc) {
        gc.setBackground(Labels.ink(0));
        gc.fillRectangle(getClientArea());
        gc.setAntialias(SWT.ON);
        grid.filter(shown -> shown.size() > 0).ifPresent(shown -> {
            paintNames(gc, shown);
            for (int r = 0; r < shown.size(); r++) {
                for (int c = 0; c <= shown.size(); c++) {
                    paintCell(
                            gc,
                            bounds(r, c),
                            shown.cell(r, c),
                            row >= 0 && (r == row && c <= column || c == column && r <= row));
                }
            }
            if (row >= 0) {
                Rectangle cursor = bounds(row, column);
                gc.setForeground(CURSOR);
                gc.drawRoundRectangle(cursor.x, cursor.y, step, step, 7, 7);
            }
        });
    }

    private void paintNames(GC gc, Grid shown) {
        for (int r = 0; r < shown.size(); r++) {
            String name = shown.names().get(r);
            gc.setForeground(r == row ? CURSOR : Labels.ink(90));
            gc.drawString(name, left - MARGIN / 2 - gc.stringExtent(name).x, bounds(r, 0).y + 3, true);
        }
        Transform saved = new Transform(getDisplay());
        gc.getTransform(saved);
        for (int c = 0; c <= shown.size(); c++) {
            Transform slant = new Transform(getDisplay());
            gc.getTransform(slant);
            slant.translate(bounds(0, c).x + step / 2f, top - 4f);
            slant.rotate(-SLANT_DEGREES);
            gc.setTransform(slant);
            gc.setForeground(row >= 0 && c == column ? CURSOR : Labels.ink(c == 0 ? 60 : 90));
            gc.drawString(shown.columnName(c), 2, -step / 2 + 2, true);
            gc.setTransform(saved);
            slant.dispose();
        }
        saved.dispose();
    }

    private void paintCell(GC gc, Rectangle cell, Grid.Cell state, boolean leadsToCursor) {
        gc.setLineWidth(2);
        gc.setBackground(
                switch (state) {
                    case ALLOWED -> ALLOWED;
                    case ONE_SIDED -> ONE_SIDED;
                    case FORBIDDEN -> Labels.ink(leadsToCursor ? 20 : 9);
                });
        gc.fillRoundRectangle(cell.x + 2, cell.y + 2, step - 4, step - 4, 6, 6);
        gc.setForeground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
        int x = cell.x + step / 2;
        int y = cell.y + step / 2;
        int arm = step / 5;
        if (state == Grid.Cell.ALLOWED) {
            gc.drawPolyline(new int[] {x - arm, y, x - 1, y + arm - 1, x + arm, y - arm + 1});
        } else if (state == Grid.Cell.ONE_SIDED) {
            gc.drawLine(x - arm, y, x + arm, y);
        }
    }
}

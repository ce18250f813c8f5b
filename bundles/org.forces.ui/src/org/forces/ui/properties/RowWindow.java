package org.forces.ui.properties;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ArrayValue;
import org.forces.ui.widgets.Labels;

/**
 * A table that holds only the few rows in sight, with a scroll bar of its own for the rest. GTK's virtual table keeps a
 * record for every row, and takes seconds to be told of a million.
 */
final class RowWindow {
    private static final int MOST_ROWS = 8;
    /** GTK knows the height of neither until the table has been shown. */
    private static final int HEADER_AND_SCROLL_BAR = 44;

    private final Composite frame;
    private final Table table;
    private final Slider slider;
    private final List<ComponentPath> columns;
    private final Runnable resized;
    private ArrayValue rows = ArrayValue.EMPTY;
    /** The row index at each position; empty when they are the same. */
    private int[] sparseIndexes = {};

    private int awaitedSize = -1;
    private Runnable awaited = () -> {};

    RowWindow(Composite parent, List<ComponentPath> columns, Runnable resized) {
        this.columns = columns;
        this.resized = resized;
        frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(frame);
        table = new Table(frame, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.H_SCROLL);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        new TableColumn(table, SWT.LEFT).setText("Row");
        columns.forEach(column -> new TableColumn(table, SWT.LEFT).setText(Columns.heading(column)));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(table);
        slider = new Slider(frame, SWT.VERTICAL);
        GridDataFactory.fillDefaults().applyTo(slider);
        slider.addListener(SWT.Selection, _ -> scrollTo(slider.getSelection()));
        table.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = rows.size() <= MOST_ROWS;
            scrollTo(slider.getSelection() - event.count);
        });
        table.addListener(SWT.KeyDown, this::navigate);
    }

    Composite control() {
        return frame;
    }

    Table table() {
        return table;
    }

    ArrayValue rows() {
        return rows;
    }

    static int indexOf(TableItem item) {
        return (Integer) item.getData();
    }

    List<Integer> selectedIndexes() {
        return Arrays.stream(table.getSelection()).map(RowWindow::indexOf).toList();
    }

    void show(ArrayValue now) {
        if (now == rows) {
            return;
        }
        rows = now;
        sparseIndexes = now.isDense() ? new int[0] : now.indexes();
        int inSight = Math.min(now.size(), MOST_ROWS);
        int top = Math.min(slider.getSelection(), now.size() - inSight);
        slider.setValues(top, 0, Math.max(now.size(), 1), Math.max(inSight, 1), 1, MOST_ROWS);
        boolean grown = table.getItemCount() != inSight || slider.getVisible() != now.size() > MOST_ROWS;
        table.setItemCount(inSight);
        fill();
        if (grown) {
            Labels.show(slider, now.size() > MOST_ROWS);
            for (TableColumn column : table.getColumns()) {
                column.pack();
                column.setWidth(Math.max(column.getWidth() + 12, 76));
            }
            ((GridData) table.getLayoutData()).heightHint = inSight * table.getItemHeight() + HEADER_AND_SCROLL_BAR;
            resized.run();
        }
        if (now.size() == awaitedSize) {
            awaitedSize = -1;
            awaited.run();
        }
    }

    /** Runs the task once the table has so many rows: a change may take a while to come back from a check or an FE. */
    void whenSize(int size, Runnable task) {
        if (rows.size() == size) {
            task.run();
        } else {
            awaitedSize = size;
            awaited = task;
        }
    }

    /** Scrolls to the row at a position and selects it. */
    void reveal(int position) {
        scrollTo(position - MOST_ROWS / 2);
        table.setSelection(position - slider.getSelection());
    }

    /** The position of the first selected row, or the one before the first in sight. */
    int position() {
        return slider.getSelection() + table.getSelectionIndex();
    }

    private void scrollTo(int top) {
        slider.setSelection(Math.clamp(top, 0, rows.size() - table.getItemCount()));
        table.deselectAll();
        fill();
    }

    private void fill() {
        for (int line = 0; line < table.getItemCount(); line++) {
            int position = slider.getSelection() + line;
            int index = sparseIndexes.length == 0 ? position : sparseIndexes[position];
            TableItem item = table.getItem(line);
            item.setData(index);
            item.setText(0, Integer.toUnsignedString(index));
            for (int column = 0; column < columns.size(); column++) {
                item.setText(column + 1, Columns.text(columns.get(column), rows.get(index)));
            }
        }
    }

    private void navigate(Event key) {
        int line = table.getSelectionIndex();
        int target = switch (key.keyCode) {
            case SWT.ARROW_UP -> line == 0 ? position() - 1 : -1;
            case SWT.ARROW_DOWN -> line == table.getItemCount() - 1 ? position() + 1 : -1;
            case SWT.PAGE_UP -> Math.max(position() - MOST_ROWS, 0);
            case SWT.PAGE_DOWN -> Math.min(position() + MOST_ROWS, rows.size() - 1);
            case SWT.HOME -> 0;
            case SWT.END -> rows.size() - 1;
            default -> -1;
        };
        if (target >= 0 && target < rows.size()) {
            key.doit = false;
            reveal(target);
        }
    }
}

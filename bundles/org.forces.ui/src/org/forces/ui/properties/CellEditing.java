package org.forces.ui.properties;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forces.model.typed.ComponentPath;
import org.forces.ui.Ui;

/** Edits a table's cells in place: a double click or Enter starts, Enter commits, Tab commits and moves on. */
final class CellEditing {
    /** Stores what was typed into a cell, and says whether it was taken. */
    interface Committer {
        boolean commit(int rowIndex, ComponentPath column, String text);
    }

    private final Table table;
    private final List<ComponentPath> columns;
    private final Committer committer;
    private final TableEditor editor;

    CellEditing(Table table, List<ComponentPath> columns, Committer committer) {
        this.table = table;
        this.columns = columns;
        this.committer = committer;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseDoubleClick, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            for (int column = 0; item != null && column < columns.size(); column++) {
                if (item.getBounds(column + 1).contains(event.x, event.y)) {
                    edit(item, column);
                }
            }
        });
        table.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.CR || key.keyCode == SWT.F2) {
                editSelection();
            }
        });
    }

    void editSelection() {
        if (table.getSelectionCount() > 0) {
            edit(table.getSelection()[0], 0);
        }
    }

    private void edit(TableItem item, int column) {
        int rowIndex = RowWindow.indexOf(item);
        String before = item.getText(column + 1);
        Text text = new Text(table, SWT.NONE);
        text.setText(before);
        text.selectAll();
        offerChoices(text, ComponentRows.choices(columns.get(column).type()));
        AtomicBoolean open = new AtomicBoolean(true);
        BooleanSupplier commit =
                () -> text.getText().equals(before) || committer.commit(rowIndex, columns.get(column), text.getText());
        Runnable close = () -> {
            open.set(false);
            text.dispose();
        };
        text.addListener(SWT.FocusOut, _ -> {
            if (open.getAndSet(false)) {
                commit.getAsBoolean();
                Ui.later(text, close);
            }
        });
        text.addListener(SWT.Traverse, key -> {
            int step = key.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : key.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
            if (step == 0 && key.detail != SWT.TRAVERSE_RETURN && key.detail != SWT.TRAVERSE_ESCAPE) {
                return;
            }
            key.doit = true;
            boolean done = key.detail == SWT.TRAVERSE_ESCAPE || commit.getAsBoolean();
            key.detail = SWT.TRAVERSE_NONE;
            if (done && !table.isDisposed()) {
                close.run();
                table.setFocus();
                if (step != 0 && column + step >= 0 && column + step < columns.size() && !item.isDisposed()) {
                    edit(item, column + step);
                }
            }
        });
        table.showColumn(table.getColumn(column + 1));
        editor.setEditor(text, item, column + 1);
        text.setFocus();
    }

    /** The arrow keys step through a type's named values. */
    private static void offerChoices(Text text, List<String> choices) {
        if (choices.isEmpty()) {
            return;
        }
        text.setToolTipText("Up and Down choose from: " + String.join(", ", choices));
        text.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN) {
                int next = choices.indexOf(text.getText()) + (key.keyCode == SWT.ARROW_UP ? -1 : 1);
                text.setText(choices.get(Math.floorMod(next, choices.size())));
                text.selectAll();
                key.doit = false;
            }
        });
    }
}

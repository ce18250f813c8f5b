package org.forces.ui.properties;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.forces.io.Output;
import org.forces.model.schema.ArrayType;
import org.forces.model.table.CsvTable;
import org.forces.model.table.CsvTableWriter;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.StructDraft;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.ui.Background;
import org.forces.ui.Icons;
import org.forces.ui.Ui;
import org.forces.ui.project.Workspace;
import org.forces.ui.widgets.Buttons;
import org.forces.ui.widgets.FileChooser;
import org.forces.ui.widgets.Labels;

/** The editor of an array: a row of tools, and under it the rows. */
final class TableField {
    private final ComponentPath path;
    private final ArrayType type;
    private final ValueStore store;
    private final Row row;
    private final List<ComponentPath> columns;
    private final Composite tools;
    private final RowWindow window;

    /** Makes the editor cell of the row, finishes the row, and adds the table below it. */
    TableField(ComponentPath path, ArrayType type, ValueStore store, Row row, Consumer<Control> finish) {
        this.path = path;
        this.type = type;
        this.store = store;
        this.row = row;
        columns = Columns.of(type);
        tools = new Composite(row.parent(), SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(tools);
        finish.accept(tools);
        window = new RowWindow(row.parent(), columns, row.form()::reflow);
        row.form().wide(window.control());
        window.table().setData(PropertiesView.FIELD, path.text());
    }

    void connect() {
        Label count = new Label(tools, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(count);
        ToolBar bar = new ToolBar(tools, SWT.FLAT);
        if (path.access().writable()) {
            CellEditing cells = new CellEditing(window.table(), columns, this::commit);
            if (!type.fixed()) {
                Buttons.tool(bar, Icons.ADD, "Add a row to " + path, () -> row.attempt(() -> add(cells)));
                Buttons.tool(bar, Icons.REMOVE, "Remove the selected rows of " + path, () -> row.attempt(this::remove));
            }
            Buttons.tool(bar, Icons.IMPORT, "Import " + path + " from a CSV file...", this::importRows);
        }
        Buttons.tool(bar, Icons.DEPLOY, "Export " + path + " as a CSV file...", this::exportRows);
        row.form().onRefresh(() -> {
            ArrayValue rows = rows();
            String size = rows.size() == 1 ? "1 row" : String.format("%,d rows", rows.size());
            if (!size.equals(count.getText())) {
                count.setText(size);
                count.setToolTipText(size);
                Labels.show(window.control(), !rows.isEmpty());
                row.form().reflow();
            }
            window.show(rows);
        });
    }

    private ArrayValue rows() {
        return store.get(path).orElse(ArrayValue.EMPTY).asArray();
    }

    private boolean commit(int index, ComponentPath column, String text) {
        return row.attempt(() -> {
            Value before = rows().find(index).orElseGet(() -> Values.defaultRow(type));
            store.set(path.child(index), StructDraft.edit(type.element(), before, column.ids(), text, _ -> {}));
        });
    }

    private void add(CellEditing cells) {
        int before = rows().size();
        if (before >= type.length()) {
            throw new IllegalArgumentException(path + " holds at most " + type.length() + " rows.");
        }
        store.set(path.child((int) rows().nextIndex()), Values.defaultRow(type));
        window.whenSize(
                before + 1,
                () -> Ui.later(tools, () -> {
                    row.form().scrollTo(window.control());
                    window.reveal(before);
                    cells.editSelection();
                }));
    }

    private void remove() {
        if (window.selectedIndexes().isEmpty()) {
            throw new IllegalArgumentException("Select the rows to remove.");
        }
        store.removeRows(path, window.selectedIndexes());
        window.table().deselectAll();
    }

    private void importRows() {
        FileChooser.open("Import " + path, "*.csv;*.tsv;*.txt", store.folder())
                .ifPresent(file -> Background.run(
                        "Import " + path,
                        _ -> CsvTable.read(file, type).rows(),
                        rows -> row.attempt(() -> store.importRows(path, rows, file))));
    }

    private void exportRows() {
        ArrayValue rows = rows();
        List<Path> read = store.files();
        FileChooser.save("Export " + path, store.folder().resolve(path + ".csv"))
                .ifPresent(file -> Background.run(
                        "Export " + path,
                        _ -> {
                            Output.requireApart(List.of(file), read);
                            CsvTableWriter.save(file, type, rows);
                            return file;
                        },
                        Workspace::refreshSoon));
    }
}

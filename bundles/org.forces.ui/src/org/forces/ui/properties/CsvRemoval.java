package org.forces.ui.properties;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.forces.model.files.GraphWriter;
import org.forces.model.schema.ArrayType;
import org.forces.model.table.CsvTableWriter;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ArrayValue;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.project.Workspace;

/**
 * Removes rows of a table that a CSV file holds. The file is never rewritten: it may have notes and other users, and
 * Undo must find it as it was. What remains is imported in its place. UI thread.
 */
record CsvRemoval(DesignValues values, ComponentPath table, String source) {
    private static final String TITLE = "Remove Rows";

    /** Only the check reads the file, and the question must not be asked from within it. */
    void start(List<Integer> indexes) {
        values.document().whenChecked(() -> {
            ArrayValue before = rows();
            String error = values.error(table);
            if (error.isEmpty()) {
                Ui.later(() -> remove(before, indexes));
            } else {
                Ui.refuse(TITLE, "Mend the table first, or what could not be read would be lost: " + error);
            }
        });
    }

    private void remove(ArrayValue before, List<Integer> indexes) {
        ArrayValue rest = indexes.stream().reduce(before, ArrayValue::without, (_, last) -> last);
        boolean inline = rest.size() <= GraphWriter.MOST_INLINE_ROWS;
        Path copy = freeFile();
        if (!userAgrees(inline ? "the design itself" : "the new file " + copy.getFileName())) {
            return;
        }
        Background.run(
                TITLE,
                _ -> {
                    if (!inline) {
                        CsvTableWriter.save(copy, (ArrayType) table.type(), rest);
                        Workspace.refreshSoon(copy);
                    }
                    return rest;
                },
                _ -> values.document().whenChecked(() -> replace(before, rest, copy)));
    }

    private void replace(ArrayValue before, ArrayValue rest, Path copy) {
        if (!rows().equals(before)) {
            Ui.refuse(TITLE, table + " has changed meanwhile, so no row was removed.");
            return;
        }
        try {
            values.replaceRows(TITLE, table, rest, copy);
        } catch (IllegalArgumentException e) {
            Ui.refuse(TITLE, Ui.reason(e));
        }
    }

    private ArrayValue rows() {
        return values.get(table).orElse(ArrayValue.EMPTY).asArray();
    }

    private Path freeFile() {
        String name = (values.lfb().getName() + "-" + table.text()).replaceAll("[^\\w.-]", "_") + ".csv";
        return values.folder()
                .resolve(Workspace.freeName(
                        name, each -> Files.exists(values.folder().resolve(each))));
    }

    private boolean userAgrees(String destination) {
        String question = "The rows come from " + source + ", which is left as it is. Those that remain go to "
                + destination + ", and the table no longer follows " + source + ".";
        return MessageDialog.open(
                        MessageDialog.QUESTION, Ui.shell(), TITLE, Ui.literal(question), SWT.NONE, "Cancel", "Remove")
                == 1;
    }
}

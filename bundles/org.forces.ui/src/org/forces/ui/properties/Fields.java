package org.forces.ui.properties;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.forces.ui.Ui;

/** The editors of single values. Each commits as one change, and is not disturbed by a refresh while it is typed in. */
final class Fields {
    private Fields() {}

    /** Commits on Enter and on leaving; Escape takes the typing back. */
    static Text text(Row row, Supplier<String> getter, Consumer<String> setter) {
        Text text = new Text(row.parent(), SWT.BORDER);
        AtomicReference<String> shown = new AtomicReference<>("");
        Runnable load = () -> {
            text.setText(getter.get());
            shown.set(text.getText());
        };
        Runnable commit = () -> {
            String typed = text.getText();
            String before = shown.getAndSet(typed);
            if (!typed.equals(before) && !row.attempt(() -> setter.accept(typed))) {
                shown.set(before);
            }
        };
        text.addListener(SWT.DefaultSelection, _ -> commit.run());
        text.addListener(SWT.FocusOut, _ -> commit.run());
        text.setData(PropertiesView.COMMIT, commit);
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                row.attempt(load);
            }
        });
        row.form().onRefresh(() -> {
            if (text.getText().equals(shown.get()) && !text.getText().equals(getter.get())) {
                load.run();
            }
        });
        return text;
    }

    static Combo choice(Row row, List<String> choices, Supplier<String> getter, Consumer<String> setter) {
        Combo combo = new Combo(row.parent(), SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        combo.addListener(SWT.Selection, _ -> row.attempt(() -> setter.accept(combo.getText())));
        // The wheel is for scrolling the form, and must not change a value that passes under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        row.form().onRefresh(() -> {
            int index = choices.indexOf(getter.get());
            if (index < 0) {
                combo.deselectAll();
            } else if (index != combo.getSelectionIndex()) {
                combo.select(index);
            }
        });
        return combo;
    }

    static Label fixed(Row row, Supplier<String> getter) {
        Label label = new Label(row.parent(), SWT.NONE);
        row.form().onRefresh(() -> {
            String text = Ui.literal(getter.get());
            if (!text.equals(label.getText())) {
                label.setText(text);
                label.setToolTipText(text);
            }
        });
        return label;
    }
}

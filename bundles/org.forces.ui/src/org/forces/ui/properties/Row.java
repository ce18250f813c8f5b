package org.forces.ui.properties;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.forces.ui.Ui;
import org.forces.ui.widgets.Labels;

/** One row of a form: a name, an editor, perhaps a button, and a synopsis or an error. */
final class Row {

    private final Form form;
    private final String name;
    private Supplier<String> storedError = () -> "";
    private String refusal = "";
    private Runnable explain = () -> {};

    /** Adds the name. The caller then makes the editor in {@link #parent} and calls {@link #finish}. */
    Row(Form form, String name, int depth) {
        this.form = form;
        this.name = name;
        Label label = new Label(form.body(), SWT.NONE);
        label.setText(Ui.literal(name));
        Form.placeName(label, depth);
    }

    Form form() {
        return form;
    }

    Composite parent() {
        return form.body();
    }

    void showErrorsOf(Supplier<String> source) {
        storedError = source;
    }

    void finish(Control editor, String synopsis, Consumer<ToolBar> tool) {
        Form.placeEditor(editor);
        editor.setData(PropertiesView.FIELD, name);
        tool.accept(new ToolBar(parent(), SWT.FLAT));
        Label note = Labels.note(parent(), synopsis);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(60, SWT.DEFAULT)
                .applyTo(note);
        explain = () -> {
            String error = refusal.isEmpty() ? storedError.get() : refusal;
            Labels.tint(note, () -> error.isEmpty() ? Labels.ink(65) : Labels.alarm());
            String text = Ui.literal(error.isEmpty() ? synopsis : error);
            if (!note.getText().equals(text)) {
                note.setText(text);
                form.reflow();
            }
        };
        form.onRefresh(explain);
    }

    /** Makes a change, or shows beside the editor why it was refused. */
    boolean attempt(Runnable change) {
        try {
            refusal = "";
            change.run();
        } catch (IllegalArgumentException e) {
            refusal = Ui.reason(e);
        }
        if (!parent().isDisposed()) {
            explain.run();
        }
        return refusal.isEmpty();
    }
}

package org.forces.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.forces.ui.Ui;
import org.forces.ui.widgets.Labels;

/** A form of labelled fields. Each writes to the model as it is typed in, and reads it again on {@link #refresh}. */
public final class Fields {
    private static final int FIELD_WIDTH = 120;
    private static final int PARAGRAPH_HEIGHT = 64;

    private final FormDocument document;
    private final Composite body;
    private final List<Runnable> refreshers = new ArrayList<>();
    private boolean loading;

    /** Empties the composite first. */
    public Fields(FormDocument document, Composite body) {
        this.document = document;
        this.body = body;
        Stream.of(body.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(14, 10)
                .spacing(10, 6)
                .applyTo(body);
    }

    public Composite body() {
        return body;
    }

    public void refresh() {
        loading = true;
        try {
            refreshers.forEach(Runnable::run);
        } finally {
            loading = false;
        }
    }

    public void heading(String text) {
        Label label = Labels.heading(body, text, 1);
        span(label).verticalIndent = body.getChildren().length > 1 ? 10 : 0;
    }

    public void note(String text) {
        span(Labels.note(body, text));
    }

    /** Wrapped text that shows only while there is something to say. */
    public void message(Label label, Supplier<String> text) {
        span(label);
        refreshers.add(() -> Labels.say(label, text.get()));
    }

    /** The setter may throw {@link IllegalArgumentException} to refuse what is typed, before it edits. */
    public Text text(String label, String hint, Supplier<String> getter, Consumer<String> setter) {
        name(label);
        Text text = new Text(body, SWT.BORDER);
        text.setMessage(hint);
        typed(text, text::getText, text::setText, getter, setter);
        return text;
    }

    public void paragraph(String label, Supplier<String> getter, Consumer<String> setter) {
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 5)
                .applyTo(name(label));
        Text text = new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        typed(text, text::getText, text::setText, getter, setter);
        ((GridData) text.getLayoutData()).heightHint = PARAGRAPH_HEIGHT;
    }

    /** Free text with a list of suggestions. */
    public void suggesting(String label, List<String> suggestions, Supplier<String> getter, Consumer<String> setter) {
        name(label);
        Combo combo = new Combo(body, SWT.DROP_DOWN);
        combo.setItems(suggestions.toArray(String[]::new));
        typed(combo, combo::getText, combo::setText, getter, setter);
    }

    public void choice(String label, List<String> choices, Supplier<String> getter, Consumer<String> setter) {
        name(label);
        Combo combo = new Combo(body, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        fill(combo);
        combo.addListener(SWT.Selection, _ -> setter.accept(combo.getText()));
        refreshers.add(() -> {
            if (combo.indexOf(getter.get()) < 0) {
                combo.add(getter.get());
            }
            combo.select(combo.indexOf(getter.get()));
        });
    }

    public void check(String label, Supplier<Boolean> getter, Consumer<Boolean> setter) {
        Button button = new Button(body, SWT.CHECK);
        button.setText(label);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
        button.addListener(SWT.Selection, _ -> setter.accept(button.getSelection()));
        refreshers.add(() -> button.setSelection(getter.get()));
    }

    /** Spreads a control over both columns. */
    public static GridData span(Control control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        return (GridData) control.getLayoutData();
    }

    private Label name(String text) {
        Label label = new Label(body, SWT.NONE);
        label.setText(Ui.literal(text));
        return label;
    }

    private static void fill(Control control) {
        // Scrolling the form past a list must not change its value.
        control.addListener(SWT.MouseWheel, event -> event.doit = !(control instanceof Combo));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
    }

    /** {@code inModel} is what the model said when the field last agreed with it, so that typing is not overwritten. */
    private static final class Typing {
        private @Nullable String inModel;
        private boolean underWay;
    }

    private void typed(
            Control control,
            Supplier<String> read,
            Consumer<String> show,
            Supplier<String> getter,
            Consumer<String> setter) {
        fill(control);
        Label objection = Labels.error(body, "");
        span(objection);
        Labels.show(objection, false);
        Typing typing = new Typing();
        Runnable load = () -> {
            if (!typing.underWay && !getter.get().equals(typing.inModel)) {
                typing.inModel = getter.get();
                show.accept(getter.get());
                object(objection, "");
            }
        };
        refreshers.add(load);
        control.addListener(SWT.Modify, _ -> {
            if (!loading) {
                typing.underWay = true;
                object(objection, attempt(typing, () -> setter.accept(read.get())));
                typing.underWay = false;
                typing.inModel = getter.get();
            }
        });
        control.addListener(SWT.FocusOut, _ -> document.endTyping());
    }

    private String attempt(Typing typing, Runnable keystroke) {
        try {
            document.type(typing, keystroke);
            return "";
        } catch (IllegalArgumentException e) {
            return Ui.reason(e);
        }
    }

    private static void object(Label objection, String text) {
        if (!objection.getText().equals(Ui.literal(text))) {
            Labels.say(objection, text);
            objection.requestLayout();
        }
    }
}

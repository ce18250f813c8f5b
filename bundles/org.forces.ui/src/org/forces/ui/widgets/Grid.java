package org.forces.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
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
import org.forces.ui.properties.PropertiesView;

/** The labelled fields of a dialog, each perhaps with a button. */
public final class Grid {
    private static final int FIELD_WIDTH = 240;

    private final Composite body;

    public Grid(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(12, 12)
                .spacing(10, 8)
                .applyTo(body);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
    }

    public Composite control() {
        return body;
    }

    public Text text(String label, String value, String hint) {
        Text text = field(label, () -> new Text(body, SWT.BORDER), 2);
        text.setText(value);
        text.setMessage(hint);
        return text;
    }

    public Text text(String label, String value, String hint, String buttonText, Consumer<Text> pressed) {
        Text text = text(label, value, hint);
        ((GridData) text.getLayoutData()).horizontalSpan = 1;
        Button button = new Button(body, SWT.PUSH);
        button.setText(buttonText);
        button.addListener(SWT.Selection, _ -> pressed.accept(text));
        GridDataFactory.fillDefaults().applyTo(button);
        text.setData(button);
        return text;
    }

    public Combo choice(String label, List<String> choices, int chosen) {
        Combo combo = field(label, () -> new Combo(body, SWT.READ_ONLY), 2);
        combo.setItems(choices.toArray(String[]::new));
        combo.select(chosen);
        return combo;
    }

    /** Enables a field together with its button. */
    public static void enable(Text field, boolean enabled) {
        field.setEnabled(enabled);
        if (field.getData() instanceof Button button) {
            button.setEnabled(enabled);
        }
    }

    private <T extends Control> T field(String label, Supplier<T> make, int span) {
        new Label(body, SWT.NONE).setText(label);
        T control = make.get();
        control.setData(PropertiesView.FIELD, Action.removeMnemonics(label).replace(":", ""));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .span(span, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}

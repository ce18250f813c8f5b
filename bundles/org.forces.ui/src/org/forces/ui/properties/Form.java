package org.forces.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.ComponentPath;
import org.forces.ui.Ui;
import org.forces.ui.widgets.Labels;

/** Rows of a name, an editor and an explanation, which can all be brought up to date at once. UI thread. */
public final class Form {
    private static final int COLUMNS = 4;
    private static final int EDITOR_WIDTH = 200;
    private static final int INDENT = 14;

    private final Composite body;
    private final Runnable reflow;
    private final List<Runnable> refreshers = new ArrayList<>();

    Form(Composite body, Runnable reflow) {
        this.body = body;
        this.reflow = reflow;
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .margins(12, 8)
                .spacing(8, 4)
                .applyTo(body);
    }

    /** The parent for a control that {@link #wide} then spreads over the form. */
    public Composite body() {
        return body;
    }

    public <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(COLUMNS, 1)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public void title(Supplier<String> text) {
        follow(wide(Labels.heading(body, "", 2)), text);
    }

    public void note(Supplier<String> text) {
        follow(wide(Labels.note(body, "")), text);
    }

    public void error(Supplier<String> text) {
        follow(wide(Labels.error(body, "")), text);
    }

    void warning(Supplier<String> text) {
        follow(wide(Labels.warning(body, "")), text);
    }

    private void follow(Label label, Supplier<String> text) {
        Labels.show(label, false);
        onRefresh(() -> say(label, text.get()));
    }

    /** Sets a label's text, and lays the form out again only if that has changed. */
    void say(Label label, String text) {
        if (!label.getText().equals(Ui.literal(text))) {
            Labels.say(label, text);
            reflow();
        }
    }

    void scrollTo(Control control) {
        ((ScrolledComposite) body.getParent()).showControl(control);
    }

    void reflow() {
        reflow.run();
    }

    /** A row of plain text. The setter throws {@link IllegalArgumentException} to refuse what was typed. */
    public void text(String name, String synopsis, Supplier<String> getter, Consumer<String> setter) {
        Row row = new Row(this, name, 0);
        row.finish(Fields.text(row, getter, setter), synopsis, _ -> {});
    }

    /** A row for each component, with the editor that its type calls for. */
    public void components(LfbClass lfbClass, List<Component> components, ValueStore store) {
        ComponentRows rows = new ComponentRows(this, store);
        components.forEach(component -> rows.add(ComponentPath.root(lfbClass), component, 0));
    }

    public void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    static void placeName(Label name, int depth) {
        GridDataFactory.swtDefaults().indent(depth * INDENT, 0).applyTo(name);
    }

    static void placeEditor(Control editor) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(EDITOR_WIDTH, SWT.DEFAULT)
                .applyTo(editor);
    }
}

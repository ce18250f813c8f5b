package org.forces.ui.forms.library;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.forces.model.library.Described;
import org.forces.model.library.LfbLibrary;
import org.forces.ui.Icons;
import org.forces.ui.Ui;
import org.forces.ui.forms.Fields;
import org.forces.ui.forms.FormDocument;
import org.forces.ui.widgets.Buttons;
import org.forces.ui.widgets.Labels;
import org.forces.ui.widgets.Scroller;

/** The form of the chosen definition: its problems, its fields, and buttons that add to it. */
final class DetailPane {
    private final FormDocument document;
    private final Consumer<EObject> reveal;
    private final Scroller scroller;
    private Fields fields;
    /** The object and its type declarations when the form was built; other declarations need other fields. */
    private List<EObject> shape = List.of();

    DetailPane(Composite parent, FormDocument document, Consumer<EObject> reveal) {
        this.document = document;
        this.reveal = reveal;
        scroller = new Scroller(parent);
        fields = new Fields(document, scroller.body());
        document.onChange(this::refresh);
    }

    void show(EObject object) {
        if (shapeOf(object).equals(shape)) {
            return;
        }
        shape = shapeOf(object);
        document.endTyping();
        scroller.body().setRedraw(false);
        fields = new Fields(document, scroller.body());
        fields.heading(Outline.entry(object).kind());
        Bound form = new Bound(document, fields, object);
        addButtons(object);
        DetailFields.add(form);
        if (object instanceof Described || object instanceof LfbLibrary) {
            form.paragraph("Description", "description");
        }
        // Below the fields, so that none moves while it is typed in.
        fields.message(Labels.error(scroller.body(), ""), () -> problems(object));
        refresh();
        scroller.body().setRedraw(true);
    }

    private void refresh() {
        fields.refresh();
        scroller.reflow();
        if (!shape.isEmpty() && !shapeOf(shape.getFirst()).equals(shape)) {
            // The control whose event made the change must outlive that event.
            Ui.later(scroller.body(), () -> show(shape.getFirst()));
        }
    }

    private static List<EObject> shapeOf(EObject object) {
        return Stream.iterate(
                        object,
                        Objects::nonNull,
                        each -> Additions.typeFeature(each) == null
                                ? null
                                : (EObject) each.eGet(Additions.typeFeature(each)))
                .toList();
    }

    private String problems(EObject object) {
        return document.problems().stream()
                .filter(marked -> Outline.shown(marked.object()) == object)
                .map(marked -> marked.problem().message())
                .collect(Collectors.joining("\n"));
    }

    private void addButtons(EObject object) {
        List<Additions.Addition> additions = Additions.to(object);
        if (additions.isEmpty()) {
            return;
        }
        new Label(scroller.body(), SWT.NONE).setText("Add");
        Composite row = new Composite(scroller.body(), SWT.NONE);
        RowLayout layout = new RowLayout();
        layout.marginLeft = 0;
        row.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(row);
        additions.forEach(addition ->
                Buttons.push(row, addition.label(), Icons.ADD, () -> Ui.later(row, () -> add(addition))));
    }

    /** Shows the new definition with its name ready to be typed over. */
    private void add(Additions.Addition addition) {
        reveal.accept(addition.apply(document));
        Stream.of(scroller.body().getChildren())
                .filter(control -> control instanceof Text || control instanceof Combo)
                .findFirst()
                .ifPresent(Control::setFocus);
        if (Display.getCurrent().getFocusControl() instanceof Text name) {
            name.selectAll();
        }
    }
}

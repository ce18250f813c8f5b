package org.forces.ui.tests.forms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.forces.model.resource.ModelFiles;
import org.forces.ui.Ui;
import org.forces.ui.forms.ModelEditor;
import org.forces.ui.project.Workspace;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;

/** Steps that the tests of both form editors take. For the test thread. */
final class Forms {
    private Forms() {}

    /** A file of the checkout. */
    static String read(String path) throws IOException {
        return Files.readString(Path.of(System.getProperty("forces.checkout"), path));
    }

    static Path write(String project, String name, String text) throws Exception {
        return Files.writeString(Workspace.path(Workspace.project(project)).resolve(name), text);
    }

    static ModelEditor open(Path file) {
        UiThread.run(() -> Workspace.open(file));
        return active();
    }

    static ModelEditor active() {
        UiThread.until("a form editor", () -> Ui.page().getActiveEditor() instanceof ModelEditor);
        return UiThread.call(() -> (ModelEditor) Ui.page().getActiveEditor());
    }

    /** The last field that follows a label with this text. */
    static Control field(String label) {
        Widgets.find(Label.class, "the field " + label, each -> isFieldLabel(each, label));
        return UiThread.call(() -> next(Widgets.all(Label.class).stream()
                .filter(each -> isFieldLabel(each, label))
                .toList()
                .getLast()));
    }

    /** Types over a field's text. */
    static void fill(String label, String text) {
        Mouse.click(Widgets.centre(field(label)));
        Keyboard.press("ctrl+a");
        Keyboard.type(text);
    }

    static void choose(String label, String choice) {
        Combo combo = (Combo) field(label);
        UiThread.run(() -> {
            combo.select(combo.indexOf(choice));
            combo.notifyListeners(SWT.Selection, new Event());
        });
        UiThread.settle();
    }

    static void press(String button) {
        Mouse.click(Widgets.button(button));
    }

    static void select(String row) {
        Mouse.click(Widgets.centre(Widgets.find(
                TreeItem.class, "the row " + row, item -> item.getText().equals(row))));
    }

    static void awaitLabel(String part) {
        Widgets.find(Label.class, "the text " + part, label -> label.getText().contains(part));
    }

    static void awaitText(ModelEditor editor, Predicate<String> expected) {
        UiThread.until(
                "the expected model",
                () -> expected.test(
                        ModelFiles.toText(editor.document().orElseThrow().root())));
    }

    static void save(ModelEditor editor) {
        UiThread.until("an edit", editor::isDirty);
        Keyboard.press("ctrl+s");
        UiThread.until("the save", () -> !editor.isDirty());
    }

    private static boolean isFieldLabel(Label label, String text) {
        return label.getText().equals(text) && (next(label) instanceof Text || next(label) instanceof Combo);
    }

    private static Control next(Label label) {
        List<Control> siblings = List.of(label.getParent().getChildren());
        return siblings.get(Math.min(siblings.indexOf(label) + 1, siblings.size() - 1));
    }
}

package org.forces.ui.tests.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.ComponentPath;
import org.forces.ui.Ui;
import org.forces.ui.build.Markers;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.forms.ModelEditor;
import org.forces.ui.forms.library.NewLibraryWizard;
import org.forces.ui.project.Workspace;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class LibraryEditorTest {
    private static String acme() throws IOException {
        return Forms.read("bundles/org.forces.model/test/org/forces/model/acme.xml");
    }

    @Test
    void aClassMadeInANewLibraryReachesADesign() throws Exception {
        Path design = Forms.write("shaping", "edge.datapath", "<datapath/>");
        IFile designFile = Workspace.file(design);
        DesignDocument open = UiThread.call(() -> DesignDocument.acquire(designFile));
        Ui.later(() -> {
            NewLibraryWizard wizard = new NewLibraryWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(designFile.getProject()));
            new WizardDialog(Ui.shell(), wizard).open();
        });
        Forms.press("Finish");
        ModelEditor editor = Forms.active();

        add("Class", "Shaper");
        add("Component", "Queues");
        Forms.choose("Kind", "Array");
        Forms.field("Most rows");
        Forms.choose("Kind", "Struct");
        add("Field", "Rate");
        Forms.select("Shaper  class 70000");
        add("Event", "QueueAdded");
        Forms.fill("Target", "Queues[row]");
        Forms.choose("Condition", "created");
        Forms.awaitLabel("No problems");
        Forms.press("Use in Design");
        UiThread.until("the menu", () -> !editor.isDirty());
        UiThread.settle();
        Keyboard.press("Down", "Return");

        UiThread.until(
                "the class in the design's catalog",
                () -> open.catalog().lfbClass("Shaper").isPresent());
        LfbClass shaper = UiThread.call(() -> open.catalog().require("Shaper"));
        assertEquals(
                "1.0.2", ComponentPath.parse(shaper, "Queues[0].Rate").ids().toString());
        assertEquals(
                EventDef.Condition.CREATED,
                shaper.event("QueueAdded").orElseThrow().condition());

        UiThread.run(() -> Ui.page().activate(editor));
        Forms.select("untitled");
        add("Class", "Policer");
        Forms.save(editor);
        UiThread.until(
                "the second class", () -> open.catalog().lfbClass("Policer").isPresent());
        UiThread.run(() -> Workspace.open(designFile));
        Widgets.find(
                TableItem.class,
                "the class in the palette",
                item -> item.getText().equals("Policer"));
        UiThread.run(open::release);
    }

    private static void add(String what, String name) {
        Forms.press(what);
        UiThread.until(
                "the new name, selected",
                () -> Display.getCurrent().getFocusControl() instanceof Text text
                        && text.getSelectionText().startsWith("New" + what));
        Keyboard.type(name);
    }

    @Test
    void mistakesShowAsTheyAreTypedAndUndoRestoresTheFile() throws Exception {
        ModelEditor editor = Forms.open(Forms.write("libraries", "acme.xml", acme()));
        String original = acme();
        Forms.select("Dscp  uchar");
        Forms.fill("Name", "CodePoint");
        Forms.awaitText(editor, original.replace(">Dscp<", ">CodePoint<")::equals);
        Forms.fill("Default", "64");
        Forms.awaitLabel("64 is out of range");

        Forms.select("Marker  class 70001");
        Forms.field("Class ID");
        UiThread.until("the outline's focus", () -> Display.getCurrent().getFocusControl() instanceof Tree);
        Keyboard.press("Delete");
        Forms.awaitLabel("2 problems");
        Keyboard.press("ctrl+z", "ctrl+z", "ctrl+z");
        Forms.awaitText(editor, original::equals);
        Forms.awaitLabel("No problems");
        assertFalse(UiThread.call(editor::isDirty));
        Keyboard.press("ctrl+shift+z");
        Forms.awaitText(editor, text -> text.contains("CodePoint"));
    }

    @Test
    void aMarkerLeadsToItsDefinition() throws Exception {
        IFile file = Workspace.file(Forms.write("libraries", "typo.lfb", acme().replace(">int16<", ">int17<")));
        UiThread.until("the marker", () -> file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO).length == 1);
        UiThread.run(() -> IDE.openEditor(Ui.page(), file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO)[0]));
        Text name = (Text) Forms.field("Name");
        assertEquals("Offset", UiThread.call(name::getText));
    }

    @Test
    void anUnreadableFileSaysWhyAndAMendedOneReloads() throws Exception {
        Path file = Forms.write("libraries", "merged.lfb", "<<<<<<< HEAD\n" + acme());
        Forms.open(file);
        Forms.awaitLabel("Git conflict markers");
        Output.save(file, FileKind.LIBRARY, acme());
        Forms.awaitLabel("No problems");
    }

    @Test
    void everyKindOfDefinitionHasAFormThatChangesNothingByBeingShown() throws Exception {
        ModelEditor editor = Forms.open(Forms.write("libraries", "all.lfb", acme()));
        Tree tree = Widgets.find(
                Tree.class,
                "the outline",
                each -> each.getItemCount() == 1 && each.getItem(0).getText().equals("Acme"));
        int shown = UiThread.call(() -> visit(tree.getItem(0)));
        assertEquals(40, shown);
        assertFalse(UiThread.call(editor::isDirty));
        UiThread.run(tree::setFocus);
        Keyboard.press("Home", "Down");
        Forms.field("Class ID");
        Screen.capture("library-editor");
    }

    private static int visit(TreeItem item) {
        Event event = new Event();
        event.item = item;
        item.getParent().notifyListeners(SWT.Expand, event);
        item.setExpanded(true);
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.Selection, event);
        return 1 + Stream.of(item.getItems()).mapToInt(LibraryEditorTest::visit).sum();
    }
}

package org.forces.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forces.canvas.DatapathEditor;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.ui.Ui;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The editor and the files around a design. */
@ExtendWith(CleanWorkbench.class)
class FilesTest {
    private static final String LIBRARY = """
        <LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="Acme">
          <LFBClassDefs>
            <LFBClassDef LFBClassID="70001"><name>%s</name><synopsis>Ours</synopsis><version>1.0</version></LFBClassDef>
          </LFBClassDefs>
        </LFBLibrary>
        """;

    @Test
    void thePaletteFollowsTheDesignsOwnLibrary() throws Exception {
        Drawing drawing = Drawing.of("<library location='acme.lfb'/>");
        assertEquals(1, drawing.problems().size());
        Screen.capture("missing-library");
        Path library = drawing.document().path().resolveSibling("acme.lfb");
        Output.save(library, FileKind.LIBRARY, LIBRARY.formatted("Acme-First"));
        Widgets.find(TableItem.class, "the class", item -> item.getText().equals("Acme-First"));
        Output.save(library, FileKind.LIBRARY, LIBRARY.formatted("Acme-Second"));
        drawing.dragIn("Acme-Second", drawing.spot(0.5, 0.5));
        assertEquals(List.of("acme-Second"), drawing.names());
    }

    @Test
    void saveAsIntoAnotherFolderStillFindsTheProfile() {
        Drawing drawing = Drawing.example("npu/fails-order.datapath");
        List<String> problems = drawing.problems();
        String project = drawing.document().file().getProject().getName();
        Drawing.command("org.eclipse.ui.file.saveAs");
        Widgets.dialog("Save As");
        Text folder =
                Widgets.find(Text.class, "the folder", text -> text.getText().equals(project));
        UiThread.run(() -> folder.setText(project + "/below"));
        Mouse.click(Widgets.button("OK"));
        UiThread.until(
                "the new editor",
                () -> Ui.page().getActiveEditor() instanceof DatapathEditor editor
                        && editor.document().path().getParent().endsWith("below"));
        Drawing copy = Drawing.active();
        assertTrue(copy.text().contains("profile=\"../npu.feprofile\""), copy.text());
        assertEquals(problems, copy.problems());
    }

    @Test
    void saveAsGoesOnInTheNewFileAndLeavesTheOld() throws Exception {
        Drawing drawing = Drawing.of("");
        String before = drawing.text();
        drawing.dragIn("Ext-Drop", drawing.spot(0.5, 0.5));
        Drawing.command("org.eclipse.ui.file.saveAs");
        Widgets.dialog("Save As");
        Keyboard.press("ctrl+a");
        Keyboard.type("renamed.datapath");
        Keyboard.press("Return");
        UiThread.until(
                "the new editor alone",
                () -> Ui.page().getActiveEditor().getTitle().equals("renamed.datapath")
                        && Ui.page().getDirtyEditors().length == 0);
        assertEquals(List.of("drop"), Drawing.active().names());
        assertEquals(before, Files.readString(drawing.document().path()));
    }
}

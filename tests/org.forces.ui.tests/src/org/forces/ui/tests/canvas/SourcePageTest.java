package org.forces.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class SourcePageTest {
    private static final String COUNTER = "  <lfb name=\"count\" class=\"Ext-Counter\" instance=\"1\"/>\n";
    private static final String DROP = "<lfb name='drop' class='Ext-Drop'/>";

    @Test
    void typedTextReachesTheDiagramAndIsUndoneThere() {
        Drawing drawing = Drawing.of("  <!-- A remark. -->\n" + COUNTER);
        Mouse.click(drawing.node("count"));
        drawing.rename("tally");
        Mouse.click(Widgets.tab("Source"));
        StyledText source = Widgets.find(
                StyledText.class,
                "the source",
                text -> text.isFocusControl()
                        && text.getText().contains("\"tally\"")
                        && text.getText().contains("A remark."));
        Keyboard.type(DROP);
        drawing.until("the pause", view -> view.diagram().nodes().size() == 2);
        assertTrue(
                UiThread.call(() -> source.getText(0, source.getCaretOffset() - 1))
                        .endsWith(DROP),
                "the caret stays");
        Screen.capture("source");
        Keyboard.press("ctrl+f");
        Widgets.dialog("Find/Replace");
        Keyboard.press("Escape");
        Widgets.find(StyledText.class, "the source again", StyledText::isFocusControl);
        Mouse.click(Widgets.tab("Diagram"));
        assertEquals(List.of("drop", "tally"), drawing.names());
        Keyboard.press("ctrl+z");
        drawing.until("the undo", view -> view.diagram().nodes().size() == 1);
    }

    @Test
    void aFileWithConflictMarkersOpensAtThemAndIsMendedInPlace() {
        Drawing drawing = Drawing.of("<<<<<<< HEAD\n" + COUNTER + "=======\n>>>>>>> theirs\n");
        StyledText source = Widgets.find(
                StyledText.class, "the source", text -> text.getSelectionText().startsWith("<<<<<<<"));
        Widgets.find(
                org.eclipse.swt.widgets.Label.class,
                "the cause",
                label -> label.getText().contains("conflict"));
        Screen.capture("conflict");
        Mouse.click(Widgets.centre(source));
        Keyboard.press(
                "ctrl+Home", "Down", "shift+Down", "Delete", "Down", "shift+Down", "shift+Down", "Delete", "ctrl+s");
        drawing.until(
                "the save",
                _ -> !drawing.document().isDirty()
                        && drawing.document().unreadable().isEmpty());
        assertEquals(List.of("count"), drawing.names());
    }

    @Test
    void aChangeOnDiskReloadsOrAsksIfThereAreEdits() throws Exception {
        Drawing drawing = Drawing.of(COUNTER);
        Output.save(drawing.document().path(), FileKind.DESIGN, "<datapath>" + COUNTER + DROP + "</datapath>");
        drawing.until("the reload", view -> view.diagram().nodes().size() == 2);

        Keyboard.press("ctrl+a", "ctrl+d");
        assertEquals(4, drawing.names().size());
        Output.save(drawing.document().path(), FileKind.DESIGN, "<datapath>" + DROP + "</datapath>");
        Widgets.dialog("File Changed");
        assertEquals(4, drawing.names().size());
        Mouse.click(Widgets.button("Reload"));
        drawing.until("the second reload", view -> view.diagram().nodes().size() == 1);
    }
}

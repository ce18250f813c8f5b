package org.forces.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.forces.canvas.view.Viewport;
import org.forces.edit.geometry.Box;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class KeyboardEditingTest {
    @Test
    void aParallelDatapathIsBuiltWithoutTheMouse() {
        Drawing drawing = Drawing.of("");
        Mouse.move(drawing.spot(0.05, 0.2));
        Keyboard.type("e");
        Screen.capture("type-to-add");
        drawing.choose("therphy");
        drawing.rename("in");
        add(drawing, "regex");
        add(drawing, "etherphy");
        drawing.awaitLinks("in.EtherPHYOut -> regex.PktsIn", "regex.PktsOut -> etherPHYCop.EtherPHYIn");

        Keyboard.press("Left", "ctrl+g");
        drawing.choose("split");
        Keyboard.press("ctrl+b");
        Widgets.dialog("Number of Branches");
        Keyboard.type("3");
        Keyboard.press("Return");
        drawing.awaitLinks(
                "split.SplitterOut[2] -> regex3.PktsIn",
                "regex3.ExceptionOut -> merge.InvalidIn[2]",
                "merge.MergerOut -> etherPHYCop.EtherPHYIn");
        assertEquals(List.of(), drawing.problems());
        assertEquals(
                "Split · 3 branches",
                drawing.look(view -> view.diagram().sections().getFirst().label()));
        Screen.capture("branches");
    }

    @Test
    void linksAreFoundDeletedAndMadeAndProblemsVisited() {
        Drawing drawing = Drawing.example("flood/flood.datapath");
        Set<String> links = drawing.links();
        Keyboard.press("ctrl+f");
        drawing.choose("ttl.exc");
        Keyboard.press("Delete");
        drawing.problems();
        Keyboard.press("F8");
        assertEquals(List.of("ttl"), drawing.selectedNames());
        assertTrue(drawing.awaitCallout().contains("InvalidIn"));

        Keyboard.press("ctrl+k");
        drawing.choose("invalidin[1]");
        assertEquals(links, drawing.links());
        Box before = drawing.bounds("ttl");
        Keyboard.press("ctrl+Down");
        assertEquals(before.moved(0, 10), drawing.bounds("ttl"));

        Keyboard.press("ctrl+j", "Delete");
        assertFalse(drawing.links().contains("split.SplitterOut[1] -> ttl.PktsIn"));
        Keyboard.press("ctrl+z", "ctrl+9", "ctrl+equal");
        assertEquals(Viewport.STEP, drawing.look(view -> view.viewport().zoom()));

        Keyboard.press("Escape", "Right", "F2");
        Keyboard.type("meter");
        assertTrue(drawing.awaitCallout().contains("Another LFB"));
        // In a text field these keys edit the text, and must leave the selected LFB alone.
        Keyboard.press("Return", "ctrl+a", "Delete", "Escape");
        assertEquals(links, drawing.links());
    }

    @Test
    void copyAndPasteKeepLinksAndValuesAlsoInAnotherDesign() {
        Drawing source = Drawing.example("flood/flood.datapath");
        Set<String> links = source.links();
        Keyboard.press("ctrl+a", "ctrl+c");
        Drawing target = Drawing.of("");
        Keyboard.press("ctrl+v");
        target.awaitLinks(links.toArray(String[]::new));
        assertTrue(target.text().contains("Flood"));

        Keyboard.press("ctrl+v");
        target.awaitLinks("split2.SplitterOut[1] -> ttl2.PktsIn");
        assertEquals(2 * links.size(), target.links().size());
        assertEquals(List.of(), target.problems());
        Keyboard.press("ctrl+x");
        assertEquals(links, target.links());
    }

    private static void add(Drawing drawing, String className) {
        Keyboard.type(className.substring(0, 1));
        drawing.choose(className.substring(1));
    }
}

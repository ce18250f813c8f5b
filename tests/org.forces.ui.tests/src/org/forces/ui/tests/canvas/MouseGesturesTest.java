package org.forces.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forces.edit.geometry.Box;
import org.forces.edit.paint.Marks.Glow;
import org.forces.ui.Ui;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class MouseGesturesTest {
    private static final String FLOOD = "flood/flood.datapath";

    @Test
    void aMoveSnapsAndIsOneStepThatEscapeCancelsAndUndoRestores() {
        Drawing drawing = Drawing.example(FLOOD);
        String before = drawing.text();
        Box home = drawing.bounds("ttl");
        Point under = new Point(drawing.node("classify").x + 23, drawing.node("ttl").y + 33);

        Mouse.hold(Mouse.LEFT, drawing.node("ttl"), under);
        drawing.until(
                "the node to follow",
                view -> !Drawing.node(view, "ttl").bounds().equals(home));
        Screen.capture("moving");
        Keyboard.press("Escape");
        Mouse.release(Mouse.LEFT);
        assertEquals(home, drawing.bounds("ttl"));
        assertEquals(before, drawing.text());

        Mouse.drag(drawing.node("ttl"), under);
        Box moved = drawing.bounds("ttl");
        assertEquals(drawing.bounds("classify").x(), moved.x());
        assertTrue(drawing.text().contains("<node lfb=\"ttl\" x=\"" + moved.x() + "\" y=\"" + moved.y() + "\"/>"));
        Keyboard.press("ctrl+z");
        assertEquals(before, drawing.text());
        assertEquals(home, drawing.bounds("ttl"));
        Keyboard.press("ctrl+shift+z");
        assertEquals(moved, drawing.bounds("ttl"));
    }

    @Test
    void aMarqueeSelectsWhatMovesAlignsAndIsDeletedTogether() {
        Drawing drawing = Drawing.example(FLOOD);
        Mouse.drag(drawing.onScreen(drawing.bounds("meter").corner().plus(20, -60)), drawing.node("classify"));
        assertEquals(List.of("classify", "meter"), drawing.selectedNames());
        Keyboard.holding("shift", () -> Mouse.click(drawing.node("ttl")));
        Keyboard.holding("shift", () -> Mouse.click(drawing.node("classify")));
        assertEquals(List.of("meter", "ttl"), drawing.selectedNames());

        int apart = drawing.bounds("ttl").y() - drawing.bounds("meter").y();
        Point grip = drawing.node("meter");
        Mouse.drag(grip, new Point(grip.x, grip.y - 60));
        assertTrue(drawing.bounds("meter").y() < drawing.bounds("classify").y());
        assertEquals(apart, drawing.bounds("ttl").y() - drawing.bounds("meter").y());

        Drawing.command("org.forces.canvas.align.left");
        assertEquals(drawing.bounds("ttl").x(), drawing.bounds("meter").x());

        Keyboard.press("Delete");
        assertEquals(List.of("in", "split", "classify", "merge", "out"), drawing.names());
        assertEquals(3, drawing.links().size());
        assertTrue(drawing.problems().contains("parallel.unmerged"));
        assertTrue(UiThread.call(() -> Ui.page().getActiveEditor().isDirty()));
    }

    @Test
    void aLinkLightsLegalInputsAndAnIllegalOneGivesTheLimitOfTheFe() {
        Drawing drawing = Drawing.example("npu/scan.datapath");
        drawing.problems();
        drawing.dragIn("Ext-Regex", drawing.spot(0.6, 0.04));
        drawing.search("");

        Set<String> before = drawing.links();

        Mouse.hold(Mouse.LEFT, drawing.pin("split.SplitterOut[2]"), drawing.pin("regex.PktsIn"));
        assertTrue(drawing.awaitCallout().contains("LFBParallelOccurrenceLimit"), drawing.awaitCallout());
        assertEquals(Glow.ILLEGAL, drawing.look(view -> view.marks().glow(Drawing.pin(view, "regex.PktsIn"))));
        assertEquals(Glow.LEGAL, drawing.look(view -> view.marks().glow(Drawing.pin(view, "merge.MergerIn[2]"))));
        Screen.capture("refused-link");
        Mouse.release(Mouse.LEFT);
        assertEquals(before, drawing.links());

        Keyboard.holding("shift", () -> drawing.connect("split.SplitterOut[2]", "regex.PktsIn"));
        drawing.awaitLinks("split.SplitterOut[2] -> regex.PktsIn");
        assertNotNull(drawing.pin("split.SplitterOut[3]"), "the group has grown");
    }

    @Test
    void eitherEndOfALinkIsReconnectedAndOneDroppedOnNothingAddsAnLfb() {
        Drawing drawing = Drawing.example(FLOOD);
        drawing.connect("merge.MergerIn[1]", "merge.MergerIn[2]");
        drawing.awaitLinks("ttl.PktsOut -> merge.MergerIn[2]");
        drawing.connect("split.SplitterOut[1]", "split.SplitterOut[2]");
        drawing.awaitLinks("split.SplitterOut[2] -> ttl.PktsIn");
        assertEquals(9, drawing.links().size());

        Mouse.drag(drawing.pin("out.EtherPHYOut"), drawing.spot(0.8, 0.85));
        drawing.choose("drop");
        drawing.awaitLinks("out.EtherPHYOut -> drop.PktsIn");
    }

    @Test
    void anLfbDroppedOnALinkIsInsertedFromThePaletteOrFromTheDiagram() {
        Drawing drawing = Drawing.example(FLOOD);
        Mouse.click(Widgets.centre(
                Widgets.find(Text.class, "the search", text -> text.getMessage().equals("Search classes"))));
        Keyboard.type("count");
        Point counter = Widgets.centre(Widgets.find(
                TableItem.class,
                "the best match",
                item -> item.getText().equals("Ext-Counter") && item.getParent().indexOf(item) == 1));
        Mouse.hold(Mouse.LEFT, counter, drawing.link("split.SplitterOut[1]"));
        Screen.capture("inserting");
        Mouse.release(Mouse.LEFT);
        drawing.awaitLinks("split.SplitterOut[1] -> counter.PktsIn", "counter.PktsOut -> ttl.PktsIn");

        Mouse.drag(counter, drawing.spot(0.1, 0.85));
        Mouse.drag(drawing.node("counter2"), drawing.link("in.EtherPHYOut"));
        drawing.awaitLinks("in.EtherPHYOut -> counter2.PktsIn", "counter2.PktsOut -> split.SplitterIn");
        assertEquals(List.of(), drawing.problems());
    }

    @Test
    void theViewZoomsAboutThePointerPansAndFits() {
        Drawing drawing = Drawing.example(FLOOD);
        Point meter = drawing.node("meter");
        double fitted = drawing.look(view -> view.viewport().zoom());
        Keyboard.holding("ctrl", () -> Mouse.wheel(meter, 3));
        drawing.until("the zoom", view -> view.viewport().zoom() > 1.5 * fitted);
        assertEquals(meter.x, drawing.node("meter").x, 4);

        Mouse.hold(Mouse.MIDDLE, meter, new Point(meter.x - 200, meter.y + 50));
        Mouse.release(Mouse.MIDDLE);
        assertEquals(meter.x - 200, drawing.node("meter").x, 6);
        Keyboard.holding("space", () -> Mouse.drag(meter, new Point(meter.x + 100, meter.y)));
        assertEquals(meter.x - 100, drawing.node("meter").x, 8);
        Screen.capture("zoomed");
        Keyboard.press("ctrl+0");
        assertEquals(meter, drawing.node("meter"));

        Mouse.click(Widgets.centre(Widgets.find(
                TableItem.class, "the outline", item -> item.getText().startsWith("meter "))));
        drawing.until("the outline's selection", view -> view.selection().has(Drawing.node(view, "meter")));
        assertFalse(drawing.look(_ -> drawing.document().isDirty()));
    }

    @Test
    void aPortTellsOfItsFramesAndMetadataAndABadgeOffersItsFix() {
        Drawing drawing = Drawing.example(FLOOD);
        Mouse.move(drawing.pin("merge.InvalidIn[0]"));
        String tooltip = drawing.awaitCallout();
        assertTrue(tooltip.contains("Expects frames") && tooltip.contains("ExceptionID"), tooltip);
        Screen.capture("tooltip");

        Mouse.click(drawing.link("ttl.ExceptionOut"));
        Keyboard.press("Delete");
        assertEquals(List.of("parallel.invalid-unwired"), drawing.problems());
        Mouse.click(drawing.badge("ttl"));
        Screen.capture("quick-fix");
        drawing.choose("InvalidIn");
        drawing.awaitLinks("ttl.ExceptionOut -> merge.InvalidIn[1]");
        assertEquals(List.of(), drawing.problems());
    }

    @Test
    void doubleClicksRenameAndAddAndASectionIsDraggedByItsLabel() {
        Drawing drawing = Drawing.example(FLOOD);
        Mouse.doubleClick(drawing.node("meter"));
        drawing.choose("police");
        drawing.awaitLinks("classify.PktsOut -> police.PktsIn");
        Mouse.doubleClick(drawing.spot(0.05, 0.8));
        drawing.choose("drop");
        assertEquals(List.of("drop"), drawing.selectedNames());

        Box in = drawing.bounds("in");
        Box merge = drawing.bounds("merge");
        var label = drawing.look(
                view -> view.diagram().sections().getFirst().titleBounds().centre());
        Mouse.drag(drawing.onScreen(label), drawing.onScreen(label.plus(0, -50)));
        assertEquals(merge.moved(0, -50), drawing.bounds("merge"));
        assertEquals(in, drawing.bounds("in"));
    }

    @Test
    void theContextMenuIsOfWhatLiesUnderThePointer() {
        Drawing drawing = Drawing.example(FLOOD);
        // The button stays down: on a busy machine GTK would take its late release for a choice from the menu.
        Mouse.press(Mouse.RIGHT, drawing.node("meter"));
        drawing.until("the menu", view -> view.canvas().getMenu().isVisible());
        Screen.capture("context-menu");
        assertEquals(List.of("meter"), drawing.selectedNames());
        assertTrue(drawing.look(view -> Stream.of(view.canvas().getMenu().getItems())
                .anyMatch(item -> item.getText().startsWith("Set the Number"))));
        Keyboard.press("Escape");
        Mouse.release(Mouse.RIGHT);
    }
}

package org.forces.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.forces.canvas.DatapathEditor;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.geometry.Box;
import org.forces.ui.Ui;
import org.forces.ui.overlay.TracePosition;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The ways to the parts of a design that are out of sight. */
@ExtendWith(CleanWorkbench.class)
class NavigationTest {
    private static final String WIDE = """
        <lfb name="near" class="Ext-Counter"/><lfb name="middle" class="Ext-Counter"/><lfb name="far" class="Ext-Drop"/>
        <link from="near.PktsOut" to="middle.PktsIn"/>
        <layout>
          <node lfb="near" x="0" y="0"/><node lfb="middle" x="4000" y="2000"/><node lfb="far" x="8000" y="4000"/>
        </layout>
        """;

    @Test
    void scrollBarsAndATracedPacketLeadToWhatIsOutOfSight() {
        Drawing drawing = Drawing.of(WIDE);
        assertEquals(List.of("near"), drawing.look(NavigationTest::inSight));
        assertTrue(drawing.<Boolean>look(view -> scrollToEnd(view.canvas().getHorizontalBar())
                && scrollToEnd(view.canvas().getVerticalBar())));
        assertEquals(List.of("far"), drawing.look(NavigationTest::inSight));

        UiThread.run(
                () -> drawing.document().overlay().setTrace(new TracePosition(Set.of(), Set.of(), Set.of("middle"))));
        drawing.until("the packet", view -> inSight(view).equals(List.of("middle")));

        Keyboard.press("ctrl+0");
        drawing.until(
                "no scroll bars",
                view -> !view.canvas().getHorizontalBar().getVisible()
                        && !view.canvas().getVerticalBar().getVisible());
    }

    @Test
    void aDragScrollsAtTheEdgeAndAClickInTheOverviewJumps() {
        Drawing drawing = Drawing.of(WIDE);
        Box home = drawing.bounds("near");
        Box sight = drawing.look(view -> view.viewport().visible());
        Point edge = drawing.spot(1, 0.3);
        Mouse.hold(Mouse.LEFT, drawing.node("near"), new Point(edge.x - 3, edge.y));
        drawing.until("the diagram to slide", view -> view.viewport().visible().x() > sight.x() + 400);
        Mouse.move(drawing.spot(0.9, 0.3));
        Mouse.release(Mouse.LEFT);
        Box moved = drawing.bounds("near");
        assertTrue(drawing.text().contains("<node lfb=\"near\" x=\"" + moved.x() + "\" y=\"" + moved.y() + "\"/>"));
        assertTrue(moved.x() > sight.right() - home.width(), moved + " from " + sight);
        Keyboard.press("ctrl+z");
        drawing.until("the undo", view -> Drawing.node(view, "near").bounds().equals(home));

        UiThread.run(() -> Ui.show(IPageLayout.ID_OUTLINE, IViewPart.class));
        Mouse.click(Widgets.centre(Widgets.find(
                Canvas.class,
                "the overview",
                canvas -> canvas.getClass() == Canvas.class
                        && canvas.getParent() instanceof SashForm
                        && canvas.isListening(SWT.MouseDown))));
        drawing.until("the middle of the design", view -> inSight(view).equals(List.of("middle")));
        Drawing.command("org.forces.canvas.fit");
        drawing.until(
                "Zoom to Fit, from the Outline view", view -> inSight(view).size() == 3);
    }

    @Test
    void aLargeDesignIsLaidOutInTheBackgroundAndAMarkerWaitsForIt() {
        Drawing drawing = Drawing.of("");
        String chain = IntStream.range(0, 250)
                .mapToObj(i -> "<lfb name='c%d' class='Ext-Counter'/><link from='c%d.PktsOut' to='c%d.PktsIn'/>"
                        .formatted(i, i, i + 1))
                .collect(Collectors.joining("", "<datapath>", "<lfb name='c250' class='Ext-Drop'/></datapath>"));
        boolean readyAtOnce = drawing.look(view -> {
            drawing.document().setText(chain);
            ((DatapathEditor) Ui.page().getActiveEditor()).reveal("c250");
            return view.isReady();
        });
        assertFalse(readyAtOnce);
        drawing.until("the last LFB", view -> inSight(view).contains("c250"));
        assertEquals(List.of("c250"), drawing.selectedNames());
        assertEquals(chain, drawing.text());
    }

    @Test
    void aListLeavesItsLfbInSightAtTheBottomOfTheCanvas() {
        Drawing drawing = Drawing.of(WIDE);
        UiThread.run(() -> ((DatapathEditor) Ui.page().getActiveEditor()).reveal("far"));
        Keyboard.press("Insert");
        drawing.until("the list", view -> view.canvas().getChildren().length == 1);
        Point header = drawing.node("far");
        assertFalse(drawing.<Boolean>look(view -> view.canvas()
                .getChildren()[0]
                .getBounds()
                .contains(view.canvas().toControl(header))));
        Keyboard.press("Escape");
        drawing.until("the list to close", view -> view.canvas().getChildren().length == 0);
        assertEquals(List.of("far"), drawing.selectedNames());
    }

    @Test
    void aMarkerOpensItsDesignInFullWithTheFaultyLinkSelected() {
        Drawing first = Drawing.example("npu/police.datapath");
        IFile file = first.document().file().getProject().getFile("fails-order.datapath");
        UiThread.until("the marker", () -> {
            IMarker[] markers = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
            return markers.length > 0 && IDE.openEditor(Ui.page(), markers[0]) != null;
        });
        Drawing drawing = Drawing.active();
        drawing.until(
                "the link",
                view -> view.selection()
                        .only(LinkShape.class)
                        .filter(link -> !view.marks().problems(link).isEmpty())
                        .isPresent());
        drawing.until(
                "every LFB",
                view -> inSight(view).size() == view.diagram().nodes().size());
    }

    /** Returns whether the bar was there to be used. */
    private static boolean scrollToEnd(ScrollBar bar) {
        bar.setSelection(bar.getMaximum());
        bar.notifyListeners(SWT.Selection, new Event());
        return bar.getVisible();
    }

    private static List<String> inSight(DiagramView view) {
        return view.diagram().nodesIn(view.viewport().visible()).stream()
                .map(node -> node.face().name())
                .toList();
    }
}

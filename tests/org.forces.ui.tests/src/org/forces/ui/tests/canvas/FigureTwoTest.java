package org.forces.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;
import org.forces.edit.paint.Marks.Badge;
import org.forces.engine.capture.CaptureReader;
import org.forces.model.files.Designs;
import org.forces.ui.build.Markers;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.Overlay;
import org.forces.ui.overlay.Traffic;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The main job from end to end: RFC 7409's Figure 2 is drawn with the mouse, checked, saved and run. */
@ExtendWith(CleanWorkbench.class)
class FigureTwoTest {
    private static final String[][] LINKS = {
        {"in.EtherPHYOut", "split.SplitterIn"},
        {"split.SplitterOut[0]", "classify.PktsIn"},
        {"classify.PktsOut", "meter.PktsIn"},
        {"meter.PktsOut", "merge.MergerIn[0]"},
        {"meter.ExceptionOut", "merge.InvalidIn[0]"},
        {"split.SplitterOut[1]", "ttl.PktsIn"},
        {"ttl.PktsOut", "merge.MergerIn[1]"},
        {"merge.MergerOut", "out.EtherPHYIn"}
    };

    @Test
    void isDrawnFromAnEmptyFileAndForwardsACapture() throws Exception {
        Drawing drawing = Drawing.ofText("figure2", "");
        Screen.capture("figure2-empty");
        place(drawing, "Ext-Splitter", "split", 0.09, 0.4);
        place(drawing, "Ext-Merger", "merge", 0.72, 0.4);
        place(drawing, "EtherPHYCop", "in", 0.12, 0.1);
        place(drawing, "EtherPHYCop", "out", 0.88, 0.1);
        place(drawing, "Ext-Classifier", "classify", 0.3, 0.4);
        place(drawing, "Ext-Meter", "meter", 0.5, 0.4);
        place(drawing, "Ext-IPv4TTLDecrement", "ttl", 0.4, 0.7);
        for (String[] link : LINKS) {
            drawing.connect(link[0], link[1]);
        }

        assertEquals(List.of("parallel.invalid-unwired"), drawing.problems());
        assertEquals(Badge.ERROR, drawing.look(view -> view.marks().badge(Drawing.node(view, "ttl"))));
        awaitMarkers(drawing, 1);
        Mouse.move(drawing.badge("ttl"));
        assertTrue(drawing.awaitCallout().contains("InvalidIn"));
        Screen.capture("figure2-error");

        drawing.connect("ttl.ExceptionOut", "merge.InvalidIn[1]");
        assertEquals(List.of(), drawing.problems());
        assertEquals(Badge.NONE, drawing.look(view -> view.marks().badge(Drawing.node(view, "ttl"))));
        awaitMarkers(drawing, 0);

        Keyboard.press("ctrl+l");
        drawing.until(
                "the layout",
                view -> Drawing.node(view, "in").bounds().right()
                        < Drawing.node(view, "split").bounds().x());
        Keyboard.press("ctrl+s");
        drawing.until("the save", _ -> !drawing.document().isDirty());
        Path example = Path.of(System.getProperty("forces.checkout"), "examples", "flood");
        assertEquals(
                links(example.resolve("flood.datapath")),
                links(drawing.document().path()));
        Path project = drawing.document().path().getParent();
        Files.copy(example.resolve("traffic.pcap"), project.resolve("figure2.pcap"));
        long sent = packets(project.resolve("figure2.pcap"));
        Mouse.click(Widgets.tool("Run"));
        Overlay live = drawing.document().overlay();
        UiThread.until("every packet to be forwarded or dropped", () -> {
            long forwarded = count(live, "merge", "MergerOut");
            return count(live, "in", "EtherPHYOut") == sent && forwarded > 0 && forwarded + live.drops("merge") == sent;
        });
        long forwarded = UiThread.call(() -> count(live, "merge", "MergerOut"));
        assertEquals(sent - forwarded, UiThread.call(() -> count(live, "ttl", "ExceptionOut")));
        drawing.until(
                "the count on the link",
                view -> view.marks()
                        .traffic(Drawing.pin(view, "merge.MergerOut").links().getFirst())
                        .equals(Long.toString(forwarded)));
        UiThread.until("the output file", () -> packets(project.resolve("output/figure2-port2.pcap")) == forwarded);

        drawing.search("");
        Mouse.click(drawing.node("merge"));
        Mouse.move(drawing.spot(0.5, 0.95));
        Screen.capture("studio");
    }

    @AfterEach
    void stopTheFe() {
        UiThread.run(() -> Fleet.get().all().forEach(Fleet.get()::remove));
    }

    private static long count(Overlay live, String lfb, String port) {
        return live.traffic(new Output(lfb, port, 0)).map(Traffic::packets).orElse(0L);
    }

    /** None while the file is missing or half written. */
    private static long packets(Path capture) {
        try (CaptureReader reader = CaptureReader.open(capture)) {
            long count = 0;
            while (reader.next()) {
                count++;
            }
            return count;
        } catch (IOException e) {
            return 0;
        }
    }

    private static void place(Drawing drawing, String className, String name, double across, double down) {
        drawing.dragIn(className, drawing.spot(across, down));
        drawing.rename(name);
    }

    private static void awaitMarkers(Drawing drawing, int count) {
        UiThread.until(
                count + " markers",
                () -> drawing.document().file().findMarkers(Markers.TYPE, true, IResource.DEPTH_ZERO).length == count);
    }

    private static Set<String> links(Path design) throws IOException {
        return Designs.read(design).graph().links().stream()
                .map(Object::toString)
                .collect(Collectors.toSet());
    }
}

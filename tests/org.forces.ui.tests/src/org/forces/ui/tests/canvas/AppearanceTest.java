package org.forces.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.Theme;
import org.forces.ui.overlay.Drift;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.Overlay;
import org.forces.ui.overlay.TracePosition;
import org.forces.ui.overlay.Traffic;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What reaches the screen, judged by its pixels. */
@ExtendWith(CleanWorkbench.class)
class AppearanceTest {
    @Test
    void theLiveOverlayIsPaintedInLightAndDark() throws Exception {
        Drawing drawing = Drawing.example("flood/flood.datapath");
        Output entry = new Output("in", "EtherPHYOut", 0);
        Output lower = new Output("split", "SplitterOut", 1);
        UiThread.run(() -> {
            Overlay overlay = drawing.document().overlay();
            overlay.setStatus("Running on FE 1");
            overlay.setTraffic(
                    drawing.document().graph().links().stream()
                            .collect(Collectors.toMap(
                                    link -> new Output(
                                            link.from().lfb(),
                                            link.from().port(),
                                            link.from().index()),
                                    link -> link.from().port().equals("ExceptionOut")
                                            ? new Traffic(12, 0)
                                            : new Traffic(1_234_567, 86_000))),
                    Map.of("merge", new Traffic(12, 0)));
            overlay.setTrace(new TracePosition(Set.of(lower), Set.of(entry), Set.of("ttl")));
            overlay.setDrift(new Drift(
                    Map.of("meter", List.of("Rates differ")),
                    Set.of(new Output("merge", "MergerOut", 0)),
                    List.of("LFB Ext-Drop.1")));
            overlay.setErrors(Map.of("classify", "out of memory"));
        });
        assertPainted(drawing, Theme.LIGHT, "overlay-light", () -> {});
        // This is what the dark theme does to the editor. The theme itself cannot be undone without a restart.
        Composite page = drawing.look(view -> view.canvas().getParent());
        assertPainted(drawing, Theme.DARK, "overlay-dark", () -> {
            page.setBackground(new Color(47, 47, 47));
            page.redraw(0, 0, page.getSize().x, page.getSize().y, true);
        });
    }

    @Test
    void aLargeDesignIsDraggedInAndFoundInAndCheckedInTheBackground() {
        StringBuilder lfbs = new StringBuilder();
        StringBuilder layout = new StringBuilder();
        for (int i = 0; i < 2000; i++) {
            lfbs.append("<lfb name='c%d' class='Ext-Counter'/>".formatted(i));
            lfbs.append(i % 40 == 0 ? "" : "<link from='c%d.PktsOut' to='c%d.PktsIn'/>".formatted(i - 1, i));
            layout.append("<node lfb='c%d' x='%d' y='%d'/>".formatted(i, i % 40 * 180, i / 40 * 140));
        }
        Drawing drawing = Drawing.of(lfbs + "<layout>" + layout + "</layout>");
        Keyboard.press("ctrl+f");
        drawing.choose("c1234");
        Point grip = drawing.node("c1234");
        Mouse.drag(grip, new Point(grip.x, grip.y - 20));
        assertEquals(1234 / 40 * 140 - 40, drawing.bounds("c1234").y());
        Screen.capture("large");
        boolean checkedAtOnce = drawing.look(view -> {
            drawing.document()
                    .edit("Break", () -> view.selection().lfbs().getFirst().setClassName("Nonesuch"));
            return drawing.document().isChecked();
        });
        assertFalse(checkedAtOnce);
        assertEquals(List.of("lfb.class"), drawing.problems());
    }

    /** GTK paints on its own clock, and the real theme may restyle the page late, so this tries until it holds. */
    private static void assertPainted(Drawing drawing, Theme theme, String name, UiThread.Step setUp)
            throws IOException {
        Instant deadline = Instant.now().plusSeconds(30);
        List<String> missing;
        do {
            UiThread.run(setUp);
            BufferedImage screen = ImageIO.read(Screen.capture(name).toFile());
            missing = Map.of(
                            drawing.spot(0.5, 0.95), theme.background(),
                            drawing.badge("classify"), theme.error(),
                            drawing.pin("ttl.PktsIn"), theme.trace(),
                            drawing.pin("merge.MergerIn[1]"), theme.good(),
                            drawing.pin("out.EtherPHYIn"), theme.warning())
                    .entrySet()
                    .stream()
                    .filter(expected -> !shows(screen, expected.getKey(), expected.getValue()))
                    .map(Object::toString)
                    .toList();
        } while (!missing.isEmpty() && Instant.now().isBefore(deadline));
        assertEquals(List.of(), missing, "colours that are not on the screen");
    }

    private static boolean shows(BufferedImage screen, Point near, Ink ink) {
        int[] pixels = screen.getRGB(near.x - 12, near.y - 5, 16, 10, null, 0, 16);
        return IntStream.of(pixels).anyMatch(pixel -> (pixel & 0xffffff) == ink.rgb());
    }
}

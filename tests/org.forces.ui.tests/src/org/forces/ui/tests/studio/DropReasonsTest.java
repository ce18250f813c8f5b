package org.forces.ui.tests.studio;

import java.io.IOException;
import java.util.Arrays;
import org.forces.engine.capture.CaptureWriter;
import org.forces.engine.traffic.Frames;
import org.forces.ui.tests.canvas.Drawing;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith({CleanWorkbench.class, Fes.class})
class DropReasonsTest {
    private static final int RAW_IP = 101;

    @Test
    void aRawIpCaptureRunsWithAWarningAndAnLfbSaysWhyItDropped() throws IOException {
        Drawing drawing = Studio.example("router");
        try (CaptureWriter writer =
                CaptureWriter.create(drawing.document().path().resolveSibling("router.pcap"), RAW_IP, false)) {
            for (int ttl : new int[] {64, 1, 1}) {
                byte[] frame = Frames.udp(0x0A000102, 0x0A000202, 9, ttl, new byte[8]);
                writer.write(0, Arrays.copyOfRange(frame, 14, frame.length));
            }
        }
        Mouse.click(Widgets.tool("Run"));
        Studio.awaitLabel("router.pcap: made up an Ethernet header");
        Screen.capture("capture-warning");
        Mouse.click(drawing.node("check4"));
        Studio.awaitLabel("Dropped 2: BadTTL");
        Screen.capture("drop-reasons");

        Mouse.click(Widgets.tool("Trace a packet"));
        Widgets.dialog("Trace a Packet");
        Studio.awaitMessage("Warning: made up an Ethernet header");
        Screen.capture("capture-warning-picker");
        Mouse.click(Widgets.button("Cancel"));
    }
}

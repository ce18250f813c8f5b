package org.forces.ui.tests.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.forces.ui.tests.canvas.Drawing;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith({CleanWorkbench.class, Fes.class})
class ScanningTest {
    @Test
    void thirtyThousandSignaturesCompileInSightAndThenScan() throws IOException {
        Drawing drawing = Studio.example("scan");
        IFile design = drawing.document().file();
        Path signatures = drawing.document().path().resolveSibling("signatures.txt");
        Random random = new Random(1);
        Files.write(
                signatures,
                IntStream.range(0, 30_000)
                        .mapToObj(i -> (i % 10 == 0 ? "/%s=[^&]{0,200};%s/i" : "content:\"%s|00|%s\"")
                                .formatted(Long.toString(random.nextLong(1L << 40), 36), i))
                        .toList(),
                StandardOpenOption.APPEND);
        UiThread.run(() -> design.getProject().refreshLocal(IResource.DEPTH_INFINITE, null));
        Studio.treeItem("since Overlap is 128");
        Mouse.click(drawing.node("scan1"));
        Screen.capture("scan-overlap");

        Mouse.click(Widgets.tool("Run"));
        UiThread.until(
                "word of the compiling",
                () -> drawing.document().overlay().status().contains("30006 rows"));
        Screen.capture("scan-compiling");
        UiThread.until("the five matches", () -> drawing.document().overlay().drops("merge") == 5);
        Screen.capture("scan-running");
    }
}

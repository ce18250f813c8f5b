package org.forces.ui.tests.driver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Runs the X tools, on the display that the Studio is on. */
final class Programs {
    private static final int MOVE_MILLISECONDS = 150;
    private static final int EVENT_MILLISECONDS = 500;

    private Programs() {}

    /**
     * Sends input, and returns once the workbench has handled it, which is when SWT has had so many events of a type. GTK
     * holds events back between frames, and gives SWT none of those that go to a menu: for those the wait is bounded.
     */
    static void xdotool(int eventType, int count, Object... arguments) {
        CountDownLatch seen = new CountDownLatch(count);
        Listener counter = _ -> seen.countDown();
        UiThread.run(() -> Display.getCurrent().addFilter(eventType, counter));
        run(Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(String::valueOf))
                .toList());
        UiThread.settle();
        try {
            seen.await(eventType == SWT.MouseMove ? MOVE_MILLISECONDS : EVENT_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw new AssertionError("interrupted while waiting for input", e);
        }
        UiThread.run(() -> Display.getCurrent().removeFilter(eventType, counter));
        UiThread.settle();
    }

    static void run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new AssertionError(command + " failed: " + output);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(command + " did not run", e);
        }
    }
}

package org.forces.ui.tests.driver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Runs the X tools, on the display that the Studio is on. */
final class Programs {
    private Programs() {}

    static void xdotool(Object... arguments) {
        run(Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(String::valueOf))
                .toList());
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

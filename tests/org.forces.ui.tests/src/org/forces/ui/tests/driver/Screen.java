package org.forces.ui.tests.driver;

import java.nio.file.Path;
import java.util.List;

/** Screenshots, kept in {@code .build/screenshots}. */
public final class Screen {
    private Screen() {}

    public static Path capture(String name) {
        UiThread.run(() -> Widgets.window().update());
        UiThread.settle();
        Path file = Path.of(System.getProperty("forces.screenshots"), name + ".png");
        Programs.run(List.of("import", "-silent", "-window", "root", "-quality", "10", file.toString()));
        return file;
    }
}

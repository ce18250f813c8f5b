package org.forces.ui.tests.driver;

import static org.forces.ui.tests.driver.Programs.xdotool;

import org.eclipse.swt.SWT;

/** The real keyboard, for the test thread. Keys have X's names: {@code ctrl+z}, {@code Return}, {@code F2}. */
public final class Keyboard {
    private Keyboard() {}

    public static void press(String... keys) {
        for (String key : keys) {
            xdotool(SWT.KeyUp, 1, "key", key);
        }
    }

    public static void type(String text) {
        xdotool(SWT.KeyUp, text.length(), "type", "--", text);
    }

    /** Keeps a modifier down during a gesture. */
    public static void holding(String key, Runnable gesture) {
        xdotool(SWT.KeyDown, 1, "keydown", key);
        try {
            gesture.run();
        } finally {
            xdotool(SWT.KeyUp, 1, "keyup", key);
        }
    }
}

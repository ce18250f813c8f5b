package org.forces.ui.tests.driver;

import static org.forces.ui.tests.driver.Programs.xdotool;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;

/**
 * The real pointer, in display coordinates, for the test thread. It is moved by xdotool because {@code Display.post}
 * delivers button events at the wrong place.
 */
public final class Mouse {
    public static final int LEFT = 1;
    public static final int MIDDLE = 2;
    public static final int RIGHT = 3;

    private static final Duration DOUBLE_CLICK = Duration.ofMillis(500);
    private static final int NEAR = 8;

    private static Point lastPlace = new Point(-NEAR, -NEAR);
    private static Instant lastPress = Instant.EPOCH;

    private Mouse() {}

    public static void move(Point to) {
        xdotool(SWT.MouseMove, 1, "mousemove", to.x, to.y);
    }

    public static void click(Point at) {
        avoidDoubleClick(at);
        xdotool(SWT.MouseUp, 1, "mousemove", at.x, at.y, "mousedown", LEFT, "mouseup", LEFT);
        lastPress = Instant.now();
    }

    public static void doubleClick(Point at) {
        avoidDoubleClick(at);
        xdotool(SWT.MouseUp, 2, "mousemove", at.x, at.y, "click", "--repeat", 2, "--delay", 20, LEFT);
        lastPress = Instant.now();
    }

    public static void press(int button, Point at) {
        avoidDoubleClick(at);
        xdotool(SWT.MouseDown, 1, "mousemove", at.x, at.y, "mousedown", button);
    }

    /** Turns the wheel; up is positive. */
    public static void wheel(Point at, int notches) {
        xdotool(
                SWT.MouseWheel,
                1,
                "mousemove",
                at.x,
                at.y,
                "click",
                "--repeat",
                Math.abs(notches),
                "--delay",
                10,
                notches > 0 ? 4 : 5);
    }

    public static void drag(Point from, Point to) {
        hold(LEFT, from, to);
        release(LEFT);
    }

    /** Drags, and keeps the button down so that the feedback can be examined. */
    public static void hold(int button, Point from, Point to) {
        press(button, from);
        xdotool(SWT.MouseMove, 1, "mousemove", (from.x + to.x) / 2, (from.y + to.y) / 2);
        move(to);
    }

    public static void release(int button) {
        xdotool(SWT.MouseUp, 1, "mouseup", button);
        lastPress = Instant.now();
    }

    /** A test is quicker than a hand: two presses in one place would count as a double click. */
    private static void avoidDoubleClick(Point at) {
        while (Math.abs(at.x - lastPlace.x) + Math.abs(at.y - lastPlace.y) <= NEAR
                && Instant.now().isBefore(lastPress.plus(DOUBLE_CLICK))) {
            LockSupport.parkNanos(10_000_000);
        }
        lastPlace = at;
    }
}

package org.forces.ui.tests.studio;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.forces.ui.Ui;
import org.forces.ui.build.Markers;
import org.forces.ui.project.Examples;
import org.forces.ui.project.Workspace;
import org.forces.ui.properties.PropertiesView;
import org.forces.ui.tests.canvas.Drawing;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;

/** What the Studio's tests do again and again. Test thread. */
final class Studio {
    private static final AtomicInteger PROJECTS = new AtomicInteger();

    private Studio() {}

    /** Opens a fresh copy of an example. */
    static Drawing example(String name) {
        UiThread.run(() -> Workspace.open(Examples.named(name).orElseThrow().copyTo(project())));
        return Drawing.active();
    }

    static IProject project() throws CoreException {
        return Workspace.project("project" + PROJECTS.incrementAndGet());
    }

    /** The editor control of a row in the Properties view or a dialog, scrolled into sight. */
    static <T extends Control> T field(Class<T> type, String name) {
        T control = Widgets.find(type, "the field " + name, each -> name.equals(each.getData(PropertiesView.FIELD)));
        UiThread.run(() -> {
            for (Control parent = control; parent != null; parent = parent.getParent()) {
                if (parent instanceof ScrolledComposite page) {
                    page.showControl(control);
                }
            }
        });
        UiThread.settle();
        return control;
    }

    static void fill(String name, String text) {
        Mouse.click(Widgets.centre(field(Text.class, name)));
        Keyboard.press("ctrl+a");
        Keyboard.type(text);
    }

    static void enter(String name, String text) {
        fill(name, text);
        Keyboard.press("Return");
    }

    static void awaitLabel(String part) {
        Widgets.find(
                Label.class, "a label with " + part, label -> label.getText().contains(part));
    }

    static void awaitNoDialog() {
        UiThread.until("the dialog to close", () -> Display.getCurrent().getActiveShell() == Widgets.window());
    }

    /** Waits for a dialog to say this under its title. */
    static void awaitMessage(String part) {
        Widgets.find(
                Text.class, "a message with " + part, text -> text.getText().contains(part));
    }

    static Point treeItem(String part) {
        return Widgets.centre(Widgets.find(
                TreeItem.class, "an item with " + part, item -> item.getText().contains(part)));
    }

    /** The codes of a file's markers. */
    static List<String> markers(IFile file) throws CoreException {
        return Arrays.stream(file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(Markers.CODE, ""))
                .sorted()
                .toList();
    }

    static void awaitMarkers(IFile file, String... codes) {
        UiThread.until(
                "the markers " + List.of(codes) + " on " + file,
                () -> markers(file).equals(List.of(codes)));
    }

    /** Opens a list, and goes to an entry with the arrow keys. */
    static void choose(String name, String entry) {
        Combo combo = field(Combo.class, name);
        int steps = UiThread.call(() -> combo.indexOf(entry) - combo.getSelectionIndex());
        Mouse.click(Widgets.centre(combo));
        UiThread.settle();
        IntStream.range(0, Math.abs(steps)).forEach(_ -> Keyboard.press(steps > 0 ? "Down" : "Up"));
        Keyboard.press("Return");
        UiThread.until("the choice " + entry, () -> combo.getText().equals(entry));
    }

    /** Runs a command of the FE menu, and does not wait for a dialog that it opens. */
    static void command(String name) {
        Ui.later(() -> {
            try {
                PlatformUI.getWorkbench()
                        .getService(IHandlerService.class)
                        .executeCommand("org.forces.ui.live." + name, null);
            } catch (CommandException e) {
                Ui.log(e);
            }
        });
    }
}

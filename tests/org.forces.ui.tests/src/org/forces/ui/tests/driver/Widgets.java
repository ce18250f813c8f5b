package org.forces.ui.tests.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Finds what is on the screen. Unless a method says otherwise it is for the test thread, and waits for its widget. */
public final class Widgets {
    private Widgets() {}

    /** The workbench window. UI thread. */
    public static Shell window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    /** The visible controls and items of a type, in every window. UI thread. */
    public static <T extends Widget> List<T> all(Class<T> type) {
        return Stream.of(Display.getCurrent().getShells())
                .flatMap(Widgets::below)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** The first visible widget that passes a test, which runs on the UI thread. */
    public static <T extends Widget> T find(Class<T> type, String what, Predicate<T> test) {
        AtomicReference<T> found = new AtomicReference<>();
        UiThread.until(what, () -> {
            all(type).stream().filter(test).findFirst().ifPresent(found::set);
            return found.get() != null;
        });
        return found.get();
    }

    /** The middle of an enabled button. */
    public static Point button(String text) {
        return centre(find(
                Button.class,
                "the button " + text,
                b -> b.isEnabled() && plain(b.getText()).equals(text)));
    }

    /** The middle of an enabled tool item whose text or tooltip begins so. */
    public static Point tool(String start) {
        return centre(find(
                ToolItem.class,
                "the tool " + start,
                item -> item.isEnabled()
                        && (plain(item.getText()).startsWith(start)
                                || plain(item.getToolTipText()).startsWith(start))));
    }

    public static Point tab(String text) {
        return centre(find(
                CTabItem.class, "the tab " + text, item -> plain(item.getText()).equals(text)));
    }

    /** Waits until a dialog with this title has the keyboard. */
    public static Shell dialog(String title) {
        return find(
                Shell.class,
                "the dialog " + title,
                shell -> shell.getText().equals(title)
                        && shell == shell.getDisplay().getActiveShell());
    }

    /** The middle of a control or item, in display coordinates. */
    public static Point centre(Widget widget) {
        return UiThread.call(() -> switch (widget) {
            case Control control -> centre(control, area(control));
            case ToolItem item -> centre(item.getParent(), item.getBounds());
            case CTabItem item -> centre(item.getParent(), item.getBounds());
            case TreeItem item -> centre(item.getParent(), item.getBounds().intersection(area(item.getParent())));
            case TableItem item -> centre(item.getParent(), item.getBounds().intersection(area(item.getParent())));
            default -> throw new IllegalArgumentException("no place for " + widget);
        });
    }

    private static Rectangle area(Control control) {
        return new Rectangle(0, 0, control.getSize().x, control.getSize().y);
    }

    private static Point centre(Control parent, Rectangle bounds) {
        return parent.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    }

    private static String plain(String label) {
        return Objects.requireNonNullElse(label, "").replace("&", "").strip();
    }

    private static Stream<Widget> below(Widget widget) {
        if (widget instanceof Control control && !control.isVisible()) {
            return Stream.of();
        }
        Widget[] items = switch (widget) {
            case ToolBar bar -> bar.getItems();
            case CTabFolder folder -> folder.getItems();
            case Tree tree -> tree.getItems();
            case TreeItem item when item.getExpanded() -> item.getItems();
            case Table table when table.getItemCount() < 1000 -> table.getItems();
            default -> new Widget[0];
        };
        Widget[] children = widget instanceof Composite composite ? composite.getChildren() : new Widget[0];
        return Stream.concat(
                Stream.of(widget),
                Stream.of(items, children).flatMap(Arrays::stream).flatMap(Widgets::below));
    }
}

package org.forces.ui;

import java.nio.file.InvalidPathException;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.forces.io.Heap;
import org.forces.io.TypedPaths;

/** The way to the UI thread, the workbench window and the user. */
public final class Ui {
    private Ui() {}

    /** Runs the task on the UI thread soon, unless the workbench has closed. Any thread. */
    public static void later(Runnable task) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        Display display = PlatformUI.getWorkbench().getDisplay();
        try {
            display.asyncExec(task);
        } catch (SWTException e) {
            if (!display.isDisposed()) {
                throw e;
            }
        }
    }

    /** As {@link #later(Runnable)}, unless the widget is gone by then. */
    public static void later(Widget widget, Runnable task) {
        later(() -> {
            if (!widget.isDisposed()) {
                task.run();
            }
        });
    }

    /** The active window's page, or the first window's while the Studio has no focus. UI thread. */
    public static IWorkbenchPage page() {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0]).getActivePage();
    }

    /** The parent for dialogs. UI thread. */
    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Brings a view to the front and leaves the focus where it is. UI thread. */
    public static <T extends IViewPart> Optional<T> show(String viewId, Class<T> type) {
        try {
            return Optional.of(page().showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE))
                    .filter(type::isInstance)
                    .map(type::cast);
        } catch (PartInitException e) {
            log(e);
            return Optional.empty();
        }
    }

    /** Tells the user why what they asked for was not done. Any thread. */
    public static void refuse(String title, String reason) {
        later(() -> MessageDialog.openError(shell(), title, literal(reason)));
    }

    /** The one line that names a failure's cause. */
    public static String reason(Throwable failure) {
        if (Heap.ranOut(failure)) {
            return Heap.advice();
        }
        if (failure instanceof InvalidPathException invalid) {
            return TypedPaths.whyNot(invalid);
        }
        Throwable cause = failure.getCause();
        String message = failure.getMessage();
        if (cause != null && (message == null || message.equals(cause.toString()))) {
            return reason(cause);
        }
        if (failure instanceof java.nio.file.NoSuchFileException) {
            return message + ": no such file";
        }
        if (failure instanceof java.nio.file.AccessDeniedException) {
            return message + ": permission denied";
        }
        return message == null ? failure.toString() : message;
    }

    /** Users' text for a label or menu, where an ampersand would be taken for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Records a fault of the Studio itself in the error log. Users' mistakes do not belong there. */
    public static void log(Throwable fault) {
        ILog.of(Ui.class).error(reason(fault), fault);
    }
}

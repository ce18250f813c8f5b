package org.forces.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives a test a full-size window with the keyboard, closes what it left open, and fails it if anything was logged. */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, _) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status.toString());
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        logged.clear();
        Platform.addLogListener(listener);
        UiThread.until("the window", () -> PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0);
        UiThread.run(() -> {
            Widgets.window().setMaximized(true);
            Widgets.window().forceActive();
        });
        UiThread.until("the window to fill the screen and have the keyboard", () -> {
            Shell window = Widgets.window();
            return window.getDisplay().getActiveShell() == window
                    && window.getSize().x >= window.getDisplay().getBounds().width - 10;
        });
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            Screen.capture("failed-" + context.getRequiredTestMethod().getName());
            Mouse.release(Mouse.LEFT);
            Keyboard.press("Escape", "Escape");
        }
        UiThread.run(() -> PlatformUI.getWorkbench()
                .getWorkbenchWindows()[0]
                .getActivePage()
                .closeAllEditors(false));
        UiThread.settle();
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged, "the error log");
    }
}

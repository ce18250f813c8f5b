package org.forces.ui.workbench;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.forces.ui.Ui;

/** Starts the workbench on its workspace, without asking for one. */
public final class StudioApplication implements IApplication {
    private static final Integer EXIT_UNUSABLE = 3;

    @Override
    public Object start(IApplicationContext context) {

        List<Request> requests = Request.parse(Platform.getApplicationArgs());
        Location location = Platform.getInstanceLocation();
        try {
            Mailbox mailbox = new Mailbox(workspace(location));
            if (!location.lock()) {
                mailbox.post(requests);
                System.err.println("The Studio is already open on this workspace: see its window.");
                return EXIT_OK;
            }
            return run(requests, mailbox);
        } catch (IOException e) {
            System.err.println("forces: cannot use the workspace: " + Ui.reason(e));
            return EXIT_UNUSABLE;
        } finally {
            // This is for the native launcher; without one, Equinox would print it.
            System.setProperty("eclipse.exitdata", "");
        }
    }

    /** The URL of a location holds its path as it stands, with nothing escaped. Only a deprecated method makes one. */
    @SuppressWarnings("deprecation")
    private static Path workspace(Location location) throws IOException {
        if (!location.isSet()) {
            Path folder = Files.createDirectories(Path.of(System.getProperty("user.home"), "forces-workspace"));
            URL url = folder.toFile().toURL();
            if (url.getRef() != null || url.getQuery() != null) {
                throw new IOException(folder + " has # or ? in its path; use 'forces studio --workspace DIR'");
            }
            location.set(url, false);
        }
        return new File(location.getURL().getPath()).toPath();
    }

    private static Object run(List<Request> requests, Mailbox mailbox) {
        Display.setAppName("ForCES Studio");
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            // Or SWT complains on the terminal that there is no desktop session to register with.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            System.err.println(
                    "forces: the Studio cannot open a window; it needs a working display, and GTK 3 on Linux");
            return EXIT_UNUSABLE;
        }
        try {
            StudioAdvisor advisor = new StudioAdvisor(Splash.open(display), requests, mailbox);
            return switch (PlatformUI.createAndRunWorkbench(display, advisor)) {
                case PlatformUI.RETURN_RESTART -> EXIT_RESTART;
                case PlatformUI.RETURN_UNSTARTABLE -> EXIT_UNUSABLE;
                default -> EXIT_OK;
            };
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}

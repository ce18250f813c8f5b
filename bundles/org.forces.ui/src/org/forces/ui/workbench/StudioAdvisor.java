package org.forces.ui.workbench;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.activities.IWorkbenchActivitySupport;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.forces.io.Heap;
import org.forces.ui.Ui;
import org.forces.ui.build.Adoption;
import org.forces.ui.welcome.WelcomePage;

/** The life of the workbench: what the IDE's views need at the start, and a saved workspace at the end. */
final class StudioAdvisor extends WorkbenchAdvisor {
    /** Enabled by default, so that an IDE with our bundles installed keeps all of its menus. */
    private static final String IDE_ACTIVITY = "org.forces.ui.ideTools";

    private final Shell splash;
    private final List<Request> requests;
    private final Mailbox mailbox;

    StudioAdvisor(Shell splash, List<Request> requests, Mailbox mailbox) {
        this.splash = splash;
        this.requests = requests;
        this.mailbox = mailbox;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        IdeImages.declare(configurer);
        IWorkbenchActivitySupport activities = PlatformUI.getWorkbench().getActivitySupport();
        Set<String> enabled = new HashSet<>(activities.getActivityManager().getEnabledActivityIds());
        enabled.remove(IDE_ACTIVITY);
        activities.setEnabledActivityIds(enabled);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        splash.dispose();
        Adoption.start();
        Ui.later(() -> {
            if (requests.isEmpty() && Ui.page().getEditorReferences().length == 0) {
                WelcomePage.open();
            }

            requests.forEach(Request::perform);
            mailbox.open();
        });
    }

    @Override
    public void eventLoopException(@Nullable Throwable failure) {
        if (Heap.ranOut(failure)) {
            Ui.refuse("Out of Memory", "The Studio is " + Heap.advice() + ". Save your work, and start it again.");
        } else {
            super.eventLoopException(failure);
        }
    }

    @Override
    public void postShutdown() {
        mailbox.close();
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            Ui.log(e);
        }
    }
}

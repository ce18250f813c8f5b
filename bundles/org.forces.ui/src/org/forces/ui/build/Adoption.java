package org.forces.ui.build;

import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.forces.ui.project.Workspace;

/** Gives the builder to each project that holds a design, profile or library, however the project was made. */
public final class Adoption {
    private static final Set<String> EXTENSIONS = Set.of("datapath", "feprofile", "lfb");

    private Adoption() {}

    /** Looks at the projects that there are, and from now on at those that gain files. */
    public static void start() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(Adoption::changed, IResourceChangeEvent.POST_CHANGE);
        Stream.of(Workspace.root().getProjects()).forEach(Adoption::consider);
    }

    private static void changed(IResourceChangeEvent event) {
        Stream.of(event.getDelta().getAffectedChildren())
                .filter(Adoption::addsOurFile)
                .forEach(delta -> consider(delta.getResource().getProject()));
    }

    private static boolean addsOurFile(IResourceDelta delta) {
        return delta.getKind() == IResourceDelta.ADDED && isOurs(delta.getResource())
                || Stream.of(delta.getAffectedChildren()).anyMatch(Adoption::addsOurFile);
    }

    /** In a job, since a listener may not change the workspace. */
    private static void consider(IProject project) {
        if (!lacksNature(project)) {
            return;
        }
        Job job = Job.createSystem("Adding the builder to " + project.getName(), (ICoreRunnable) _ -> {
            if (lacksNature(project) && holdsOurFile(project)) {
                Nature.addTo(project);
            }
        });
        job.setRule(Workspace.root());
        job.schedule();
    }

    private static boolean lacksNature(IProject project) {
        try {
            return !project.hasNature(Nature.ID);
        } catch (CoreException closedOrGone) {
            return false;
        }
    }

    private static boolean holdsOurFile(IContainer folder) throws CoreException {
        for (IResource member : folder.members()) {
            if (member instanceof IContainer inner ? holdsOurFile(inner) : isOurs(member)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOurs(IResource resource) {
        return resource instanceof IFile file && EXTENSIONS.contains(Builder.extension(file));
    }
}

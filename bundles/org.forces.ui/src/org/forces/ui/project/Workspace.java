package org.forces.ui.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.forces.ui.Ui;
import org.forces.ui.build.Nature;

/** Makes projects, and opens files wherever they lie. */
public final class Workspace {
    /** Holds links to files outside the workspace, so that they can have markers and nothing is written beside them. */
    private static final String EXTERNAL = "Other files";

    private Workspace() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static Path path(IResource resource) {
        return Path.of(resource.getLocationURI());
    }

    /** The open ForCES project of this name, made if need be. */
    public static IProject project(String name) throws CoreException {
        IProject project = root().getProject(name);
        if (!project.exists()) {
            IProjectDescription description = ResourcesPlugin.getWorkspace().newProjectDescription(name);
            project.create(description, null);
        }
        project.open(null);
        Nature.addTo(project);
        return project;
    }

    /** The workspace's handle for a file; one outside the workspace is linked into it. */
    public static IFile file(Path path) throws CoreException {
        Path absolute = path.toAbsolutePath().normalize();
        Optional<IFile> known = Arrays.stream(root().findFilesForLocationURI(absolute.toUri()))
                .filter(file -> file.getProject().isOpen())
                .findFirst();
        if (known.isPresent()) {
            known.get().refreshLocal(IResource.DEPTH_ZERO, null);
            return known.get();
        }
        IProject project = project(EXTERNAL);
        IFile link =
                project.getFile(freeName(absolute.getFileName().toString(), name -> project.findMember(name) != null));
        link.createLink(absolute.toUri(), IResource.NONE, null);
        return link;
    }

    /** The name itself if it is not taken, else the name with the lowest free number before its extension. */
    public static String freeName(String name, Predicate<String> taken) {
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        String candidate = name;
        for (int n = 2; taken.test(candidate); n++) {
            candidate = name.substring(0, dot) + "-" + n + name.substring(dot);
        }
        return candidate;
    }

    /** Opens a file in its editor, or says why not. UI thread. */
    public static void open(Path path) {
        if (!Files.isRegularFile(path)) {
            Ui.refuse("Open File", path + ": no such file");
            return;
        }
        try {
            open(file(path));
        } catch (CoreException e) {
            Ui.refuse("Open File", Ui.reason(e));
        }
    }

    /** UI thread. */
    public static void open(IFile file) throws CoreException {
        BasicNewResourceWizard.selectAndReveal(file, Ui.page().getWorkbenchWindow());
        IDE.openEditor(Ui.page(), file);
    }

    /** How a design names another file: by the way from its own folder, with forward slashes. */
    public static String relative(Path design, Path file) {
        Path way = design.getRoot().equals(file.getRoot()) ? design.getParent().relativize(file) : file;
        return way.toString().replace(File.separatorChar, '/');
    }

    /** Tells the workspace of a file that was written behind its back. Any thread. */
    public static void refreshSoon(Path file) {
        Job.createSystem("Refreshing " + file.getFileName(), monitor -> {
                    for (IFile handle : root().findFilesForLocationURI(file.toUri())) {
                        (handle.getParent().exists() ? handle : handle.getProject())
                                .refreshLocal(IResource.DEPTH_INFINITE, monitor);
                    }
                })
                .schedule();
    }
}

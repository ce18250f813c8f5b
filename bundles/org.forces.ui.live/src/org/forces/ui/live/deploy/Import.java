package org.forces.ui.live.deploy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.forces.ce.deploy.Discovery;
import org.forces.ce.deploy.LiveFe;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.ui.Background;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.JobProgress;
import org.forces.ui.project.Workspace;

/** Reads an FE's design or its limits into a new file, in the project of its design or in one for imports. */
public final class Import {
    private Import() {}

    /** UI thread. */
    public static void design(Fe fe) {
        Background.run(
                "Import from " + fe,
                monitor -> {
                    LiveFe running = Discovery.read(fe.association(), fe.catalog(), new JobProgress(monitor));
                    IFile file = newFile(fe, "datapath");
                    running.save(Workspace.path(file));
                    file.getParent().refreshLocal(IResource.DEPTH_ONE, monitor);
                    return file;
                },
                file -> {
                    Workspace.open(Workspace.path(file));
                    DesignDocument.all().stream()
                            .filter(document -> document.file().equals(file))
                            .forEach(fe::showOn);
                });
    }

    /** UI thread. */
    public static void profile(Fe fe) {
        Background.run(
                "Import from " + fe,
                monitor -> {
                    FeCapabilities limits = Discovery.capabilities(fe.association(), new JobProgress(monitor));
                    Path file = Workspace.path(newFile(fe, "feprofile"));
                    Profiles.write(fe.toString(), limits, file);
                    return file;
                },
                Workspace::open);
    }

    private static IFile newFile(Fe fe, String extension) throws CoreException {
        Optional<IProject> own = fe.design().map(IFile::getProject).filter(IProject::isOpen);
        IProject project = own.isPresent() ? own.get() : Workspace.project("Imported");
        String name = "fe-" + Integer.toUnsignedString(fe.id()) + "." + extension;
        return project.getFile(Workspace.freeName(
                name,
                each -> project.findMember(each) != null
                        || Files.exists(Workspace.path(project).resolve(each))));
    }
}

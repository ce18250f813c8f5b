package org.forces.ui.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.files.Libraries;
import org.forces.model.files.Profiles;
import org.forces.model.schema.Catalog;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.ui.Background;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.project.Workspace;
import org.forces.validation.FileValidator;
import org.forces.validation.Problem;

/** Checks the files that have changed, and those that name them, in any project. Open designs check themselves. */
public final class Builder extends IncrementalProjectBuilder {
    /** For each file that was checked since the start, the other files that its result depends on. */
    private static final Map<IFile, Set<Path>> DEPENDENCIES = new ConcurrentHashMap<>();

    private static final Set<String> EXTENSIONS = Set.of("datapath", "feprofile", "lfb", "xml");

    /** Checks a file as it is on disk, soon. Any thread. */
    public static void recheck(IFile file) {
        if (!PlatformUI.getWorkbench().isClosing()) {
            Background.quiet("Checking " + file.getName(), () -> check(file)).schedule();
        }
    }

    @Override
    protected IProject @Nullable [] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        Set<IFile> changed = new HashSet<>();
        IResourceDelta delta = getDelta(getProject());
        if (delta != null) {
            delta.accept(each -> {
                if (each.getResource() instanceof IFile file && file.getLocationURI() != null) {
                    changed.add(file);
                }
                return true;
            });
        }
        Set<Path> paths = changed.stream().map(Workspace::path).collect(Collectors.toSet());
        DEPENDENCIES.keySet().removeIf(file -> !file.exists());
        for (IFile file : checkableFiles()) {
            Set<Path> named = DEPENDENCIES.get(file);
            if (monitor.isCanceled()) {
                forgetLastBuiltState();
                break;
            }
            boolean own = file.getProject().equals(getProject());
            if (named == null
                    || changed.contains(file)
                    || own && delta == null
                    || !Collections.disjoint(named, paths)) {
                check(file);
            }
        }
        return null;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    private static List<IFile> checkableFiles() throws CoreException {
        List<IFile> files = new ArrayList<>();
        Workspace.root().accept(resource -> {
            if (resource instanceof IFile file && EXTENSIONS.contains(extension(file))) {
                files.add(file);
            }
            return !(resource instanceof IProject project) || project.isOpen() && project.hasNature(Nature.ID);
        });
        return files;
    }

    static String extension(IFile file) {
        return String.valueOf(file.getFileExtension()).toLowerCase(Locale.ROOT);
    }

    private static void check(IFile file) {
        if (DesignDocument.isOpen(file) || !file.exists()) {
            return;
        }
        Path path = Workspace.path(file);
        Set<Path> named = new HashSet<>();
        List<Problem> problems = problems(file, path, named);
        DEPENDENCIES.put(file, named.stream().map(Path::normalize).collect(Collectors.toSet()));
        Markers.replace(file, problems, () -> !DesignDocument.isOpen(file));
    }

    private static List<Problem> problems(IFile file, Path path, Set<Path> named) {
        boolean anyXml = extension(file).equals("xml");
        try {
            XmlDocument document = XmlDocument.read(path);
            Optional<FileFormat> format = FileFormat.of(document.root());
            if (format.isEmpty()) {
                return anyXml ? List.of() : FileValidator.check(path);
            }
            switch (format.get()) {
                case DESIGN -> {
                    Design design = Designs.resolve(FileFormat.DESIGN.require(document), path, Catalog.builtIn());
                    named.addAll(design.files());
                    return FileValidator.check(design);
                }
                case PROFILE ->
                    named.addAll(
                            Profiles.resolve(document, path, Catalog.builtIn()).files());
                case LIBRARY ->
                    Libraries.resolve(document, path, Catalog.builtIn())
                            .forEach(library ->
                                    named.add(Path.of(library.origin().file())));
            }
            return FileValidator.check(path);
        } catch (FormatException e) {
            return List.of(Problem.of(e.fault()));
        } catch (OutOfMemoryError e) {
            return List.of(Problem.of(Fault.outOfMemory(path)));
        }
    }
}

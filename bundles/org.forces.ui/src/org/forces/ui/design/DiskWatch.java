package org.forces.ui.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.forces.model.files.Design;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.project.Workspace;

/**
 * Notices when a document's file, or one that it names, changes on disk. It polls, since those files need not be in the
 * workspace and the workspace does not see other programs' changes by itself.
 */
final class DiskWatch {
    private static final int POLL_MILLIS = 700;

    private final DesignDocument document;
    private final IResourceChangeListener moves = this::followMove;
    private final Map<Path, String> stamps = new HashMap<>();
    private boolean running;
    /** Counts our own saves and loads, so that a look at the disk from before one of them is ignored. */
    private int generation;

    DiskWatch(DesignDocument document) {
        this.document = document;
    }

    void start() {
        running = true;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(moves, IResourceChangeEvent.POST_CHANGE);
        poll();
    }

    void stop() {
        running = false;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(moves);
    }

    void noteOwnFile() {
        generation++;
        stamps.put(document.path(), stamp(document.path()));
    }

    private void poll() {
        Set<Path> files = new HashSet<>(document.checked().map(Design::files).orElse(Set.of()));
        files.add(document.path());
        int asked = generation;
        Background.quiet("Watching a design's files", () -> {
                    Map<Path, String> seen = files.stream().collect(Collectors.toMap(file -> file, DiskWatch::stamp));
                    Ui.later(() -> {
                        if (running && asked == generation) {
                            compare(seen);
                        }
                        if (running) {
                            poll();
                        }
                    });
                })
                .schedule(POLL_MILLIS);
    }

    private void compare(Map<Path, String> seen) {
        // A file that is seen for the first time may have changed since the check read it.
        Set<Path> changed = seen.keySet().stream()
                .filter(file -> !seen.get(file).equals(stamps.get(file)))
                .collect(Collectors.toSet());
        stamps.putAll(seen);
        if (changed.remove(document.path()) && !seen.get(document.path()).isEmpty()) {
            Workspace.refreshSoon(document.path());
            if (!document.isDirty() || userWantsReload()) {
                document.reload();
            }
        }
        if (running && !changed.isEmpty()) {
            document.contextChanged();
        }
    }

    private boolean userWantsReload() {
        String question = Ui.literal(document.file().getName()) + " has changed on disk, and has unsaved edits here.";
        return MessageDialog.open(
                                MessageDialog.QUESTION,
                                Ui.shell(),
                                "File Changed",
                                question,
                                SWT.NONE,
                                "Keep My Edits",
                                "Reload")
                        == 1
                && running;
    }

    /** Empty for a file that is missing. */
    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "";
        }
    }

    /** On the thread that changed the workspace. */
    private void followMove(IResourceChangeEvent event) {
        IFile file = document.file();
        IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
        if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
            return;
        }
        IPath target = delta.getMovedToPath();
        Ui.later(() -> {
            if (running && target != null) {
                document.moved(Workspace.root().getFile(target));
            } else if (running && !document.isDirty() && !file.exists()) {
                IEditorReference[] editors =
                        Ui.page().findEditors(new FileEditorInput(file), null, IWorkbenchPage.MATCH_INPUT);
                Ui.page().closeEditors(editors, false);
            }
        });
    }
}

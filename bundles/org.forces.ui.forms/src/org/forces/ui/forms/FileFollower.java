package org.forces.ui.forms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.forces.ui.Ui;
import org.forces.ui.project.Workspace;

/** Tells an editor when its file is changed, moved or deleted, in the workspace or by another program. */
final class FileFollower {
    private static final int POLL_MILLIS = 700;

    private final ModelEditor editor;
    private final Control control;
    private final IResourceChangeListener listener = this::workspaceChanged;
    private String stamp = "";

    /** Follows until the control is disposed. */
    FileFollower(ModelEditor editor, Control control) {
        this.editor = editor;
        this.control = control;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        control.addDisposeListener(_ -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
        noteOwnFile();
        poll();
    }

    /** The file as it is now is what the editor has read or written. */
    void noteOwnFile() {
        stamp = stamp();
    }

    private void poll() {
        if (control.isDisposed()) {
            return;
        }
        // A hidden editor asks nothing until it is looked at again.
        if (control.isVisible() && !stamp().isEmpty() && !stamp().equals(stamp)) {
            noteOwnFile();
            editor.changedOnDisk();
        }
        Display.getCurrent().timerExec(POLL_MILLIS, this::poll);
    }

    private String stamp() {
        try {
            Path file = editor.path();
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException e) {
            return "";
        }
    }

    /** On the thread that changed the workspace. */
    private void workspaceChanged(IResourceChangeEvent event) {
        IResourceDelta delta = event.getDelta().findMember(editor.file().getFullPath());
        if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
            Optional<IPath> target = Optional.ofNullable(delta.getMovedToPath());
            Ui.later(
                    control,
                    () -> target.map(Workspace.root()::getFile).ifPresentOrElse(editor::moved, editor::deleted));
        }
    }
}

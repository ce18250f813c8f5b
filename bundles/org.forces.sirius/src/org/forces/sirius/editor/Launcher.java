package org.forces.sirius.editor;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.ide.IDE;
import org.forces.ui.Ui;
import org.forces.ui.build.Markers;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.design.DesignEditor;
import org.forces.ui.project.Workspace;

/** Opens a design in Sirius. If it cannot be read, or Sirius fails, the built-in editor takes it. */
@NonNullByDefault({})
public final class Launcher implements IEditorLauncher {
    @Override
    public void open(IPath location) {
        BusyIndicator.showWhile(null, () -> openNow(location));
    }

    private static void openNow(IPath location) {
        try {
            IFile file = Workspace.file(location.toPath());
            DesignDocument document = DesignDocument.acquire(file);
            try {
                if (document.unreadable().isPresent()
                        || !ViewpointPlugin.isSiriusInstalled()
                        || !openInSirius(document)) {
                    IDE.openEditor(Ui.page(), file, DefaultEditor.BUILT_IN);
                }
            } finally {
                document.release();
            }
        } catch (CoreException e) {
            Ui.refuse("Open in Sirius", Ui.reason(e));
        }
    }

    /** The workbench hands a launcher only the file, so the problem is taken from the view that it was opened in. */
    private static Optional<String> lfbOfSelectedProblem(IFile file) {
        if (!(Ui.page().getSelection() instanceof IStructuredSelection selection)) {
            return Optional.empty();
        }
        return Adapters.of(selection.getFirstElement(), IMarker.class)
                .filter(marker -> marker.getResource().equals(file))
                .map(marker -> marker.getAttribute(Markers.LFB, ""))
                .filter(name -> !name.isEmpty());
    }

    private static boolean openInSirius(DesignDocument document) {
        try {
            Optional<String> lfb = lfbOfSelectedProblem(document.file());
            SiriusEditor.open(document);
            lfb.ifPresent(
                    name -> DesignEditor.of(Ui.page().getActiveEditor()).ifPresent(editor -> editor.reveal(name)));
            return true;
        } catch (CoreException | IllegalStateException e) {
            Ui.log(e);
            Ui.refuse("Open in Sirius", Ui.reason(e) + ". The design is open in the built-in editor instead.");
            return false;
        }
    }
}

package org.forces.sirius.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.ide.IDE;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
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

    private static boolean openInSirius(DesignDocument document) {
        try {
            SiriusEditor.open(document);
            return true;
        } catch (CoreException | IllegalStateException e) {
            Ui.log(e);
            Ui.refuse("Open in Sirius", Ui.reason(e) + ". The design is open in the built-in editor instead.");
            return false;
        }
    }
}

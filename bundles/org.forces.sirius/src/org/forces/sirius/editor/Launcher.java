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

/** Opens a design in Sirius. One that cannot be read goes to the built-in editor, which can show its text. */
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
                if (document.unreadable().isPresent() || !ViewpointPlugin.isSiriusInstalled()) {
                    IDE.openEditor(Ui.page(), file, DefaultEditor.BUILT_IN);
                } else {
                    SiriusEditor.open(document);
                }
            } finally {
                document.release();
            }
        } catch (CoreException | IllegalStateException e) {
            Ui.log(e);
            Ui.refuse("Open in Sirius", Ui.reason(e));
        }
    }
}

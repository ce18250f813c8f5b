package org.forces.canvas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.part.FileEditorInput;
import org.forces.edit.Locations;
import org.forces.model.resource.ModelFiles;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.project.Workspace;

/** Saves a design under another name, and goes on editing that file in its place. */
final class SaveAs {
    private SaveAs() {}

    static void ask(IEditorPart editor, DesignDocument document) {
        SaveAsDialog dialog = new SaveAsDialog(editor.getSite().getShell());
        dialog.setOriginalFile(document.file());
        if (dialog.open() != Window.OK) {
            return;
        }
        IFile target = Workspace.root().getFile(dialog.getResult());
        try {
            if (target.equals(document.file())) {
                document.save();
                return;
            }
            Files.createDirectories(Workspace.path(target).getParent());
            write(document, Workspace.path(target));
            target.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
            IWorkbenchPage page = editor.getSite().getPage();
            page.openEditor(new FileEditorInput(target), DatapathEditor.ID);
            Ui.later(() -> page.closeEditor(editor, false));
        } catch (IOException | CoreException e) {
            Ui.refuse("Save As", Ui.reason(e));
        }
    }

    /** Text that is no design is saved as it stands. */
    private static void write(DesignDocument document, Path target) throws IOException {
        if (document.unreadable().isPresent()) {
            document.saveCopy(target);
        } else {
            ModelFiles.save(Locations.moved(document.datapath(), document.path(), target), target);
        }
    }
}

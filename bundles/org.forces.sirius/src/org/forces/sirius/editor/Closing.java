package org.forces.sirius.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Tells when an editor closes, and closes it before the workbench does, which could not restore a scratch session. */
@NonNullByDefault({})
final class Closing implements IPartListener2, IWorkbenchListener {
    private final IEditorPart editor;
    private final IWorkbenchPage page;
    private final Runnable whenClosed;

    private Closing(IEditorPart editor, Runnable whenClosed) {
        this.editor = editor;
        this.whenClosed = whenClosed;
        page = editor.getSite().getPage();
    }

    static void watch(IEditorPart editor, Runnable whenClosed) {
        Closing closing = new Closing(editor, whenClosed);
        closing.page.addPartListener(closing);
        PlatformUI.getWorkbench().addWorkbenchListener(closing);
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        if (reference.getPart(false) == editor) {
            page.removePartListener(this);
            PlatformUI.getWorkbench().removeWorkbenchListener(this);
            whenClosed.run();
        }
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        boolean closed = page.closeEditor(editor, !forced);
        // The scratch project is deleted in a later turn, which must come before the workspace is saved.
        for (boolean busy = closed; busy; ) {
            busy = workbench.getDisplay().readAndDispatch();
        }
        return closed;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        // The editor is gone by now.
    }
}

package org.forces.ui.widgets;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** A page in the editor area that has nothing to save. */
public abstract class ReadOnlyEditor extends EditorPart {
    private Runnable focus = () -> {};

    /** Adds the contents, and returns the control that takes the focus. */
    protected abstract Control create(Composite parent);

    @Override
    public final void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public final void createPartControl(Composite parent) {
        focus = create(parent)::forceFocus;
    }

    @Override
    public final void setFocus() {
        focus.run();
    }

    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public final void doSaveAs() {
        // Not allowed.
    }
}

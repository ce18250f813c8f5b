package org.forces.ui.design;

import java.util.function.Consumer;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.forces.ui.Ui;
import org.forces.ui.widgets.Buttons;

/** Makes Edit > Undo and Redo work on a document while a part is active. Editors and the Properties view use it. */
public final class EditorBinding {
    private final Action undo = Buttons.action("Undo", () -> step(CommandStack::undo));
    private final Action redo = Buttons.action("Redo", () -> step(CommandStack::redo));
    private final Consumer<DesignDocument.Event> listener = _ -> update();
    private final IActionBars bars;
    private final DesignDocument document;

    /** For an editor: its handlers are installed whenever it becomes active, until it is closed. */
    public EditorBinding(IEditorPart editor, DesignDocument document) {
        this(editor.getEditorSite().getActionBars(), document);
        IWorkbenchPage page = editor.getSite().getPage();
        page.addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference reference) {
                if (reference.getPart(false) == editor) {
                    install();
                }
            }

            @Override
            public void partClosed(IWorkbenchPartReference reference) {
                if (reference.getPart(false) == editor) {
                    page.removePartListener(this);
                    dispose();
                }
            }
        });
    }

    public EditorBinding(IActionBars bars, DesignDocument document) {
        this.bars = bars;
        this.document = document;
        document.addListener(listener);
        update();
        install();
    }

    /** Takes Undo and Redo back, for example from a source page that had its own. */
    public void install() {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.updateActionBars();
    }

    public void dispose() {
        document.removeListener(listener);
        undo.setEnabled(false);
        redo.setEnabled(false);
    }

    private void step(Consumer<CommandStack> direction) {
        direction.accept(document.editingDomain().getCommandStack());
    }

    private void update() {
        CommandStack stack = document.editingDomain().getCommandStack();
        undo.setEnabled(stack.canUndo());
        undo.setText(
                stack.canUndo() ? "&Undo " + Ui.literal(stack.getUndoCommand().getLabel()) : "&Undo");
        redo.setEnabled(stack.canRedo());
        redo.setText(
                stack.canRedo() ? "&Redo " + Ui.literal(stack.getRedoCommand().getLabel()) : "&Redo");
    }
}

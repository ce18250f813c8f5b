package org.forces.canvas;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.Shape;

/** The diagram's selection as the workbench sees it: the design's LFBs and links. */
final class ModelSelection implements ISelectionProvider {
    private final DiagramView view;
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();

    ModelSelection(DiagramView view) {
        this.view = view;
        view.onSelection(() -> {
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> listener.selectionChanged(event));
        });
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(
                view.selection().shapes().stream().map(Shape::element).toList());
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection structured) {
            view.reveal(structured.stream()
                    .filter(EObject.class::isInstance)
                    .map(EObject.class::cast)
                    .toList());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}

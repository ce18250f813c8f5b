package org.forces.ui.forms.library;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forces.ui.Icons;
import org.forces.ui.forms.FormDocument;
import org.forces.ui.forms.FormIcons;
import org.forces.ui.widgets.Buttons;

/** The tree of definitions, with the actions that remove, copy and reorder them. */
final class OutlineTree {
    private final FormDocument document;
    private final TreeViewer viewer;
    private final Action remove = Buttons.action("Remove", Icons.REMOVE, this::remove);
    private final Action duplicate = Buttons.action("Duplicate", this::duplicate);
    private final Action up = Buttons.action("Move Up", () -> move(-1));
    private final Action down = Buttons.action("Move Down", () -> move(1));
    /** The chosen object, then those around it: when it is removed, the nearest that is left takes over. */
    private List<EObject> chosen;

    @NonNullByDefault({})
    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return Outline.children((EObject) parent).toArray();
        }

        @Override
        public Object getParent(Object child) {
            return child instanceof EObject object && object.eContainer() != null
                    ? Outline.shown(object.eContainer())
                    : null;
        }

        @Override
        public boolean hasChildren(Object parent) {
            return getChildren(parent).length > 0;
        }
    }

    OutlineTree(Composite parent, FormDocument document) {
        this.document = document;
        chosen = List.of(document.root());
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        viewer = new TreeViewer(pane, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTree());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new OutlineLabels(document, pane));
        viewer.setInput(List.of(document.root()));
        viewer.expandToLevel(2);
        viewer.getTree().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL && remove.isEnabled()) {
                remove();
            }
        });
        createActions(pane);
        document.onChange(this::refresh);
    }

    void onSelect(Consumer<EObject> listener) {
        viewer.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof EObject object) {
                chosen = Stream.iterate(object, Objects::nonNull, EObject::eContainer)
                        .toList();
                enableActions();
                listener.accept(object);
            }
        });
    }

    void reveal(EObject object) {
        viewer.setSelection(new StructuredSelection(Outline.shown(object)), true);
    }

    private void createActions(Composite pane) {
        up.setImageDescriptor(FormIcons.UP.descriptor());
        down.setImageDescriptor(FormIcons.DOWN.descriptor());
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        List.of(up, down, remove).forEach(tools::add);
        tools.createControl(pane).moveAbove(viewer.getTree());
        pane.setTabList(new Control[] {viewer.getTree(), tools.getControl()});
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(_ -> {
            for (Additions.Addition addition : Additions.to(chosen.getFirst())) {
                menu.add(Buttons.action("Add " + addition.label(), Icons.ADD, () -> reveal(addition.apply(document))));
            }
            menu.add(new Separator());
            List.of(duplicate, up, down, remove).forEach(menu::add);
        });
        viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
    }

    private void refresh() {
        List<EObject> before = chosen;
        viewer.refresh();
        if (viewer.getSelection().isEmpty() || !EcoreUtil.isAncestor(document.root(), before.getFirst())) {
            reveal(before.stream()
                    .filter(object -> EcoreUtil.isAncestor(document.root(), object))
                    .findFirst()
                    .orElseThrow());
        }
        enableActions();
    }

    private void enableActions() {
        EObject object = chosen.getFirst();
        List<EObject> siblings = object.eContainer() == null ? List.of() : siblings(object);
        remove.setEnabled(!siblings.isEmpty());
        duplicate.setEnabled(!siblings.isEmpty());
        up.setEnabled(siblings.indexOf(object) > 0);
        down.setEnabled(siblings.indexOf(object) < siblings.size() - 1);
    }

    @SuppressWarnings("unchecked") // All that the outline shows below its root is in a containment list.
    private static EList<EObject> siblings(EObject object) {
        return (EList<EObject>) object.eContainer().eGet(object.eContainingFeature());
    }

    private void remove() {
        EObject object = chosen.getFirst();
        document.edit("Remove " + Outline.entry(object).name(), () -> EcoreUtil.remove(object));
    }

    private void duplicate() {
        EObject object = chosen.getFirst();
        EObject copy = EcoreUtil.copy(object);
        document.edit("Duplicate " + Outline.entry(object).name(), () -> {
            siblings(object).add(siblings(object).indexOf(object) + 1, copy);
            FreeNames.give(copy, Outline.entry(object).name());
        });
        reveal(copy);
    }

    private void move(int places) {
        EObject object = chosen.getFirst();
        document.edit(
                "Move " + Outline.entry(object).name(),
                () -> siblings(object).move(siblings(object).indexOf(object) + places, object));
    }
}

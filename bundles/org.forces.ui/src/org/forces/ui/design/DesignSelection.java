package org.forces.ui.design;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPart;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.ui.Ui;

/** The LFBs and links that are selected in an editor of a design. With neither, it stands for the design itself. */
public record DesignSelection(DesignDocument document, List<Lfb> lfbs, List<Link> links) {
    /** The selection of the editor in front, also while a view has the focus. UI thread. */
    public static Optional<DesignSelection> active() {
        return of(Ui.page().getActiveEditor());
    }

    /** Empty unless the part is a {@link DesignEditor}. */
    public static Optional<DesignSelection> of(@Nullable IWorkbenchPart part) {
        ISelectionProvider provider = part == null ? null : part.getSite().getSelectionProvider();
        List<?> items = provider != null && provider.getSelection() instanceof IStructuredSelection structured
                ? structured.toList()
                : List.of();
        return DesignEditor.of(part)
                .map(editor -> new DesignSelection(
                        editor.document(), only(editor, Lfb.class, items), only(editor, Link.class, items)));
    }

    private static <T extends EObject> List<T> only(DesignEditor editor, Class<T> type, List<?> items) {
        return items.stream()
                .map(item -> Optional.ofNullable(editor.elementOf(item)))
                .flatMap(Optional::stream)
                .filter(element -> type.isInstance(element) && element.eContainer() != null)
                .map(type::cast)
                .toList();
    }
}

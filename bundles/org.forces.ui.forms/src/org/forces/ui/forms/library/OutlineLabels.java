package org.forces.ui.forms.library;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.forces.ui.forms.FormDocument;
import org.forces.validation.Problem;

/** The outline's rows, with a badge on each that has a problem in or below it. */
@NonNullByDefault({})
final class OutlineLabels extends StyledCellLabelProvider {
    private final FormDocument document;
    private final ResourceManager images;

    OutlineLabels(FormDocument document, Control owner) {
        this.document = document;
        images = JFaceResources.managerFor(owner);
    }

    @Override
    public void update(ViewerCell cell) {
        EObject object = (EObject) cell.getElement();
        Outline.Entry entry = Outline.entry(object);
        StyledString text = new StyledString(entry.name().isEmpty() ? "(no name)" : entry.name())
                .append(entry.detail().isEmpty() ? "" : "  " + entry.detail(), StyledString.QUALIFIER_STYLER);
        cell.setText(text.getString());
        cell.setStyleRanges(text.getStyleRanges());
        cell.setImage(images.get(badged(entry.icon(), object)));
        super.update(cell);
    }

    private ImageDescriptor badged(ImageDescriptor icon, EObject object) {
        List<Problem> problems = document.problems().stream()
                .filter(marked -> EcoreUtil.isAncestor(object, marked.object()))
                .map(FormDocument.Marked::problem)
                .toList();
        String badge = problems.stream().anyMatch(Problem::isError)
                ? ISharedImages.IMG_DEC_FIELD_ERROR
                : ISharedImages.IMG_DEC_FIELD_WARNING;
        return problems.isEmpty()
                ? icon
                : new DecorationOverlayIcon(
                        icon,
                        PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(badge),
                        IDecoration.BOTTOM_LEFT);
    }
}

package org.forces.ui.build;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.forces.edit.fix.QuickFixes;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;

/** Offers a problem's fixes in the Problems view. A fix opens the design and is one undoable edit of it. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return "datapath".equalsIgnoreCase(marker.getResource().getFileExtension())
                && !marker.getAttribute(Markers.FIXES, "").isEmpty();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXES, "")
                .lines()
                .map(Resolution::new)
                .toArray(IMarkerResolution[]::new);
    }

    private record Resolution(String getLabel) implements IMarkerResolution {
        @Override
        public void run(IMarker marker) {
            String message = marker.getAttribute(IMarker.MESSAGE, "");
            try {
                IDE.openEditor(Ui.page(), marker);
                DesignDocument.all().stream()
                        .filter(document -> document.file().equals(marker.getResource()))
                        .forEach(document -> document.whenChecked(() -> apply(document, message)));
            } catch (PartInitException e) {
                Ui.refuse("Quick Fix", Ui.reason(e));
            }
        }

        private void apply(DesignDocument document, String message) {
            document.problems().stream()
                    .filter(problem -> Markers.message(problem).equals(message))
                    .flatMap(problem -> problem.fixes().stream())
                    .filter(fix -> fix.label().equals(getLabel))
                    .findFirst()
                    .ifPresent(
                            fix -> document.execute(QuickFixes.command(fix, document.datapath(), document.catalog())));
        }
    }
}

package org.forces.ui.live.view;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.design.DesignEditor;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;

/** Works out which design and which FEs a command is meant for. UI thread. */
final class Targets {
    private Targets() {}

    static Optional<DesignDocument> design() {
        return DesignEditor.of(Ui.page().getActiveEditor()).map(DesignEditor::document);
    }

    /** Those selected in the FEs view while it is active; else those of the design in front; else the only one. */
    static List<Fe> likely(List<Fe> candidates) {
        List<Fe> selected =
                FeView.selected().stream().filter(candidates::contains).toList();
        if (Ui.page().getActivePart() instanceof FeView && !selected.isEmpty()) {
            return selected;
        }
        Optional<IFile> file = design().map(DesignDocument::file);
        List<Fe> own = candidates.stream()
                .filter(fe -> file.isPresent() && fe.design().equals(file))
                .toList();
        return !own.isEmpty() ? own : candidates.size() == 1 ? candidates : selected;
    }

    /** The likely FEs, or the one that the user picks if there are none. */
    static List<Fe> some(List<Fe> candidates, String title) {
        List<Fe> likely = likely(candidates);
        return likely.isEmpty() ? ask(candidates, title).stream().toList() : likely;
    }

    static Optional<Fe> one(String title) {
        List<Fe> likely = likely(Fleet.get().associated());
        return likely.size() == 1
                ? Optional.of(likely.getFirst())
                : ask(Fleet.get().associated(), title);
    }

    private static Optional<Fe> ask(List<Fe> candidates, String title) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(Ui.shell(), new LabelProvider());
        dialog.setTitle(title);
        dialog.setMessage("Which FE?");
        dialog.setHelpAvailable(false);
        dialog.setElements(candidates.toArray());
        return dialog.open() == ElementListSelectionDialog.OK
                ? Optional.ofNullable((Fe) dialog.getFirstResult())
                : Optional.empty();
    }
}

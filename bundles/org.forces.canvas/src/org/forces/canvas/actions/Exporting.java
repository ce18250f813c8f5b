package org.forces.canvas.actions;

import java.io.IOException;
import java.nio.file.Path;
import org.forces.canvas.tools.Editing;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.export.DiagramExport;
import org.forces.ui.Ui;
import org.forces.ui.widgets.FileChooser;

/** Saves the diagram as a picture, in the colours that it has on the screen. */
record Exporting(Editing editing) {
    void ask() {
        Path design = editing.document().path();
        String name = design.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        FileChooser.save("Export Diagram as SVG or PNG", design.resolveSibling(name + ".svg"))
                .ifPresent(this::write);
    }

    private void write(Path file) {
        DiagramView view = editing.view();
        try {
            new DiagramExport(view.diagram(), editing.skeleton().graph().name(), view.theme()).write(file);
        } catch (IOException e) {
            Ui.refuse("Export Diagram", Ui.reason(e));
        }
    }
}

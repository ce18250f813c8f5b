package org.forces.canvas.actions;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.forces.canvas.tools.Editing;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Sketch;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.AutoLayout;
import org.forces.model.design.Lfb;
import org.forces.ui.Ui;

/** Lays the whole design out. ELK runs in the background, since a large design takes it seconds. */
record Arranging(Editing editing) {
    void start() {
        Sketch sketch = editing.sketch();
        Job.create("Laying out the diagram", _ -> {
                    Map<Lfb, Point> corners = AutoLayout.arrange(sketch);
                    Ui.later(editing.view().canvas(), () -> apply(corners));
                })
                .schedule();
    }

    private void apply(Map<Lfb, Point> corners) {
        DiagramView view = editing.view();
        Map<NodeShape, Point> remaining = new HashMap<>();
        corners.forEach((lfb, corner) -> view.diagram().node(lfb).ifPresent(node -> remaining.put(node, corner)));
        editing.move("Auto Layout", remaining);
        view.fit();
    }
}

package org.forces.canvas.tools;

import java.util.List;
import org.forces.canvas.palette.Choice;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.Shape;
import org.forces.edit.fix.QuickFixes;
import org.forces.validation.Fix;

/** Offers the quick fixes of a shape's problems, or says what is wrong if there are none. */
public record Fixing(Editing editing) {
    public void ask(Shape shape) {
        DiagramView view = editing.view();
        view.selection().set(List.of(shape));
        List<Choice> fixes = view.marks().problems(shape).stream()
                .flatMap(problem -> problem.fixes().stream()
                        .map(fix -> new Choice(fix.label(), problem.message(), Face.UNKNOWN_CLASS, () -> apply(fix))))
                .toList();
        if (fixes.isEmpty()) {
            new Finding(editing).describe(shape);
        } else {
            editing.pick(Editing.below(shape).plus(0, Face.ROW / 2), "Quick fix", "", fixes);
        }
    }

    private void apply(Fix fix) {
        editing.edit(fix.label(), edits -> QuickFixes.apply(fix, edits));
    }
}

package org.forces.canvas.tools;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.forces.canvas.view.Viewport;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.geometry.Point;
import org.forces.ui.Ui;

/** Edits an LFB's name in place. Enter or a click elsewhere keeps it, Escape does not. */
public final class Renaming {
    private static final int LEAST_WIDTH = 140;

    private final Editing editing;
    private final NodeShape node;
    private final Text text;
    private boolean finished;

    private Renaming(Editing editing, NodeShape node) {
        this.editing = editing;
        this.node = node;
        text = new Text(editing.view().canvas(), SWT.SINGLE | SWT.BORDER);
    }

    public static void begin(Editing editing, NodeShape node) {
        new Renaming(editing, node).open();
    }

    private void open() {
        Viewport viewport = editing.view().viewport();
        viewport.reveal(node.bounds());
        Point corner = viewport.toControl(node.bounds().corner());
        int width = Math.max(LEAST_WIDTH, (int) (node.bounds().width() * viewport.zoom()));
        text.setBounds(corner.x(), corner.y(), width, text.computeSize(width, SWT.DEFAULT).y);
        text.setText(node.face().name());
        text.selectAll();
        text.setFocus();
        text.addListener(
                SWT.Modify,
                _ -> objection()
                        .ifPresentOrElse(
                                why -> editing.refuse(node.bounds().corner().plus(0, Face.ROW), why),
                                () -> editing.view().setCallout(null)));
        text.addListener(SWT.DefaultSelection, _ -> {
            if (objection().isEmpty()) {
                finish(true);
                editing.view().canvas().forceFocus();
            }
        });
        text.addListener(SWT.FocusOut, _ -> finish(objection().isEmpty()));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                // This uses the key up; else it would reach the canvas and clear the selection.
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                finish(false);
                editing.view().canvas().forceFocus();
            }
        });
    }

    private Optional<String> objection() {
        return editing.edits().objectionToName(node.element(), text.getText());
    }

    private void finish(boolean keep) {
        if (!finished) {
            finished = true;
            String name = text.getText().strip();
            Ui.later(text, text::dispose);
            editing.view().setCallout(null);
            if (keep
                    && !name.equals(node.face().name())
                    && editing.view().diagram().node(node.element()).isPresent()) {
                editing.edit("Rename", edits -> edits.rename(node.element(), name));
            }
        }
    }
}

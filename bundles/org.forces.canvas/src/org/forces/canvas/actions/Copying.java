package org.forces.canvas.actions;

import java.util.function.Function;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.forces.canvas.tools.Editing;
import org.forces.edit.Fragment;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.Room;
import org.forces.model.source.FormatException;

/** Copies LFBs with the links between them, through the system clipboard as text. */
record Copying(Editing editing) {
    void copy() {
        Clipboard clipboard = new Clipboard(editing.view().canvas().getDisplay());
        try {
            String text = selected().toText(editing.document().path());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    void paste() {
        Point at = editing.view().placeForNew();
        Clipboard clipboard = new Clipboard(editing.view().canvas().getDisplay());
        try {
            if (clipboard.getContents(TextTransfer.getInstance()) instanceof String text
                    && text.contains("<datapath")) {
                Fragment fragment = Fragment.parse(text, editing.document().path());
                place("Paste", fragment, _ -> at);
            } else {
                editing.refuse(at, "The clipboard holds no LFBs.");
            }
        } catch (FormatException e) {
            editing.refuse(at, String.valueOf(e.getMessage()));
        } finally {
            clipboard.dispose();
        }
    }

    void duplicate() {
        place("Duplicate", selected(), Box::corner);
    }

    private Fragment selected() {
        return Fragment.of(
                editing.document().datapath(), editing.view().selection().nodes());
    }

    private void place(String label, Fragment fragment, Function<Box, Point> wanted) {
        Box was = fragment.bounds(editing.catalog());
        editing.create(label, edits -> {
            Box free = new Room(editing.view().diagram(), edits).clear(was.at(wanted.apply(was)));
            return fragment.paste(edits, free.corner().minus(was.corner())).values();
        });
    }
}

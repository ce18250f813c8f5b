package org.forces.canvas.actions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.forces.canvas.palette.Choice;
import org.forces.canvas.tools.Editing;
import org.forces.edit.Branching;
import org.forces.edit.Wrapping;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.Faces;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Lfb;

/** Asks what is needed to wrap LFBs in a parallel section, or to change a section's branches. */
record Sectioning(Editing editing) {
    void askToWrap() {
        List<NodeShape> nodes = editing.view().selection().nodes();
        Wrapping wrapping = new Wrapping(editing.view().diagram(), nodes);
        Point at = Editing.below(nodes.getFirst()).plus(0, Face.ROW / 2);
        int hue = Faces.PARALLEL;
        List<Choice> kinds = List.of(
                new Choice("Flood", "Every branch gets the whole packet.", hue, () -> wrap(wrapping, true)),
                new Choice(
                        "Split",
                        "The packet is cut into chunks, which are dealt to the branches.",
                        hue,
                        () -> wrap(wrapping, false)));
        wrapping.objection()
                .ifPresentOrElse(
                        why -> editing.refuse(at, why),
                        () -> editing.pick(at, "Wrap in a parallel section", "", kinds));
    }

    /** The innermost section that holds all the selected LFBs. */
    Optional<SectionShape> selected() {
        List<NodeShape> nodes = editing.view().selection().nodes();
        return nodes.stream()
                .limit(1)
                .flatMap(node -> node.sections().stream())
                .filter(section ->
                        nodes.stream().allMatch(node -> node.sections().contains(section)))
                .min(Comparator.comparingInt(section -> section.nodes().size()));
    }

    void askForBranches() {
        Lfb splitter = selected().orElseThrow().splitter().element();
        InputDialog dialog = new InputDialog(
                editing.view().canvas().getShell(),
                "Number of Branches",
                "New branches are copies of the last one. With fewer, the last ones are removed.",
                branching().map(each -> Integer.toString(each.count())).orElse(""),
                Sectioning::objection);
        if (dialog.open() == Window.OK) {
            // The file may have been reloaded while the dialog was open.
            branching()
                    .ifPresent(branching -> editing.create("Set Branches", edits -> {
                        branching.apply(
                                edits, Integer.parseInt(dialog.getValue().strip()));
                        return List.of(splitter);
                    }));
        }
    }

    private Optional<Branching> branching() {
        return selected()
                .map(section -> new Branching(editing.skeleton(), editing.view().diagram(), section));
    }

    private static @Nullable String objection(String typed) {
        int count = typed.strip().matches("[0-9]{1,4}") ? Integer.parseInt(typed.strip()) : 0;
        return count >= 1 && count <= Branching.MOST ? null : "Enter a number from 1 to " + Branching.MOST + ".";
    }

    private void wrap(Wrapping wrapping, boolean flood) {
        editing.create("Wrap in a Section", edits -> List.of(wrapping.apply(edits, flood)));
        selected().ifPresent(section -> editing.view().viewport().reveal(section.bounds()));
    }
}

package org.forces.canvas.tools;

import java.util.List;
import org.forces.canvas.view.DiagramView;
import org.forces.canvas.view.Selection;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.Hit;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.diagram.Shape;

/** What a press of the left button means, by what lies under it. It selects at once, and gives the tool for a drag. */
record Press(Editing editing, Pointer pointer, boolean second) {
    Tool tool() {
        DiagramView view = editing.view();
        Hit hit = view.hit(pointer.at());
        return view.badgeAt(pointer.at())
                .map(shape -> onClick(() -> new Fixing(editing).ask(shape)))
                .or(() -> hit.pin().map(pin -> new LinkTool(editing, pin)))
                .or(() -> hit.node().map(this::onNode))
                .or(() -> hit.link().map(this::onLink))
                .or(() -> hit.sectionTitle().map(this::onSection))
                .orElseGet(() -> second ? onClick(() -> new Adding(editing).ask("")) : new MarqueeTool(view, pointer));
    }

    private Tool onNode(NodeShape node) {
        Selection selection = editing.view().selection();
        if (second && !pointer.extending()) {
            boolean onName = pointer.at().y() - node.bounds().y() < Face.HEADER;
            return onClick(onName ? () -> Renaming.begin(editing, node) : editing::showProperties);
        }
        boolean wasSelected = selection.has(node);
        if (!wasSelected) {
            select(node);
        }
        // A selected node may be the handle of a group, so it is toggled or singled out only if no drag follows.
        return new MoveTool(editing, node, pointer, wasSelected ? () -> select(node) : () -> {});
    }

    private Tool onLink(LinkShape link) {
        select(link);
        return onClick(second ? () -> new Adding(editing).ask("") : () -> {});
    }

    private Tool onSection(SectionShape section) {
        editing.view().selection().set(section.nodes());
        return new MoveTool(editing, section.splitter(), pointer, () -> {});
    }

    private void select(Shape shape) {
        if (pointer.extending()) {
            editing.view().selection().toggle(shape);
        } else {
            editing.view().selection().set(List.of(shape));
        }
    }

    private static Tool onClick(Runnable action) {
        return new Tool() {
            @Override
            public void drag(Pointer to) {
                // There is nothing to carry.
            }

            @Override
            public void click(Pointer at) {
                action.run();
            }
        };
    }
}

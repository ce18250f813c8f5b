package org.forces.canvas.tools;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IViewPart;
import org.forces.canvas.palette.Choice;
import org.forces.canvas.palette.Picker;
import org.forces.canvas.view.Callout;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.Edits;
import org.forces.edit.Positions;
import org.forces.edit.Skeleton;
import org.forces.edit.Sketcher;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.Faces;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.Shape;
import org.forces.edit.diagram.Sketch;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Lfb;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.properties.PropertiesView;

/** Joins a view to its document: tools change the design through this, and it keeps the diagram in step. */
public final class Editing {
    private final DesignDocument document;
    private final DiagramView view;
    private final List<Runnable> beforeChange = new ArrayList<>();
    private Skeleton skeleton;
    private Positions positions;
    private Sketch sketch = new Sketch(List.of(), List.of(), List.of());
    /** Whether LFBs have been moved since the sketch was made. */
    private boolean moved;

    private boolean moving;

    public Editing(DesignDocument document, DiagramView view) {
        this.document = document;
        this.view = view;
        skeleton = new Skeleton(document.datapath(), catalog());
        positions = new Positions(document.datapath());
        refresh();
    }

    public DesignDocument document() {
        return document;
    }

    public DiagramView view() {
        return view;
    }

    public Skeleton skeleton() {
        return skeleton;
    }

    public Sketch sketch() {
        return sketch;
    }

    public Catalog catalog() {
        return document.catalog();
    }

    /** For questions; changes go through {@link #edit}. */
    public Edits edits() {
        return new Edits(document.datapath(), catalog());
    }

    /** Shows the design as it now is. Where the diagram would look the same, a gesture under way goes on. */
    public void refresh() {
        if (moving) {
            return;
        }
        positions = new Positions(document.datapath());
        skeleton = new Skeleton(document.datapath(), catalog());
        Sketch now = Sketcher.sketch(document.datapath(), skeleton);
        if (moved || !now.equals(sketch)) {
            moved = false;
            beforeChange.forEach(Runnable::run);
            Picker.closeAll(view.canvas());
            sketch = now;
            view.show(now);
        }
    }

    /** Makes one undoable change. */
    public void edit(String label, Consumer<Edits> change) {
        if (!view.isReady()) {
            return;
        }
        view.holdStill();
        Edits edits = edits();
        document.edit(label, () -> {
            edits.keepPlaces(view.diagram());
            change.accept(edits);
        });
    }

    /** Makes one undoable change, and selects what it returns. */
    public void create(String label, Function<Edits, Collection<? extends EObject>> change) {
        List<EObject> made = new ArrayList<>();
        edit(label, edits -> made.addAll(change.apply(edits)));
        view.whenReady(() -> view.reveal(made));
    }

    /** Makes one undoable move. Once the layout has every LFB, this does not read the design again. */
    public void move(String label, Map<NodeShape, Point> corners) {
        Map<Lfb, Point> byLfb = new LinkedHashMap<>();
        corners.forEach((node, corner) -> byLfb.put(node.element(), corner));
        Optional<Command> quick = positions.move(label, byLfb);
        if (quick.isEmpty() || document.unreadable().isPresent()) {
            edit(label, edits -> byLfb.forEach(edits::move));
            return;
        }
        beforeChange.forEach(Runnable::run);
        moving = true;
        try {
            document.execute(quick.get());
        } finally {
            moving = false;
        }
        moved = true;
        view.place(corners);
    }

    /** Offers a list at a point of the diagram, leaving the selected LFBs in sight. */
    public void pick(Point at, String prompt, String typed, List<Choice> choices) {
        Point pixel = view.viewport().toControl(at);
        view.setCallout(null);
        Box subject = Box.enclosing(view.selection().nodes().stream().map(NodeShape::bounds))
                .map(box -> Box.between(
                        view.viewport().toControl(box.corner()),
                        view.viewport().toControl(new Point(box.right(), box.bottom()))))
                .orElse(Box.EMPTY);
        Picker.open(
                view.canvas(),
                new org.eclipse.swt.graphics.Point(pixel.x(), pixel.y()),
                new Rectangle(subject.x(), subject.y(), subject.width(), subject.height()),
                prompt,
                typed,
                choices);
    }

    /** Says beside a point why nothing was done. */
    public void refuse(Point at, String why) {
        view.setCallout(new Callout(at, List.of(Callout.Tone.WARNING.says(why))));
    }

    /** A place for words about a shape. */
    public static Point below(Shape shape) {
        Box box = shape.bounds();
        return shape instanceof LinkShape link ? link.route().middle() : new Point(box.x(), box.bottom());
    }

    FeCapabilities capabilities() {
        return document.capabilities();
    }

    void beforeChange(Runnable listener) {
        beforeChange.add(listener);
    }

    Face faceOfNew(LfbClass lfbClass) {
        return Faces.unlinked(edits().nameFor(lfbClass), lfbClass);
    }

    /** Links two pins, whichever of them is the output, or gives an existing link those ends. */
    void link(Pin one, Pin other, @Nullable LinkShape existing) {
        Endpoint from = (one.input() ? other : one).endpoint();
        Endpoint to = (one.input() ? one : other).endpoint();
        if (existing == null) {
            edit("Link", edits -> edits.link(from, to));
        } else {
            edit("Reconnect", edits -> edits.reconnect(existing.element(), from, to));
        }
    }

    void showProperties() {
        Ui.show(PropertiesView.ID, IViewPart.class).ifPresent(Ui.page()::activate);
    }
}

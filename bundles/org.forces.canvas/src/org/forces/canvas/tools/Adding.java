package org.forces.canvas.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.forces.canvas.palette.Choice;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.Shape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.AutoLayout;
import org.forces.edit.layout.Room;
import org.forces.model.design.Lfb;
import org.forces.model.graph.Endpoint;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Port;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Role;

/**
 * Adds an LFB without a drag. The selection says where: into the selected link, after the selected LFB's first free
 * output, or else at the pointer.
 */
public record Adding(Editing editing) {
    /** The classes on offer, the design's own libraries first. Built-in ones that no packet can pass are left out. */
    public static List<LfbClass> offered(Catalog catalog) {
        return catalog.classes().stream()
                .filter(each -> !each.inputs().isEmpty()
                        || !each.outputs().isEmpty()
                        || Catalog.builtIn().library(each.library()).isEmpty())
                .sorted(Comparator.comparing((LfbClass each) ->
                                Catalog.builtIn().library(each.library()).isPresent())
                        .thenComparing(
                                each -> !Set.of(Role.SPLITTER, Role.MERGER).contains(Classes.role(each))))
                .toList();
    }

    /** Asks for a class, beginning with what has been typed. */
    public void ask(String typed) {
        DiagramView view = editing.view();
        Point at = view.selection().only(Shape.class).map(Editing::below).orElseGet(this::pointer);
        Optional<LinkShape> link = selectedLink();
        Optional<Pin> output = freeOutput();
        String prompt = link.map(each -> "Insert into " + Finding.label(each))
                .or(() -> output.map(pin -> "Add after " + pin.endpoint()))
                .orElse("Add an LFB");
        List<LfbClass> classes = offered(editing.catalog()).stream()
                .filter(each ->
                        link.isEmpty() && output.isEmpty() || !each.inputs().isEmpty())
                .filter(each -> link.isEmpty() || !each.outputs().isEmpty())
                .toList();
        editing.pick(at, prompt, typed, Choice.ofClasses(classes, lfbClass -> add(lfbClass, at)));
    }

    public void add(LfbClass lfbClass) {
        add(lfbClass, pointer());
        editing.view().canvas().forceFocus();
    }

    /** A link was dropped where there is nothing: asks what it should lead to, or come from. */
    void askLinkedTo(Pin pin, Point at) {
        List<LfbClass> classes = offered(editing.catalog()).stream()
                .filter(each -> !facing(pin, each).isEmpty())
                .toList();
        String prompt = (pin.input() ? "Add before " : "Add after ") + pin.endpoint();
        editing.pick(at, prompt, "", Choice.ofClasses(classes, lfbClass -> addLinked(lfbClass, pin, at)));
    }

    private void add(LfbClass lfbClass, Point at) {
        Optional<Pin> output = freeOutput().filter(_ -> !lfbClass.inputs().isEmpty());
        if (output.isPresent()) {
            addLinked(lfbClass, output.get(), output.get().at().plus(AutoLayout.LAYER_GAP, 0));
            return;
        }
        Face face = editing.faceOfNew(lfbClass);
        Optional<LinkShape> link = selectedLink()
                .filter(_ -> !face.inputs().isEmpty() && !face.outputs().isEmpty());
        editing.create("Add " + lfbClass.name(), edits -> {
            Lfb lfb = edits.add(lfbClass);
            Room room = new Room(editing.view().diagram(), edits);
            link.ifPresentOrElse(
                    target -> room.insert(lfb, face, target),
                    () -> edits.move(lfb, room.clear(face.at(at)).corner()));
            return List.of(lfb);
        });
    }

    /** The new LFB's first port that faces the pin comes to lie at the point. */
    private void addLinked(LfbClass lfbClass, Pin pin, Point at) {
        Box box = editing.faceOfNew(lfbClass).at(at);
        Box wanted = box.moved(pin.input() ? -box.width() : 0, -Face.rowOffset(0));
        Endpoint existing = pin.endpoint();
        editing.create("Add " + lfbClass.name(), edits -> {
            Lfb lfb = edits.add(lfbClass);
            edits.move(
                    lfb, new Room(editing.view().diagram(), edits).clear(wanted).corner());
            Endpoint added = Endpoint.of(lfb.getName(), facing(pin, lfbClass).getFirst(), 0);
            edits.link(pin.input() ? added : existing, pin.input() ? existing : added);
            return List.of(lfb);
        });
    }

    private static List<Port> facing(Pin pin, LfbClass lfbClass) {
        return pin.input() ? lfbClass.outputs() : lfbClass.inputs();
    }

    private Optional<LinkShape> selectedLink() {
        return editing.view().selection().only(LinkShape.class).filter(link -> !link.dangles());
    }

    private Optional<Pin> freeOutput() {
        return editing.view().selection().only(NodeShape.class).stream()
                .flatMap(node -> node.pins().stream())
                .filter(pin ->
                        !pin.input() && !pin.socket().exception() && pin.links().isEmpty())
                .findFirst();
    }

    private Point pointer() {
        return editing.view().placeForNew();
    }
}

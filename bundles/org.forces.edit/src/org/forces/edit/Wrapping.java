package org.forces.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.Faces;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.Socket;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.AutoLayout;
import org.forces.edit.layout.Room;
import org.forces.model.design.Lfb;
import org.forces.model.graph.Endpoint;
import org.forces.model.schema.LfbClass;
import org.forces.validation.topology.Classes;

/** Puts LFBs between a new Splitter and Merger. Each chain among them becomes a branch, from top to bottom. */
public final class Wrapping {
    private final Diagram diagram;
    private final Set<NodeShape> inside = new LinkedHashSet<>();

    public Wrapping(Diagram diagram, Collection<NodeShape> nodes) {
        this.diagram = diagram;
        nodes.stream()
                .sorted(Comparator.comparingInt(node -> node.bounds().y()))
                .forEach(inside::add);
    }

    /** Why these LFBs cannot be wrapped, if they cannot. */
    public Optional<String> objection() {
        for (NodeShape node : inside) {
            if (node.face().inputs().isEmpty()) {
                return Optional.of(node.face().name() + " has no input, so it cannot be in a branch.");
            }
        }
        if (heads().isEmpty()) {
            return Optional.of("These LFBs form a loop, so no branch can begin at any of them.");
        }
        List<String> targets = leaving().stream()
                .map(link -> Skeleton.to(link.element()).toString())
                .distinct()
                .toList();
        return targets.size() > 1
                ? Optional.of("A Merger has one output, but these LFBs lead to " + String.join(" and ", targets) + ".")
                : Optional.empty();
    }

    /** Returns the Splitter. What fed the LFBs now feeds it, and their exception outputs lead to the Merger. */
    public Lfb apply(Edits edits, boolean flood) {
        boolean nested = inside.stream()
                .flatMap(node -> node.sections().stream())
                .anyMatch(section -> !inside.contains(section.splitter()));
        LfbClass splitterClass = edits.catalog().require(nested ? Classes.NESTED_SPLITTER : Classes.SPLITTER);
        LfbClass mergerClass = edits.catalog().require(nested ? Classes.NESTED_MERGER : Classes.MERGER);
        Lfb splitter = edits.add(splitterClass, "split");
        Lfb merger = edits.add(mergerClass, "merge");
        edits.setValue(splitter, Skeleton.PARALLEL_TYPE, flood ? "Flood" : "Split");
        wireSplitter(
                edits, Endpoint.of(splitter.getName(), splitterClass.inputs().getFirst(), 0));
        wireMerger(edits, merger.getName());

        Box all = Box.enclosing(inside.stream().map(NodeShape::bounds)).orElseThrow();
        int before = columnWidth(splitter, splitterClass);
        Room room = new Room(diagram, edits);
        room.pushRight(all.x(), before);
        room.pushRight(all.right(), columnWidth(merger, mergerClass));
        edits.move(splitter, all.corner());
        edits.move(merger, new Point(all.right() + before + AutoLayout.LAYER_GAP + 2 * Point.GRID, all.y()));
        return splitter;
    }

    private void wireSplitter(Edits edits, Endpoint input) {
        int branch = 0;
        for (NodeShape head : heads()) {
            List<Pin> inputs = head.pins().stream().filter(Pin::input).toList();
            Pin entry = inputs.stream()
                    .filter(pin -> !pin.links().isEmpty())
                    .findFirst()
                    .orElse(inputs.getFirst());
            entry.links().forEach(link -> edits.reconnect(link.element(), Skeleton.from(link.element()), input));
            edits.link(Endpoint.of(input.lfb(), Classes.SPLITTER_OUT, branch++), entry.endpoint());
        }
    }

    private void wireMerger(Edits edits, String merger) {
        List<LinkShape> leaving = leaving();
        int valid = 0;
        int invalid = 0;
        for (Pin output : outputs()) {
            if (output.socket().state() != Socket.State.SPARE
                    && output.links().stream().noneMatch(this::staysInside)) {
                edits.delete(output.links().stream().map(LinkShape::element).toList());
                edits.link(
                        output.endpoint(),
                        output.socket().exception()
                                ? Endpoint.of(merger, Classes.INVALID_IN, invalid++)
                                : Endpoint.of(merger, Classes.MERGER_IN, valid++));
            }
        }
        if (!leaving.isEmpty()) {
            edits.link(
                    Endpoint.of(merger, Classes.MERGER_OUT),
                    Skeleton.to(leaving.getFirst().element()));
        }
    }

    private List<NodeShape> heads() {
        return inside.stream()
                .filter(node -> node.pins().stream()
                        .filter(Pin::input)
                        .flatMap(pin -> pin.links().stream())
                        .noneMatch(this::staysInside))
                .toList();
    }

    private List<Pin> outputs() {
        return inside.stream()
                .flatMap(node -> node.pins().stream())
                .filter(pin -> !pin.input())
                .toList();
    }

    private List<LinkShape> leaving() {
        return outputs().stream()
                .flatMap(pin -> pin.links().stream())
                .filter(link -> !link.exception() && !staysInside(link))
                .toList();
    }

    private boolean staysInside(LinkShape link) {
        return !link.dangles() && link.ends().stream().allMatch(pin -> inside.contains(pin.node()));
    }

    private static int columnWidth(Lfb lfb, LfbClass lfbClass) {
        return Faces.unlinked(lfb.getName(), lfbClass).at(Point.ORIGIN).width() + AutoLayout.LAYER_GAP + 2 * Point.GRID;
    }
}

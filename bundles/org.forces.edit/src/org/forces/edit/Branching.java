package org.forces.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.Room;
import org.forces.edit.route.Router;
import org.forces.model.design.Lfb;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.schema.Names;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Section;

/** Changes how many branches a section has: copies its last branch, values and wiring too, or removes the last ones. */
public final class Branching {
    /** More than an FE is likely to have cores for; more can still be drawn by hand. */
    public static final int MOST = 256;

    private final Skeleton skeleton;
    private final Diagram diagram;
    private final Section section;
    private final List<Branch> branches;

    /** The skeleton and the diagram are of the design as it now is. */
    public Branching(Skeleton skeleton, Diagram diagram, SectionShape shape) {
        this.skeleton = skeleton;
        this.diagram = diagram;
        section = skeleton.sectionOf(shape.splitter().element()).orElseThrow();
        branches = List.copyOf(section.branches());
    }

    public int count() {
        return branches.size();
    }

    public void apply(Edits edits, int wanted) {
        if (wanted > count()) {
            grow(edits, wanted - count());
            return;
        }
        List<EObject> doomed = new ArrayList<>();
        for (Branch branch : branches.subList(wanted, count())) {
            doomed.addAll(skeleton.members(branch));
            doomed.add(edits.design().getLinks().get(skeleton.topology().edges().indexOf(branch.start())));
        }
        edits.delete(doomed);
    }

    private void grow(Edits edits, int more) {
        Branch last = branches.getLast();
        List<NodeShape> model = nodes(Stream.of(last));
        Set<String> names = model.stream().map(node -> node.face().name()).collect(Collectors.toSet());
        List<Connection> ends = skeleton.topology().edges().stream()
                .filter(edge ->
                        edge == last.start() || (names.contains(edge.from().name()) && section.endsAt(edge.to())))
                .map(Edge::link)
                .toList();
        Fragment fragment = Fragment.of(edits.design(), model);
        Box box = bounds(model);
        Box all = bounds(nodes(branches.stream()));
        boolean nests = model.stream().anyMatch(node -> node.sections().size() > section.depth() + 1);
        int pitch = Math.ceilDiv(box.height() + Room.CLEARANCE + (nests ? 2 * SectionShape.TITLE : 0), Point.GRID)
                * Point.GRID;
        int shift = 0;
        if (!model.isEmpty()) {
            Room room = new Room(diagram, edits);
            room.pushDown(all.bottom(), more * pitch);
            shift = lacking(count() + more, all.x() - bounds(section.splitter()).right());
            room.pushRight(all.x(), shift);
            section.merger()
                    .ifPresent(merger -> room.pushRight(
                            all.right(),
                            lacking(
                                    merger.in().size() + more * (ends.size() - 1),
                                    bounds(merger).x() - all.right())));
        }
        Map<String, Integer> highest = highestIndices();
        for (int copy = 1; copy <= more; copy++) {
            Map<String, Lfb> pasted =
                    fragment.paste(edits, new Point(shift, all.bottom() - box.bottom() + copy * pitch).snapped());
            ends.forEach(link -> edits.link(copyOf(link.from(), pasted, highest), copyOf(link.to(), pasted, highest)));
        }
    }

    /** How much wider a gap must be for so many links to run down it side by side. */
    private static int lacking(int links, int gap) {
        return Math.max(0, 2 * Router.STUB + links * Point.GRID - gap);
    }

    private List<NodeShape> nodes(Stream<Branch> among) {
        return among.flatMap(branch -> skeleton.members(branch).stream())
                .flatMap(lfb -> diagram.node(lfb).stream())
                .toList();
    }

    private Box bounds(Node node) {
        return diagram.node(skeleton.lfb(node)).orElseThrow().bounds();
    }

    private static Box bounds(List<NodeShape> nodes) {
        return Box.enclosing(nodes.stream().map(NodeShape::bounds)).orElse(Box.EMPTY);
    }

    /** The highest index in use of each of the Splitter's and the Merger's port groups. */
    private Map<String, Integer> highestIndices() {
        Map<String, Integer> highest = new HashMap<>();
        Stream.concat(
                        section.splitter().out().stream()
                                .map(edge -> edge.link().from()),
                        section.merger().stream()
                                .flatMap(merger -> merger.in().stream())
                                .map(edge -> edge.link().to()))
                .forEach(end -> highest.merge(Names.fold(end.port()), end.index(), Math::max));
        return highest;
    }

    /** The same port of the copied LFB, or the next index on the Splitter or Merger. */
    private static Endpoint copyOf(Endpoint end, Map<String, Lfb> pasted, Map<String, Integer> highest) {
        Lfb copy = pasted.get(end.lfb());
        return copy != null
                ? end.withLfb(copy.getName())
                : Endpoint.of(end.lfb(), end.port(), highest.merge(Names.fold(end.port()), 1, Integer::sum));
    }
}

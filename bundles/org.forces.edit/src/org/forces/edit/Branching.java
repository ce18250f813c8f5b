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
import org.forces.model.design.Lfb;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.schema.Names;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Edge;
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
        List<NodeShape> model = skeleton.members(last).stream()
                .flatMap(lfb -> diagram.node(lfb).stream())
                .toList();
        Fragment fragment = Fragment.of(edits.design(), model);
        Box box = Box.enclosing(model.stream().map(NodeShape::bounds)).orElse(Box.EMPTY);
        int bottom = branches.stream()
                .flatMap(branch -> skeleton.members(branch).stream())
                .flatMap(lfb -> diagram.node(lfb).stream())
                .mapToInt(node -> node.bounds().bottom())
                .max()
                .orElse(0);
        int gap = Room.CLEARANCE
                + (model.stream().anyMatch(node -> node.sections().size() > section.depth() + 1)
                        ? 2 * SectionShape.TITLE
                        : 0);
        int pitch = Math.ceilDiv(box.height() + gap, Point.GRID) * Point.GRID;
        if (!model.isEmpty()) {
            new Room(diagram, edits).pushDown(bottom, more * pitch);
        }
        Set<String> names = model.stream().map(node -> node.face().name()).collect(Collectors.toSet());
        Map<String, Integer> highest = highestIndices();
        for (int copy = 1; copy <= more; copy++) {
            Map<String, Lfb> pasted =
                    fragment.paste(edits, new Point(0, bottom - box.bottom() + copy * pitch).snapped());
            for (Edge edge : skeleton.topology().edges()) {
                Connection link = edge.link();
                if (edge == last.start() || (names.contains(link.from().lfb()) && section.endsAt(edge.to()))) {
                    edits.link(copyOf(link.from(), pasted, highest), copyOf(link.to(), pasted, highest));
                }
            }
        }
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

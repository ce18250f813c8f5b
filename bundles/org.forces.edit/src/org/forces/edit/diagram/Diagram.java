package org.forces.edit.diagram;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.PlaceIndex;
import org.forces.edit.geometry.Point;
import org.forces.edit.geometry.Route;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;

/**
 * The shapes of one design. An update or a move routes again only the links that it disturbs, and a query visits only
 * the area asked about. One thread at a time.
 */
public final class Diagram {
    /** Up to this many links, an update routes them all, so that the picture does not depend on how it came about. */
    private static final int MOST_ROUTED_AFRESH = 100;

    private final Wiring wiring = new Wiring();
    private final Placement placement = new Placement();
    private final PlaceIndex<NodeShape> nodeIndex = new PlaceIndex<>();
    private final PlaceIndex<SectionShape> sectionIndex = new PlaceIndex<>();
    private final List<SectionShape> sections = new ArrayList<>();
    private Map<Lfb, NodeShape> nodes = new LinkedHashMap<>();
    private Map<Link, LinkShape> links = new LinkedHashMap<>();

    public static Diagram of(Sketch sketch) {
        Diagram diagram = new Diagram();
        diagram.update(sketch);
        return diagram;
    }

    /** Makes the shapes show the sketch. Those whose elements remain keep their identity. */
    public void update(Sketch sketch) {
        updateNodes(sketch);
        updateLinks(sketch);
        updateSections(sketch);
        wiring.settle();
    }

    /** Shows nodes in other places until the next update, as during a drag. The design is not changed. */
    public void move(Map<NodeShape, Point> corners) {
        Set<SectionShape> disturbed = new HashSet<>();
        corners.forEach((node, corner) -> {
            show(node, node.face(), corner.snapped());
            disturbed.addAll(node.sections);
        });
        for (SectionShape section : disturbed) {
            sectionIndex.remove(section, section.bounds());
            wiring.removeObstacle(section.labelLine());
            section.fitNodes();
            wiring.addObstacle(section.labelLine());
            sectionIndex.add(section, section.bounds());
        }
        wiring.settle();
    }

    /** Follows an edit that only moved these nodes. */
    public void place(Map<NodeShape, Point> corners) {
        if (links.size() <= MOST_ROUTED_AFRESH) {
            links.values().forEach(wiring::lift);
        }
        move(corners);
    }

    /** The way that a new link between two pins would take. */
    public Route tryRoute(Point output, Point input) {
        return wiring.tryRoute(output, input);
    }

    /** In the design's order. */
    public Collection<NodeShape> nodes() {
        return Collections.unmodifiableCollection(nodes.values());
    }

    public Collection<LinkShape> links() {
        return Collections.unmodifiableCollection(links.values());
    }

    /** The nodes, then the links. */
    public Stream<Shape> shapes() {
        return Stream.concat(nodes.values().stream(), links.values().stream());
    }

    public List<SectionShape> sections() {
        return Collections.unmodifiableList(sections);
    }

    public Optional<NodeShape> node(Lfb lfb) {
        return Optional.ofNullable(nodes.get(lfb));
    }

    /** The shape of an LFB or link, or of the LFB that holds the element. */
    public Optional<Shape> shape(@Nullable EObject element) {
        return switch (element) {
            case null -> Optional.empty();
            case Lfb lfb -> Optional.ofNullable(nodes.get(lfb));
            case Link link -> Optional.ofNullable(links.get(link));
            default -> shape(element.eContainer());
        };
    }

    public Set<NodeShape> nodesIn(Box area) {
        return nodeIndex.within(area);
    }

    public Set<LinkShape> linksIn(Box area) {
        return wiring.within(area);
    }

    /** The widest first, so that a nested section follows the one that holds it. */
    public List<SectionShape> sectionsIn(Box area) {
        return sectionIndex.within(area).stream()
                .sorted(Comparator.comparingInt(section -> -section.bounds().width()))
                .toList();
    }

    /** What everything covers. This visits every shape. */
    public Box bounds() {
        return Box.enclosing(Stream.concat(
                        shapes().map(Shape::bounds), sections.stream().map(SectionShape::bounds)))
                .orElse(Box.EMPTY);
    }

    private void updateNodes(Sketch sketch) {
        Map<Lfb, Point> corners = placement.corners(sketch);
        Map<Lfb, NodeShape> former = nodes;
        nodes = LinkedHashMap.newLinkedHashMap(sketch.nodes().size());
        for (Sketch.Node wanted : sketch.nodes()) {
            Point corner = corners.getOrDefault(wanted.lfb(), Point.ORIGIN);
            NodeShape node = former.remove(wanted.lfb());
            if (node == null) {
                node = new NodeShape(wanted.lfb(), wanted.face(), corner);
                enter(node);
            }
            show(node, wanted.face(), corner);
            node.links.clear();
            node.sections.clear();
            nodes.put(wanted.lfb(), node);
        }
        former.values().forEach(this::leave);
    }

    private void updateLinks(Sketch sketch) {
        Map<Link, LinkShape> former = links;
        links = LinkedHashMap.newLinkedHashMap(sketch.wires().size());
        for (Sketch.Wire wire : sketch.wires()) {
            LinkShape link =
                    Objects.requireNonNullElseGet(former.remove(wire.link()), () -> new LinkShape(wire.link()));
            if (link.attach(pin(wire.from(), false), pin(wire.to(), true))
                    || sketch.wires().size() <= MOST_ROUTED_AFRESH) {
                wiring.lift(link);
            }
            link.ends().forEach(pin -> pin.node().links.add(link));
            links.put(wire.link(), link);
        }
        former.values().forEach(wiring::remove);
    }

    private void updateSections(Sketch sketch) {
        sections.forEach(section -> sectionIndex.remove(section, section.bounds()));
        Multiset<Box> formerLabels = HashMultiset.create(
                sections.stream().map(SectionShape::labelLine).toList());
        sections.clear();
        for (Sketch.Group group : sketch.groups()) {
            List<NodeShape> members =
                    group.members().stream().map(lfb -> node(lfb).orElseThrow()).toList();
            SectionShape section = new SectionShape(members, group.flood(), group.label(), group.levelsInside());
            members.forEach(member -> member.sections.add(section));
            sections.add(section);
            sectionIndex.add(section, section.bounds());
            if (!formerLabels.remove(section.labelLine())) {
                wiring.addObstacle(section.labelLine());
            }
        }
        formerLabels.forEach(wiring::removeObstacle);
    }

    private @Nullable Pin pin(Sketch.@Nullable End end, boolean input) {
        return end == null ? null : new Pin(node(end.lfb()).orElseThrow(), input, end.row());
    }

    private void show(NodeShape node, Face face, Point corner) {
        if (!face.equals(node.face()) || !corner.equals(node.bounds().corner())) {
            leave(node);
            node.show(face, corner);
            enter(node);
            node.links.forEach(wiring::lift);
        }
    }

    private void enter(NodeShape node) {
        nodeIndex.add(node, node.bounds());
        wiring.addObstacle(node.bounds());
    }

    private void leave(NodeShape node) {
        nodeIndex.remove(node, node.bounds());
        wiring.removeObstacle(node.bounds());
    }
}

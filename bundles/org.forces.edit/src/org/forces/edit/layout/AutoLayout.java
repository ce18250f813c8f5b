package org.forces.edit.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.diagram.Sketch;
import org.forces.edit.diagram.Trunk;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Lfb;

/** Arranges LFBs from left to right with ELK's layered algorithm, each parallel section as a group. Any thread. */
public final class AutoLayout {
    /** The room between one column and the next: enough for a count on the link. */
    public static final int LAYER_GAP = 60;

    private static final int MARGIN = 40;
    private static final int SHELF_PER_NODE = 300;
    private static final int MOST_NODES_PLACED_WITH_CARE = 200;
    /** ELK recurses along the longest path. */
    private static final long STACK_BYTES = 512L << 20;

    static {
        // Under OSGi, ELK's service loader does not see the algorithm's bundle.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private record Placed(ElkNode node, Face face, List<ElkPort> inputs, List<ElkPort> outputs) {}

    private final Map<Lfb, Placed> placed = new LinkedHashMap<>();
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final boolean careful;
    private final boolean hasTrunk;

    private AutoLayout(Sketch sketch) {
        careful = sketch.nodes().size() <= MOST_NODES_PLACED_WITH_CARE;
        hasTrunk = Trunk.isIn(sketch);
    }

    /** The top left corner of every node, on the grid. */
    public static Map<Lfb, Point> arrange(Sketch sketch) {
        AutoLayout layout = new AutoLayout(sketch);
        return CompletableFuture.supplyAsync(
                        () -> layout.run(sketch),
                        task -> Thread.ofPlatform()
                                .name("layout")
                                .daemon()
                                .stackSize(STACK_BYTES)
                                .start(task))
                .join();
    }

    private Map<Lfb, Point> run(Sketch sketch) {
        configure(root, new ElkPadding(MARGIN));

        Map<Lfb, ElkNode> parents = groups(sketch);
        Map<Boolean, List<Sketch.Node>> byLinked = sketch.nodes().stream()
                .collect(Collectors.partitioningBy(node -> node.face().isLinked() || parents.containsKey(node.lfb())));
        byLinked.getOrDefault(true, List.of()).forEach(node -> add(node, parents.getOrDefault(node.lfb(), root)));
        sketch.wires().forEach(this::connect);
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
        Map<Lfb, Box> boxes = new LinkedHashMap<>();
        placed.forEach((lfb, each) -> boxes.put(lfb, each.face().at(corner(each.node()))));
        Map<Lfb, Point> corners = new Folding(sketch, boxes).corners();
        corners.forEach((lfb, corner) -> boxes.computeIfPresent(lfb, (_, box) -> box.at(corner)));
        shelve(byLinked.getOrDefault(false, List.of()), boxes.values(), corners);
        return corners;
    }

    /** Puts the LFBs that have no links in rows below the others, in the design's order. */
    private static void shelve(List<Sketch.Node> loose, Collection<Box> others, Map<Lfb, Point> corners) {
        Box above = Box.enclosing(others.stream()).orElse(new Box(MARGIN, MARGIN - LAYER_GAP, 0, 0));
        int right = above.x() + Math.max(above.width(), (int) Math.sqrt(loose.size()) * SHELF_PER_NODE);
        Point next = new Point(above.x(), above.bottom() + LAYER_GAP).snapped();
        int bottom = next.y();
        for (Sketch.Node node : loose) {
            if (next.x() >= right) {
                next = new Point(above.x(), bottom + MARGIN).snapped();
            }
            Box box = node.face().at(next);
            corners.put(node.lfb(), next);
            bottom = Math.max(bottom, box.bottom());
            next = next.plus(box.width() + LAYER_GAP, 0);
        }
    }

    private Map<Lfb, ElkNode> groups(Sketch sketch) {
        Map<Lfb, ElkNode> parents = new HashMap<>();
        List<Sketch.Group> outermostFirst = new ArrayList<>(sketch.groups());
        outermostFirst.sort(Comparator.comparingInt(group -> -group.members().size()));
        for (Sketch.Group group : outermostFirst) {
            ElkNode box =
                    ElkGraphUtil.createNode(parents.getOrDefault(group.members().getFirst(), root));
            int side = SectionShape.MARGIN;
            configure(box, new ElkPadding(SectionShape.TITLE + side, side / 2, side, side / 2));
            group.members().forEach(member -> parents.put(member, box));
        }
        return parents;
    }

    private void configure(ElkNode graph, ElkPadding padding) {
        graph.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(CoreOptions.PADDING, padding);
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 40.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 26.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, (double) LAYER_GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, graph == root ? 30.0 : 26.0);
        graph.setProperty(LayeredOptions.THOROUGHNESS, careful ? 20 : 1);
        graph.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                careful ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
        if (hasTrunk) {
            // ELK would compare every two links between two columns, to give each a track that a trunk does not need.
            graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
            graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 0.0);
            graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 2.0 * LAYER_GAP);
        }
    }

    private void add(Sketch.Node wanted, ElkNode parent) {
        Face face = wanted.face();
        Box box = face.at(Point.ORIGIN);
        ElkNode node = ElkGraphUtil.createNode(parent);
        node.setDimensions(box.width(), box.height());
        node.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        List<ElkPort> inputs = ports(node, face.inputs().size(), PortSide.WEST);
        placed.put(
                wanted.lfb(),
                new Placed(node, face, inputs, ports(node, face.outputs().size(), PortSide.EAST)));
    }

    private static List<ElkPort> ports(ElkNode node, int count, PortSide side) {
        List<ElkPort> ports = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            ElkPort port = ElkGraphUtil.createPort(node);
            port.setProperty(CoreOptions.PORT_SIDE, side);
            port.setLocation(side == PortSide.WEST ? 0 : node.getWidth(), Face.rowOffset(row));
            ports.add(port);
        }
        return ports;
    }

    private void connect(Sketch.Wire wire) {
        Sketch.End from = wire.from();
        Sketch.End to = wire.to();
        if (from != null && to != null && from.lfb() != to.lfb() && !wire.runsBack()) {
            Placed source = Objects.requireNonNull(placed.get(from.lfb()));
            Placed target = Objects.requireNonNull(placed.get(to.lfb()));
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(
                    source.outputs().get(from.row()), target.inputs().get(to.row()));
            int priority = source.face().outputs().get(from.row()).exception() ? 0 : from.row() == 0 ? 10 : 5;
            edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, priority);
        }
    }

    private static Point corner(ElkNode node) {
        double x = 0;
        double y = 0;
        for (ElkNode each = node; each != null; each = each.getParent()) {
            x += each.getX();
            y += each.getY();
        }
        return new Point((int) Math.round(x), (int) Math.round(y)).snapped();
    }
}

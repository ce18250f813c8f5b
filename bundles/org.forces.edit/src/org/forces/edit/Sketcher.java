package org.forces.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.Faces;
import org.forces.edit.diagram.Sketch;
import org.forces.edit.diagram.Socket;
import org.forces.model.design.Datapath;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;

/** Works out from a design what its diagram must show. */
public final class Sketcher {
    private final Datapath design;
    private final Skeleton skeleton;
    private final Graph graph;
    private final Map<String, Sketch.Node> byName = new HashMap<>();

    private Sketcher(Datapath design, Skeleton skeleton) {
        this.design = design;
        this.skeleton = skeleton;
        graph = skeleton.graph();
    }

    public static Sketch sketch(Datapath design, Catalog catalog) {
        return sketch(design, new Skeleton(design, catalog));
    }

    public static Sketch sketch(Datapath design, Skeleton skeleton) {
        Sketcher sketcher = new Sketcher(design, skeleton);
        List<Sketch.Node> nodes = sketcher.nodes();
        return new Sketch(nodes, sketcher.wires(), sketcher.groups());
    }

    private List<Sketch.Node> nodes() {
        Positions positions = new Positions(design);
        Faces faces = new Faces();
        List<Sketch.Node> nodes = new ArrayList<>();
        for (Instance instance : graph.instances()) {
            Lfb lfb = skeleton.lfb(instance);
            // Of several LFBs with one name, the first has the links.
            boolean linked = !byName.containsKey(instance.name());
            Face face = faces.of(
                    instance,
                    linked
                            ? graph.linksTo(instance.name()).stream()
                                    .map(Connection::to)
                                    .toList()
                            : List.of(),
                    linked
                            ? graph.linksFrom(instance.name()).stream()
                                    .map(Connection::from)
                                    .toList()
                            : List.of());
            nodes.add(new Sketch.Node(lfb, face, positions.of(lfb).orElse(null)));
            byName.putIfAbsent(instance.name(), nodes.getLast());
        }
        return nodes;
    }

    private List<Sketch.Wire> wires() {
        List<Sketch.Wire> wires = new ArrayList<>();
        Iterator<Link> links = design.getLinks().iterator();
        for (Edge edge : skeleton.topology().edges()) {
            Link link = links.next();
            Sketch.End from = end(edge.link().from(), Face::outputs);
            Sketch.End to = end(edge.link().to(), Face::inputs);
            if (from != null || to != null) {
                boolean returns = edge.to().role() == Role.EXIT
                        && !graph.linksFrom(edge.to().name()).isEmpty();
                wires.add(new Sketch.Wire(link, from, to, edge.closesLoop() || returns));
            }
        }
        return wires;
    }

    private Sketch.@Nullable End end(Endpoint end, Function<Face, List<Socket>> side) {
        Sketch.Node node = byName.get(end.lfb());
        if (node == null) {
            return null;
        }
        List<Socket> sockets = side.apply(node.face());
        for (int row = 0; row < sockets.size(); row++) {
            if (sockets.get(row).index() == end.index()
                    && sockets.get(row).port().equalsIgnoreCase(end.port())) {
                return new Sketch.End(node.lfb(), row);
            }
        }
        return null;
    }

    private List<Sketch.Group> groups() {
        Map<Section, Integer> levelsInside = new HashMap<>();
        List<Sketch.Group> groups = new ArrayList<>();
        for (Section section : skeleton.sections().reversed()) {
            int levels = levelsInside.getOrDefault(section, 0);
            section.parent().ifPresent(branch -> levelsInside.merge(branch.section(), levels + 1, Math::max));
            Set<Lfb> members = new LinkedHashSet<>(List.of(skeleton.lfb(section.splitter())));
            section.branches().forEach(branch -> members.addAll(skeleton.members(branch)));
            section.merger().map(skeleton::lfb).ifPresent(members::add);
            int count = section.branches().size();
            String label =
                    (section.splits() ? "Split" : "Flood") + " · " + count + (count == 1 ? " branch" : " branches");
            if (count > 0) {
                groups.add(new Sketch.Group(List.copyOf(members), !section.splits(), label, levels));
            }
        }
        return groups.reversed();
    }
}

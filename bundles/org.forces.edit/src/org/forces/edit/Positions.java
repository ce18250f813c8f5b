package org.forces.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.Lfb;
import org.forces.model.design.Node;

/** A design's {@code layout} by LFB. LFBs that share a name take the nodes of that name in turn. */
public final class Positions {
    private final Datapath design;
    private final Map<Lfb, Node> nodes = new HashMap<>();
    /** Left behind by an LFB that was removed from the text; a new LFB of that name takes it over. */
    private final Map<String, Deque<Node>> unclaimed = new HashMap<>();

    public Positions(Datapath design) {
        this.design = design;
        if (design.getLayout() != null) {
            for (Node node : design.getLayout().getNodes()) {
                unclaimed
                        .computeIfAbsent(Skeleton.text(node.getLfb()), _ -> new ArrayDeque<>(1))
                        .add(node);
            }
            design.getLfbs().forEach(this::node);
        }
    }

    /**
     * A command whose cost follows the number of LFBs that it moves, not the size of the design. There is none while
     * the layout lacks any LFB, since the first edit must write every position.
     */
    public Optional<Command> move(String label, Map<Lfb, Point> corners) {
        if (nodes.size() < design.getLfbs().size()) {
            return Optional.empty();
        }
        List<Node> moved =
                corners.keySet().stream().flatMap(lfb -> node(lfb).stream()).toList();
        return Optional.of(Edit.ofMove(label, moved, () -> corners.forEach(this::set)));
    }

    Optional<Point> of(Lfb lfb) {
        return node(lfb).map(node -> new Point(node.getX(), node.getY()));
    }

    void set(Lfb lfb, Point corner) {
        Node node = node(lfb).orElseGet(() -> create(lfb));
        node.setX(corner.x());
        node.setY(corner.y());
    }

    void rename(Lfb lfb, String name) {
        node(lfb).ifPresent(node -> {
            Optional.ofNullable(unclaimed.remove(name))
                    .ifPresent(design.getLayout().getNodes()::removeAll);
            node.setLfb(name);
        });
    }

    void remove(Lfb lfb) {
        node(lfb).ifPresent(node -> design.getLayout().getNodes().remove(node));
        nodes.remove(lfb);
    }

    private Optional<Node> node(Lfb lfb) {
        Deque<Node> named = nodes.containsKey(lfb) ? null : unclaimed.get(Skeleton.name(lfb));
        if (named != null && !named.isEmpty()) {
            nodes.put(lfb, named.remove());
        }
        return Optional.ofNullable(nodes.get(lfb));
    }

    private Node create(Lfb lfb) {
        if (design.getLayout() == null) {
            design.setLayout(DesignFactory.eINSTANCE.createLayout());
        }
        Node node = DesignFactory.eINSTANCE.createNode();
        node.setLfb(Skeleton.name(lfb));
        design.getLayout().getNodes().add(node);
        nodes.put(lfb, node);
        return node;
    }
}

package org.forces.sirius.viewpoint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.forces.edit.Skeleton;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.model.graph.Connection;
import org.forces.validation.Problem;
import org.forces.validation.Severity;

/** A design's problems, sorted onto the shapes of its diagram. */
final class Findings {
    private final Map<Object, List<Problem>> marking = new HashMap<>();
    private final Map<Object, List<Problem>> owning = new HashMap<>();

    Findings(Diagram diagram, List<Problem> problems) {
        Map<String, NodeShape> nodes = new HashMap<>();
        diagram.nodes().forEach(node -> nodes.putIfAbsent(node.face().name(), node));
        Map<Connection, LinkShape> links = new HashMap<>();
        diagram.links().stream()
                .filter(link -> !link.dangles())
                .forEach(link -> links.put(Skeleton.connection(link.element()), link));
        for (Problem problem : problems) {
            List<Object> shapes = Stream.<Object>concat(
                            problem.lfb().map(nodes::get).stream(),
                            problem.link().map(link -> links.get(new Connection(link.from(), link.to()))).stream())
                    .toList();
            shapes.forEach(shape ->
                    marking.computeIfAbsent(shape, _ -> new ArrayList<>()).add(problem));
            owning.computeIfAbsent(shapes.isEmpty() ? diagram : shapes.getFirst(), _ -> new ArrayList<>())
                    .add(problem);
        }
    }

    /** What shows on an LFB or link. A problem may show on one of each. */
    static List<Problem> shownOn(EObject copy) {
        Mirror mirror = Mirror.of(copy);
        return copy == mirror.root()
                ? ownedBy(copy)
                : mirror.shape(copy).map(mirror.findings().marking::get).orElse(List.of());
    }

    /** What is reported for an element. Each problem has one owner: the design itself, if nothing else. */
    static List<Problem> ownedBy(EObject copy) {
        Mirror mirror = Mirror.of(copy);
        return mirror.findings().owning.getOrDefault(mirror.shape(copy).orElse(mirror.diagram()), List.of());
    }

    static Optional<Severity> worstOn(EObject copy) {
        return shownOn(copy).stream().map(Problem::severity).min(Comparator.naturalOrder());
    }
}

package org.forces.model.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.forces.model.graph.Assignment;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlElement;

/** Writes a graph, such as one that was read back from an FE, as a new design. */
public final class GraphWriter {
    /** A table with more rows than this is saved as a CSV file beside the design. */
    public static final int MOST_INLINE_ROWS = 1000;

    private GraphWriter() {}

    /** The tree of a design that holds every good assignment, with one row of a table on each line. */
    public static XmlElement toXml(Graph graph) {
        return toXml(
                graph,
                graph.instances().stream()
                        .map(instance -> toXml(instance, graph.catalog(), false))
                        .toList());
    }

    /** As {@link DesignSaver#save}, with no layout and no copies of libraries. */
    public static void save(Graph graph, Path file) throws IOException {
        DesignSaver.save(graph, List.of(), Map.of(), file);
    }

    /** A profile is {@code sparse}: it has no need to say that a field is absent. */
    static XmlElement toXml(Instance instance, Catalog catalog, boolean sparse) {
        return start(instance, catalog)
                .withChildren(instance.assignments().stream()
                        .flatMap(assignment -> sets(assignment, sparse).stream())
                        .toList());
    }

    static XmlElement toXml(Graph graph, List<XmlElement> lfbs) {
        List<XmlElement> children = new ArrayList<>(lfbs);
        graph.links()
                .forEach(link -> children.add(XmlElement.of("link")
                        .with("from", link.from().toString())
                        .with("to", link.to().toString())));
        return FileFormat.DESIGN.newRoot().with("name", graph.name()).withChildren(children);
    }

    static XmlElement start(Instance instance, Catalog catalog) {
        boolean byId = instance.lfbClass().isEmpty() && instance.classId() != 0;
        XmlElement lfb = XmlElement.of("lfb")
                .with("name", instance.name())
                .with("class", byId ? Integer.toUnsignedString(instance.classId()) : instance.className());
        if (instance.lfbClass().isPresent() && !instance.lfbClass().equals(catalog.lfbClass(instance.classId()))) {
            lfb = lfb.with("version", instance.lfbClass().get().version());
        }
        return lfb.with("instance", Integer.toUnsignedString(instance.instanceId()));
    }

    static List<XmlElement> sets(Assignment assignment, boolean sparse) {
        if (assignment.path().isEmpty() || assignment.value().isEmpty()) {
            return List.of();
        }
        ComponentPath path = assignment.path().get();
        Value value = assignment.value().get();
        if (value instanceof ArrayValue table
                && !table.isEmpty()
                && path.type().actual() instanceof ArrayType type
                && !type.element().isScalar()) {
            List<XmlElement> rows = new ArrayList<>();
            table.forEach((index, row) -> rows.add(set(path.child(index), row, sparse)));
            return rows;
        }
        return List.of(set(path, value, sparse));
    }

    private static XmlElement set(ComponentPath path, Value value, boolean sparse) {
        return XmlElement.of("set")
                .with("path", path.text())
                .withText(
                        sparse
                                ? Notation.format(path.type(), value)
                                : Notation.formatKeepingAbsent(path.type(), value));
    }
}

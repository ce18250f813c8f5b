package org.forces.ce.deploy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.forces.model.files.Design;
import org.forces.model.files.DesignSaver;
import org.forces.model.files.Designs;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Access;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.IntKind;
import org.forces.model.source.FormatException;
import org.forces.model.typed.Numbers;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;

/** A design as it is deployed: resolved, and with the positions of its LFBs by name. */
public record Blueprint(Design design, Map<String, Position> layout) {
    public Blueprint {
        layout = Map.copyOf(layout);
    }

    public static Blueprint read(Path file) throws FormatException {
        return of(XmlDocument.read(file), file);
    }

    /** From a file that has been read already, or an editor's snapshot of one. */
    public static Blueprint of(XmlDocument document, Path file) throws FormatException {
        Design design = Designs.resolve(FileFormat.DESIGN.require(document), file, Catalog.builtIn());
        Map<String, Position> layout = new HashMap<>();
        for (XmlElement node : document.root().children("layout", "node")) {
            OptionalLong x = Numbers.parse(node.attribute("x"), IntKind.INT32);
            OptionalLong y = Numbers.parse(node.attribute("y"), IntKind.INT32);
            if (x.isPresent() && y.isPresent()) {
                layout.putIfAbsent(node.attribute("lfb"), new Position((int) x.getAsLong(), (int) y.getAsLong()));
            }
        }
        return new Blueprint(design, layout);
    }

    /** For a graph that no file holds. */
    public static Blueprint of(Graph graph, Map<String, Position> layout) {
        return new Blueprint(new Design(graph, Optional.empty(), false, List.of(), List.of(), Set.of()), layout);
    }

    public Graph graph() {
        return design.graph();
    }

    /** The components that its LFBs let no one read, so that no design taken from an FE has them: "lfb.Component". */
    public List<String> writeOnly() {
        return graph().instances().stream()
                .flatMap(lfb -> lfb.lfbClass().stream()
                        .flatMap(lfbClass -> lfbClass.components().stream())
                        .filter(component -> component.access() == Access.WRITE_ONLY)
                        .map(component -> lfb.name() + "." + component.name()))
                .toList();
    }

    /** Writes a new design file; large tables go to CSV files beside it. */
    public void save(Path file) throws IOException {
        save(file, Map.of());
    }

    /** @param copies as for {@link DesignSaver#save} */
    void save(Path file, Map<String, XmlElement> copies) throws IOException {
        List<XmlElement> nodes = new ArrayList<>();
        for (Instance lfb : graph().instances()) {
            Position at = layout.get(lfb.name());
            if (at != null) {
                nodes.add(XmlElement.of("node")
                        .with("lfb", lfb.name())
                        .with("x", Integer.toString(at.x()))
                        .with("y", Integer.toString(at.y())));
            }
        }
        DesignSaver.save(
                graph(),
                nodes.isEmpty() ? List.of() : List.of(XmlElement.of("layout").withChildren(nodes)),
                copies,
                file);
    }
}

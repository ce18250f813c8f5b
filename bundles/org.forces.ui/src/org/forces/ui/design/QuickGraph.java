package org.forces.ui.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.design.Datapath;
import org.forces.model.files.Designs;
import org.forces.model.graph.Graph;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;

/** Resolves a model for painting, without the slow parts: tables and the profile are left out, and libraries kept. */
final class QuickGraph {
    private @Nullable Graph graph;
    private Catalog catalog = Catalog.builtIn();
    private List<String> libraries = List.of();

    Graph of(Datapath model, Path file) {
        Graph known = graph;
        if (known != null) {
            return known;
        }
        XmlElement root = ModelFiles.snapshot(model, file).root();
        List<String> named = root.children("library").stream()
                .map(library -> library.attribute("location"))
                .toList();
        boolean sameLibraries = named.equals(libraries);
        XmlElement light = root.withAttributes(root.attributes().stream()
                        .filter(each -> !each.name().equals("profile"))
                        .toList())
                .withChildren(root.children().stream()
                        .filter(child -> !(sameLibraries && child.tag().equals("library")))
                        .map(QuickGraph::withoutTables)
                        .toList());
        Graph resolved = Designs.resolve(
                        new XmlDocument(file.toString(), light, List.of()),
                        file,
                        sameLibraries ? catalog : Catalog.builtIn())
                .graph();
        catalog = resolved.catalog();
        libraries = named;
        graph = resolved;
        return resolved;
    }

    /** Resolves nothing while the design names the same libraries as before. */
    Catalog catalog(Datapath model, Path file) {
        List<String> named = model.getLibraries().stream()
                .map(library -> Objects.toString(library.getLocation(), "").strip())
                .toList();
        return named.equals(libraries) ? catalog : of(model, file).catalog();
    }

    private static XmlElement withoutTables(XmlElement lfb) {
        return lfb.child("table").isEmpty()
                ? lfb
                : lfb.withChildren(lfb.children().stream()
                        .filter(child -> !child.tag().equals("table"))
                        .toList());
    }

    void forget() {
        graph = null;
    }

    void forgetLibraries() {
        catalog = Catalog.builtIn();
        libraries = List.of();
    }
}

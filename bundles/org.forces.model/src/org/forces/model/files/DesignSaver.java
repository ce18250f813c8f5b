package org.forces.model.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.model.graph.Assignment;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.schema.Names;
import org.forces.model.source.Blanks;
import org.forces.model.source.Origin;
import org.forces.model.table.CsvTableWriter;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.xml.XmlElement;
import org.forces.model.xml.XmlWriter;

/**
 * Saves a graph as a new design, with the files that it needs beside it and named after it. None of them is replaced
 * until all are on the disk. For one use.
 */
public final class DesignSaver {
    private final Path file;
    private final Set<String> names = new HashSet<>();
    private final List<Output> outputs = new ArrayList<>();

    private DesignSaver(Path file) {
        this.file = file;
    }

    /**
     * Large tables go to CSV files.
     *
     * @param more elements for the end of the design, such as its layout
     * @param copies the XML of libraries to save beside it, by the file of their origin; others are named in place
     */
    public static void save(Graph graph, List<XmlElement> more, Map<String, XmlElement> copies, Path file)
            throws IOException {
        DesignSaver saver = new DesignSaver(file);
        try {
            saver.write(graph, more, copies);
        } finally {
            for (Output output : saver.outputs) {
                output.close();
            }
        }
    }

    /** The libraries that define a graph's classes and those that they load, without the built-in ones. */
    public static List<Library> librariesOf(Graph graph) {
        List<Library> own = graph.catalog().libraries().stream()
                .skip(Catalog.builtIn().libraries().size())
                .toList()
                .reversed();
        Set<Origin> used = graph.instances().stream()
                .flatMap(lfb -> lfb.lfbClass().stream())
                .map(LfbClass::origin)
                .collect(Collectors.toSet());
        List<Library> needed = own.stream()
                .filter(library -> library.classes().stream().anyMatch(each -> used.contains(each.origin())))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < needed.size(); i++) {
            for (String load : needed.get(i).loads()) {
                Names.find(own, Library::name, load)
                        .filter(loaded -> !needed.contains(loaded))
                        .ifPresent(needed::add);
            }
        }
        Set<String> files = new HashSet<>();
        needed.removeIf(library -> !files.add(library.origin().file()));
        return needed;
    }

    private void write(Graph graph, List<XmlElement> more, Map<String, XmlElement> copies) throws IOException {
        List<XmlElement> children = new ArrayList<>();
        for (Library library : librariesOf(graph)) {
            XmlElement copy = copies.get(library.origin().file());
            String location = copy == null ? locationOf(Path.of(library.origin().file())) : beside(library, copy);
            children.add(XmlElement.of("library").with("location", location));
        }
        for (Instance lfb : graph.instances()) {
            List<XmlElement> settings = new ArrayList<>();
            for (Assignment assignment : lfb.assignments()) {
                settings.addAll(settings(lfb, assignment));
            }
            children.add(GraphWriter.start(lfb, graph.catalog()).withChildren(settings));
        }
        XmlElement root = GraphWriter.toXml(graph, children);
        root = root.withChildren(
                Stream.concat(root.children().stream(), more.stream()).toList());
        add(file, FileKind.DESIGN, XmlWriter.toBytes(root, file));
        for (Output output : outputs) {
            output.commit();
        }
    }

    private List<XmlElement> settings(Instance lfb, Assignment assignment) throws IOException {
        Optional<ComponentPath> path = assignment.path();
        if (path.isPresent()
                && path.get().type().actual() instanceof ArrayType type
                && assignment.value().orElse(ArrayValue.EMPTY) instanceof ArrayValue table
                && table.size() > GraphWriter.MOST_INLINE_ROWS) {
            String name = freeName(
                    lfb.className() + "-" + Integer.toUnsignedString(lfb.instanceId()) + "." + path.get(), ".csv");
            Path csv = file.resolveSibling(name);
            add(csv, FileKind.TABLE, CsvTableWriter.toBytes(csv, type, table));
            return List.of(
                    XmlElement.of("table").with("path", path.get().text()).with("file", name));
        }
        return GraphWriter.sets(assignment, false);
    }

    /** The design names every library, so a copy finds those that it loads by their names alone. */
    private String beside(Library library, XmlElement root) throws IOException {
        XmlElement copy = root.withChildren(root.children().stream()
                .map(child -> child.tag().equals("load")
                        ? XmlElement.of("load").with("library", child.attribute("library"))
                        : child)
                .toList());
        String name = freeName(library.name(), ".lfb");
        add(file.resolveSibling(name), FileKind.LIBRARY, XmlWriter.toBytes(copy, file.resolveSibling(name)));
        return name;
    }

    private String locationOf(Path library) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        Path whole = library.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), whole.getRoot()) ? folder.relativize(whole) : whole)
                .toString()
                .replace('\\', '/');
    }

    /** A name that a design can give as it stands, and that no other file of this design has on any file system. */
    private String freeName(String part, String ending) {
        String stem = Blanks.strip(String.valueOf(file.getFileName()))
                        .replaceFirst("\\.\\w+$", "")
                        .replaceAll("[\\\\:]", "_")
                + "." + part.replaceAll("[^\\w.-]", "_");
        String name = stem;
        for (int copy = 2; !names.add(Names.fold(name + ending)); copy++) {
            name = stem + "-" + copy;
        }
        return name + ending;
    }

    @SuppressWarnings("resource") // Closed with the others, once all are committed or one has failed.
    private void add(Path target, FileKind kind, byte[] content) throws IOException {
        Output output = Output.open(target, kind);
        outputs.add(output);
        output.write(content);
        output.prepare();
    }
}

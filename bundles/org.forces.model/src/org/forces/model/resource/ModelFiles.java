package org.forces.model.resource;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignPackage;
import org.forces.model.design.Profile;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.files.GraphWriter;
import org.forces.model.files.InstanceIds;
import org.forces.model.graph.Graph;
import org.forces.model.library.LfbLibrary;
import org.forces.model.library.LibraryPackage;
import org.forces.model.schema.Catalog;
import org.forces.model.source.FormatException;
import org.forces.model.source.TextFile;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;
import org.forces.model.xml.XmlWriter;

/**
 * Loads and saves the EMF models. A root is a {@link Datapath}, a {@link Profile} or an {@link LfbLibrary}, and is in
 * no resource unless a {@link ForcesResource} loaded it.
 */
public final class ModelFiles {
    private ModelFiles() {}

    public static Datapath loadDesign(Path file) throws FormatException {
        return (Datapath) toModel(FileFormat.DESIGN.require(XmlDocument.read(file)));
    }

    public static Profile loadProfile(Path file) throws FormatException {
        return (Profile) toModel(FileFormat.PROFILE.require(XmlDocument.read(file)));
    }

    public static LfbLibrary loadLibrary(Path file) throws FormatException {
        return (LfbLibrary) toModel(FileFormat.LIBRARY.require(XmlDocument.read(file)));
    }

    /** Reads a design from a source tab or the clipboard; {@code name} stands for the file in messages. */
    public static Datapath parseDesign(String text, String name) throws FormatException {
        return (Datapath) toModel(FileFormat.DESIGN.require(XmlDocument.parse(TextFile.of(name, text))));
    }

    /** A new design that holds what the graph does. */
    public static Datapath toModel(Graph graph) {
        return (Datapath) ModelReader.read(GraphWriter.toXml(graph), DesignPackage.Literals.DATAPATH);
    }

    /** The root for a document in any of our formats. */
    public static EObject toModel(XmlDocument document) throws FormatException {
        FileFormat format = FileFormat.of(document.root()).orElse(FileFormat.DESIGN);
        XmlElement root = format.require(document).root();
        return switch (format) {
            case DESIGN -> ModelReader.read(InstanceIds.complete(root), DesignPackage.Literals.DATAPATH);
            case PROFILE -> ModelReader.read(root, DesignPackage.Literals.PROFILE);
            case LIBRARY -> ModelReader.read(root, LibraryPackage.Literals.LFB_LIBRARY);
        };
    }

    /**
     * An immutable copy of a root, made in linear time and without reading a file. Another thread may resolve it with
     * {@code Designs}, {@code Profiles} or {@code Libraries}. Its lines are those of the last load; 0 for new elements.
     */
    public static XmlDocument snapshot(EObject root, Path file) {
        return new XmlDocument(file.toString(), toXml(root), List.of());
    }

    /** A snapshot, resolved at once on this thread. The graph's instances and links are in the model's order. */
    public static Design resolve(Datapath design, Path file) {
        return Designs.resolve(snapshot(design, file), file, Catalog.builtIn());
    }

    /** The text that saving would write; throws {@link IllegalArgumentException} for a character that XML lacks. */
    public static String toText(EObject root) {
        return XmlWriter.toText(toXml(root));
    }

    /** Saves atomically, in UTF-8. */
    public static void save(EObject root, Path file) throws IOException {
        XmlWriter.save(toXml(root), file);
    }

    static XmlElement toXml(EObject model) {
        XmlElement root = ModelWriter.write(model, "");
        FileFormat format = FileFormat.of(root)
                .orElseThrow(
                        () -> new IllegalArgumentException(model.eClass().getName() + " is not the root of a file"));
        if (root.find("xmlns").isEmpty()) {
            root = root.withAttributes(Stream.concat(format.newRoot().attributes().stream(), root.attributes().stream())
                    .toList());
        }
        if (root.attribute("xmlns").equals(FileFormat.LIBRARY_1_0) && needsRfc7408(root)) {
            root = root.with("xmlns", format.namespace());
        }
        return format == FileFormat.DESIGN ? InstanceIds.complete(root) : root;
    }

    /** Whether a library uses something that its older schema forbids. */
    private static boolean needsRfc7408(XmlElement element) {
        boolean extension = switch (element.tag()) {
            case "eventBecomesEqualTo" -> true;
            case "product" -> element.child("frameProduced").isEmpty();
            case "dataTypeDef" ->
                element.child("defaultValue").isPresent()
                        || element.child("derivedFrom").isPresent();
            case "metadataDef" ->
                element.child("struct").isPresent() || element.child("array").isPresent();
            case "struct", "union" ->
                element.children().stream()
                        .anyMatch(field -> field.find("access").isPresent());
            case "derivedFrom" -> element.find("version").isPresent();
            default -> false;
        };
        return extension || element.children().stream().anyMatch(ModelFiles::needsRfc7408);
    }
}

package org.forces.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forces.model.graph.Graph;
import org.forces.model.schema.Catalog;
import org.forces.model.source.FormatException;
import org.forces.model.source.TextFile;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;

/** Reads designs. Only a file that is no design at all is refused; every other mistake is in the result. */
public final class Designs {
    private Designs() {}

    public static Design read(Path file) throws FormatException {
        return read(file, Catalog.builtIn());
    }

    /** The design's own libraries are added to the catalog. */
    public static Design read(Path file, Catalog catalog) throws FormatException {
        return resolve(FileFormat.DESIGN.require(XmlDocument.read(file)), file, catalog);
    }

    /** Reads a design from text; {@code file} is where the paths in it start from, and need not exist. */
    public static Design parse(String text, Path file) throws FormatException {
        return resolve(
                FileFormat.DESIGN.require(XmlDocument.parse(TextFile.of(file.toString(), text))),
                file,
                Catalog.builtIn());
    }

    /**
     * Resolves a design that has been read already, or an editor's snapshot of one. Libraries and the profile are read
     * afresh; a CSV table only if its file has changed.
     */
    public static Design resolve(XmlDocument document, Path file, Catalog catalog) {
        GraphReader reader = new GraphReader(document, file);
        String location = document.root().attribute("profile");
        Optional<FeProfile> profile = Optional.empty();
        if (!location.isEmpty()) {
            try {
                profile = Optional.of(Profiles.read(reader.locate(document.root(), location), catalog));
                reader.files().addAll(profile.get().files());
            } catch (FormatException e) {
                reader.faults().add(e.fault());
            }
        }
        Graph graph = reader.read(catalog.with(profile.map(FeProfile::libraries).orElse(List.of())));
        return new Design(
                graph,
                profile,
                !location.isEmpty() && profile.isEmpty(),
                reader.libraries(),
                reader.faults(),
                reader.files());
    }
}

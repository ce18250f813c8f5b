package org.forces.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forces.model.resolve.LibraryLoader;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Library;
import org.forces.model.source.FormatException;
import org.forces.model.xml.XmlDocument;

/** Reads LFB library files. Each result is the library itself, then those that it loads from other files. */
public final class Libraries {
    private Libraries() {}

    public static List<Library> read(Path file) throws FormatException {
        return read(file, Catalog.builtIn());
    }

    /** The catalog's libraries can be loaded by name. */
    public static List<Library> read(Path file, Catalog catalog) throws FormatException {
        return resolve(XmlDocument.read(file), file, catalog);
    }

    /** Resolves a library that has been read already, or an editor's snapshot of one. */
    public static List<Library> resolve(XmlDocument document, Path file, Catalog catalog) throws FormatException {
        LibraryLoader loader = new LibraryLoader(catalog);
        loader.add(document, Optional.of(file));
        return loader.resolve();
    }
}

package org.forces.model.resolve;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Library;
import org.forces.model.source.FormatException;
import org.forces.model.source.TextFile;
import org.forces.model.xml.XmlDocument;

/** The files in this bundle's {@code libraries} folder. */
public final class BuiltInLibraries {
    private BuiltInLibraries() {}

    /** Reads those that {@code index.txt} lists. Use {@link Catalog#builtIn}, which does so once. */
    public static List<Library> load() {
        LibraryLoader loader = new LibraryLoader(new Catalog(List.of()));
        try {
            for (String name : fileNames()) {
                loader.add(XmlDocument.parse(text(name)), Optional.empty());
            }
        } catch (FormatException e) {
            throw new UncheckedIOException(e);
        }
        return loader.resolve();
    }

    public static List<String> fileNames() {
        return text("index.txt")
                .text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    /** One file of the folder. */
    public static TextFile text(String fileName) {
        try (InputStream in = BuiltInLibraries.class.getResourceAsStream("/libraries/" + fileName)) {
            if (in == null) {
                throw new IllegalStateException("the installation lacks libraries/" + fileName);
            }
            return TextFile.read(fileName, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

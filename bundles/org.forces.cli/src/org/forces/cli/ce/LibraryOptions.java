package org.forces.cli.ce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forces.model.files.Libraries;
import org.forces.model.schema.Catalog;
import org.forces.model.source.FormatException;
import picocli.CommandLine.Option;

/** The mixin that makes more classes known. */
public final class LibraryOptions {
    @Option(
            names = "--library",
            paramLabel = "FILE",
            description = "An LFB library with classes that are not built in.")
    private List<Path> files = new ArrayList<>();

    List<Path> files() {
        return files;
    }

    public Catalog catalog() throws FormatException {
        Catalog catalog = Catalog.builtIn();
        for (Path file : files) {
            catalog = catalog.with(Libraries.read(file, catalog));
        }
        return catalog;
    }
}

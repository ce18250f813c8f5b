package org.forces.model.resolve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.schema.TypeDef;

/** A library of a catalog, which is resolved already. */
final class KnownLibrary implements Definitions {
    private final Library library;
    private final Catalog catalog;

    KnownLibrary(Library library, Catalog catalog) {
        this.library = library;
        this.catalog = catalog;
    }

    @Override
    public String name() {
        return library.name();
    }

    @Override
    public List<Definitions> loaded() {
        return catalog.libraries().stream()
                .filter(other -> library.loads().contains(other.name()))
                .<Definitions>map(other -> new KnownLibrary(other, catalog))
                .toList();
    }

    @Override
    public Optional<TypeDef> type(String typeName) {
        return library.types().stream()
                .filter(type -> type.name().equals(typeName))
                .findFirst();
    }

    @Override
    public boolean hasFrame(String frameName) {
        return library.frames().stream().anyMatch(frame -> frame.name().equals(frameName));
    }

    @Override
    public boolean hasMetadata(String metadataName) {
        return library.metadata().stream().anyMatch(metadata -> metadata.name().equals(metadataName));
    }

    @Override
    public Optional<LfbClass> lfbClass(String className, String version) {
        // Each version of a class may have a library of its own, all with one name, as FEPO has.
        return catalog.libraries().stream()
                .filter(other -> other.name().equals(library.name()))
                .flatMap(other -> other.classes().stream())
                .filter(each -> each.name().equals(className)
                        && (version.isEmpty() || each.version().equals(version)))
                .min(Comparator.comparing(LfbClass::version, Catalog.VERSION_ORDER));
    }
}

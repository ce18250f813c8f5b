package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.schema.TypeDef;
import org.forces.model.source.Fault;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/** Finds names for one library: in itself, then in what it loads, then, with a warning, in any known library. */
final class Scope {
    private final Definitions self;
    private final Findings findings;
    private final Catalog catalog;
    private final List<Definitions> visible = new ArrayList<>();
    private boolean loadFailed;

    Scope(Definitions self, Findings findings, Catalog catalog) {
        this.self = self;
        this.findings = findings;
        this.catalog = catalog;
    }

    /** After a load has failed, unknown names are its consequence and are not reported again. */
    void noteFailedLoad() {
        loadFailed = true;
    }

    Optional<TypeDef> type(XmlElement at, String name) {
        return find(at, "data type", name, true, library -> library.type(name));
    }

    /** The type of this name in a known library that the present one replaces. */
    Optional<DataType> knownType(String name) {
        return catalog.library(self.name())
                .flatMap(known -> new KnownLibrary(known, catalog).type(name))
                .map(TypeDef::type);
    }

    Optional<LfbClass> lfbClass(XmlElement at, String name, String version) {
        return find(at, "class", (name + " " + version).strip(), true, library -> library.lfbClass(name, version));
    }

    void checkFrame(XmlElement at, String name) {
        find(at, "frame", name, false, library -> Optional.of(name).filter(library::hasFrame));
    }

    void checkMetadata(XmlElement at, String name) {
        find(at, "metadata", name, false, library -> Optional.of(name).filter(library::hasMetadata));
    }

    private <T> Optional<T> find(
            XmlElement at, String kind, String name, boolean needed, Function<Definitions, Optional<T>> lookup) {
        for (Definitions library : visible()) {
            Optional<T> found = lookup.apply(library);
            if (found.isPresent()) {
                return found;
            }
        }
        for (Library library : catalog.libraries().reversed()) {
            Optional<T> found = library.name().equals(self.name())
                    ? Optional.empty()
                    : lookup.apply(new KnownLibrary(library, catalog));
            if (found.isPresent()) {
                findings.warning(
                        Findings.LOAD,
                        at,
                        kind + " " + name + " is defined in " + library.name()
                                + ", which this library does not load; add <load library=\"" + library.name() + "\"/>");
                return found;
            }
        }
        if (!loadFailed) {
            findings.add(new Fault(
                    needed,
                    Findings.REFERENCE,
                    kind + " " + ValueException.quote(name)
                            + " is not defined in this library or one that it loads; define it or mend the name",
                    findings.origin(at)));
        }
        return Optional.empty();
    }

    private List<Definitions> visible() {
        if (visible.isEmpty()) {
            visible.add(self);
            Set<Object> seen = new HashSet<>(List.of(self));
            for (int i = 0; i < visible.size(); i++) {
                for (Definitions next : visible.get(i).loaded()) {
                    if (seen.add(next instanceof KnownLibrary ? next.name() : next)) {
                        visible.add(next);
                    }
                }
            }
        }
        return visible;
    }
}

package org.forces.model.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.model.resolve.BuiltInLibraries;

/**
 * A set of libraries. Lookups by name ignore letter case where that is not ambiguous. Without a version they give the
 * newest; where two libraries define the same thing, the later one counts.
 */
public final class Catalog {
    /** Orders versions such as "1.2" and "1.10" by number. */
    public static final Comparator<String> VERSION_ORDER = (a, b) -> Arrays.compare(
            a.split("\\."),
            b.split("\\."),
            Comparator.comparingInt(String::length).thenComparing(Comparator.<String>naturalOrder()));

    private final List<Library> libraries;
    private final List<LfbClass> classes;
    private final Map<Integer, List<LfbClass>> versionsById = new LinkedHashMap<>();
    private final Map<String, LfbClass> newestByName = new HashMap<>();
    private final List<MetadataDef> metadata;

    private static final class BuiltIn {
        static final Catalog CATALOG = new Catalog(BuiltInLibraries.load());
    }

    public Catalog(List<Library> libraries) {
        this.libraries = List.copyOf(libraries);
        for (Library library : libraries) {
            for (LfbClass lfbClass : library.classes()) {
                List<LfbClass> versions = versionsById.computeIfAbsent(lfbClass.id(), _ -> new ArrayList<>());
                versions.removeIf(other -> other.version().equals(lfbClass.version()));
                versions.add(lfbClass);
                versions.sort(Comparator.comparing(LfbClass::version, VERSION_ORDER));
                newestByName.merge(
                        lfbClass.name(),
                        lfbClass,
                        (old, now) -> VERSION_ORDER.compare(old.version(), now.version()) > 0 ? old : now);
            }
        }
        classes = versionsById.values().stream().map(List::getLast).toList();
        metadata = this.libraries.reversed().stream()
                .flatMap(library -> library.metadata().stream())
                .toList();
    }

    /** The libraries that ship with the product, read once. */
    public static Catalog builtIn() {
        return BuiltIn.CATALOG;
    }

    /** This catalog and more libraries, which {@code Libraries} reads. */
    public Catalog with(List<Library> more) {
        return more.isEmpty()
                ? this
                : new Catalog(Stream.concat(libraries.stream(), more.stream()).toList());
    }

    public List<Library> libraries() {
        return libraries;
    }

    public Optional<Library> library(String name) {
        return Names.find(libraries.reversed(), Library::name, name);
    }

    /** The newest version of each class, in the libraries' order. */
    public List<LfbClass> classes() {
        return classes;
    }

    /** Every version of a class, oldest first. */
    public List<LfbClass> versions(int classId) {
        return List.copyOf(versionsById.getOrDefault(classId, List.of()));
    }

    public Optional<LfbClass> lfbClass(String name) {
        LfbClass exact = newestByName.get(name);
        return exact != null ? Optional.of(exact) : Names.find(classes, LfbClass::name, name);
    }

    public Optional<LfbClass> lfbClass(int classId) {
        List<LfbClass> versions = versionsById.get(classId);
        return versions == null ? Optional.empty() : Optional.of(versions.getLast());
    }

    /** A version of a class; an empty version means the newest. */
    public Optional<LfbClass> lfbClass(String name, String version) {
        return version.isBlank() ? lfbClass(name) : lfbClass(name).flatMap(newest -> lfbClass(newest.id(), version));
    }

    /** A version of a class; an empty version means the newest. */
    public Optional<LfbClass> lfbClass(int classId, String version) {
        return version.isBlank()
                ? lfbClass(classId)
                : versions(classId).stream()
                        .filter(each -> each.version().equals(version.strip()))
                        .findFirst();
    }

    /** A class that the caller knows to be there, such as a built-in one. */
    public LfbClass require(String className) {
        return lfbClass(className)
                .orElseThrow(() -> new IllegalArgumentException("no LFB class is named " + className));
    }

    /** The name of the class with this ID, else "class 123". */
    public String className(int classId) {
        return lfbClass(classId).map(LfbClass::name).orElse("class " + Integer.toUnsignedString(classId));
    }

    public List<MetadataDef> metadata() {
        return metadata;
    }

    public Optional<MetadataDef> metadata(String name) {
        return Names.find(metadata, MetadataDef::name, name);
    }

    public Optional<MetadataDef> metadata(int metadataId) {
        return metadata.stream().filter(each -> each.id() == metadataId).findFirst();
    }

    public Optional<FrameDef> frame(String name) {
        return Names.find(
                libraries.reversed().stream()
                        .flatMap(library -> library.frames().stream())
                        .toList(),
                FrameDef::name,
                name);
    }

    /** A type that a library defines. */
    public Optional<DataType> type(String name) {
        return Names.find(
                        libraries.reversed().stream()
                                .flatMap(library -> library.types().stream())
                                .toList(),
                        TypeDef::name,
                        name)
                .map(TypeDef::type);
    }
}

package org.forces.model.resolve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Library;
import org.forces.model.source.FilePaths;
import org.forces.model.source.FormatException;
import org.forces.model.source.Limits;
import org.forces.model.source.TextFile;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;

/**
 * Reads a set of library files and all that they load. A {@code load} is met by its {@code location}, else by a library
 * of that name in the set, in the catalog or in the same folder; never by the network. For one use, on one thread.
 */
public final class LibraryLoader {
    private final Catalog catalog;
    private final TypeSizes sizes = new TypeSizes();
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Path> files = new LinkedHashSet<>();

    private record Entry(Optional<Path> file, LibraryResolver resolver) {}

    /** The catalog's libraries can be loaded by name. */
    public LibraryLoader(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Adds a file, unless it is in the set already. */
    public void add(Path file) throws FormatException {
        open(file);
    }

    /** Adds a library that has been read already, or is being edited; {@code file} is where its loads start from. */
    public void add(XmlDocument document, Optional<Path> file) throws FormatException {
        FileFormat.LIBRARY.require(document);
        if (entries.size() >= Limits.LIBRARIES) {
            throw new FormatException(
                    "more libraries are loaded than the limit of " + Limits.LIBRARIES,
                    document.originOf(document.root()));
        }
        entries.add(new Entry(file, new LibraryResolver(document, catalog, sizes)));
    }

    /** The libraries that were added, in that order, then those that they load from files. */
    public List<Library> resolve() {
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            for (XmlElement load : entry.resolver().loadElements()) {
                entry.resolver().load(follow(entry, load));
            }
        }
        return entries.stream().map(entry -> entry.resolver().resolve()).toList();
    }

    /** Every file that was read or looked for. */
    public Set<Path> files() {
        return Collections.unmodifiableSet(files);
    }

    private LibraryResolver open(Path file) throws FormatException {
        files.add(file);
        for (Entry entry : entries) {
            if (entry.file().isPresent() && identity(entry.file().get()).equals(identity(file))) {
                return entry.resolver();
            }
        }
        add(XmlDocument.read(file), Optional.of(file));
        return entries.getLast().resolver();
    }

    private Optional<Definitions> follow(Entry from, XmlElement load) {
        Findings findings = from.resolver().findings();
        String name = load.attribute("library");
        String location = load.attribute("location");
        Optional<Path> located = from.file().flatMap(file -> FilePaths.resolve(file, location));
        located.ifPresent(files::add);
        try {
            if (located.filter(Files::isRegularFile).isPresent()) {
                LibraryResolver found = open(located.get());
                if (!found.name().equals(name)) {
                    findings.warning(Findings.LOAD, load, location + " provides " + found.name() + ", not " + name);
                }
                return Optional.of(found);
            }
            Optional<Definitions> found = byName(from, name);
            String miss = location.isEmpty()
                    ? ""
                    : location
                            + (located.isPresent()
                                    ? " does not exist"
                                    : " is not a local file, and nothing is loaded from the network");
            if (found.isEmpty()) {
                findings.error(
                        Findings.LOAD,
                        load,
                        "cannot load library " + name + ": "
                                + (miss.isEmpty()
                                        ? "it is not built in, and no file in this folder provides it; give its location"
                                        : miss));
            } else if (!miss.isEmpty()) {
                findings.warning(Findings.LOAD, load, miss + "; library " + name + " was found by its name");
            }
            return found;
        } catch (FormatException e) {
            findings.error(Findings.LOAD, load, "cannot load library " + name + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private Optional<Definitions> byName(Entry from, String name) throws FormatException {
        for (Entry entry : entries) {
            if (entry != from && entry.resolver().name().equals(name)) {
                return Optional.of(entry.resolver());
            }
        }
        Optional<Library> known = catalog.library(name);
        if (known.isPresent()) {
            return Optional.of(new KnownLibrary(known.get(), catalog));
        }
        Optional<Path> neighbour = from.file().flatMap(file -> neighbour(file, name));
        return neighbour.isPresent() ? Optional.of(open(neighbour.get())) : Optional.empty();
    }

    private static Optional<Path> neighbour(Path file, String name) {
        try (Stream<Path> folder = Files.list(file.resolveSibling("."))) {
            return folder.filter(
                            each -> each.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(xml|lfb)")
                                    && Files.isRegularFile(each))
                    .sorted()
                    .limit(Limits.LIBRARIES)
                    .filter(each -> provides(each, name))
                    .map(Path::normalize)
                    .findFirst();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static boolean provides(Path file, String name) {
        try {
            TextFile text = TextFile.read(file);
            return text.text().contains(name)
                    && XmlDocument.parse(text).root().attribute("provides").equals(name);
        } catch (FormatException e) {
            return false;
        }
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}

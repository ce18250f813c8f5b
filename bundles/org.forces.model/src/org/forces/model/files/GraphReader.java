package org.forces.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.resolve.LibraryLoader;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.source.Fault;
import org.forces.model.source.FilePaths;
import org.forces.model.source.FormatException;
import org.forces.model.source.Origin;
import org.forces.model.typed.Numbers;
import org.forces.model.value.ValueException;
import org.forces.model.xml.Vocabulary;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;

/** Turns the tree of a design or profile into a graph. For one use. */
final class GraphReader {
    private static final Vocabulary VOCABULARY = new Vocabulary("""
        datapath @name @profile library lfb link layout
        profile @name library lfb
        library @location
        lfb @name @class @version @instance set table
        set @path .
        table @path @file
        link @from @to
        layout node
        node @lfb @x @y
        """);

    private final XmlDocument document;
    private final Path file;
    private final boolean profile;
    private final List<Fault> faults;
    private final Set<Path> files = new HashSet<>();
    private final List<Library> libraries = new ArrayList<>();

    GraphReader(XmlDocument document, Path file) {
        this.document = document;
        this.file = file;
        profile = document.root().tag().equals("profile");
        faults = new ArrayList<>(document.faults());
    }

    Graph read(Catalog known) {
        XmlElement root = document.root();
        VOCABULARY.check(root, document.file(), faults);
        readLibraries(known);
        // What the design names itself wins over what that loads.
        Catalog catalog = known.with(libraries.reversed());
        List<XmlElement> lfbs = root.children("lfb");
        int[] ids = InstanceIds.of(lfbs);
        List<Instance> instances = new ArrayList<>();
        for (XmlElement lfb : lfbs) {
            instances.add(instance(lfb, ids[instances.size()], catalog));
        }
        List<Connection> links = root.children("link").stream()
                .map(link -> new Connection(
                        Endpoint.parse(link.attribute("from")),
                        Endpoint.parse(link.attribute("to")),
                        document.originOf(link)))
                .toList();
        String name = root.find("name")
                .orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
        return new Graph(name, catalog, instances, links, document.originOf(root));
    }

    List<Fault> faults() {
        return faults;
    }

    Set<Path> files() {
        return files;
    }

    List<Library> libraries() {
        return libraries;
    }

    /** Finds a file that an element names, and notes it as one that the result depends on. */
    Path locate(XmlElement at, String location) throws FormatException {
        FilePaths.resolve(file, location).ifPresent(files::add);
        return FilePaths.locate(file, location, document.originOf(at));
    }

    private void readLibraries(Catalog known) {
        LibraryLoader loader = new LibraryLoader(known);
        for (XmlElement library : document.root().children("library")) {
            try {
                loader.add(locate(library, library.attribute("location")));
            } catch (FormatException e) {
                faults.add(e.fault());
            }
        }
        libraries.addAll(loader.resolve());
        files.addAll(loader.files());
    }

    private Instance instance(XmlElement lfb, int id, Catalog catalog) {
        Origin origin = document.originOf(lfb);
        String className = lfb.attribute("class");
        String name = lfb.find("name").orElse(profile ? className : "");
        String version = lfb.attribute("version");
        String givenId = lfb.attribute("instance");
        if (name.isEmpty() && !profile) {
            faults.add(Fault.error(Fault.SYNTAX, "the LFB has no name; add name=\"...\"", origin));
        }
        if (!givenId.isEmpty() && Numbers.parse(givenId, IntKind.UINT32).isEmpty()) {
            faults.add(Fault.error(
                    "lfb.value",
                    name + ": instance must be a number from 0 to 4294967295, not " + ValueException.quote(givenId),
                    origin));
        }
        OptionalLong classId = className.isEmpty() || className.charAt(0) > '9'
                ? OptionalLong.empty()
                : Numbers.parse(className, IntKind.UINT32);
        Optional<LfbClass> lfbClass = classId.isPresent()
                ? catalog.lfbClass((int) classId.getAsLong(), version)
                : catalog.lfbClass(className, version);
        if (lfbClass.isEmpty()) {
            return Instance.unknown(
                    name,
                    version.isEmpty() ? className : className + " " + version,
                    (int) classId.orElse(0),
                    id,
                    origin);
        }
        SettingsReader settings = new SettingsReader(lfbClass.get(), profile, this);
        lfb.children().forEach(child -> settings.apply(child, document.originOf(child)));
        return new Instance(
                name,
                lfbClass.get().name(),
                lfbClass.get().id(),
                lfbClass,
                id,
                settings.finish(),
                settings.values(),
                origin);
    }
}

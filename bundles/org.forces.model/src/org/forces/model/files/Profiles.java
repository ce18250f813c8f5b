package org.forces.model.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.resolve.BuiltInLibraries;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;
import org.forces.model.xml.XmlWriter;

/** Reads and writes FE profiles. */
public final class Profiles {
    private static final String JAVA_FE_FILE = "java-fe.feprofile";

    private static final class JavaFe {
        static final FeCapabilities CAPABILITIES = readJavaFe();
    }

    private Profiles() {}

    /** What the Java FE can do. */
    public static FeCapabilities javaFe() {
        return JavaFe.CAPABILITIES;
    }

    /** A profile's capabilities; refuses, with the first error, a file that has any. */
    public static FeCapabilities capabilities(Path file) throws FormatException {
        return strictly(read(file));
    }

    /** A profile with its faults. */
    public static FeProfile read(Path file) throws FormatException {
        return read(file, Catalog.builtIn());
    }

    public static FeProfile read(Path file, Catalog catalog) throws FormatException {
        return resolve(FileFormat.PROFILE.require(XmlDocument.read(file)), file, catalog);
    }

    /** Resolves a profile that has been read already, or an editor's snapshot of one. */
    public static FeProfile resolve(XmlDocument document, Path file, Catalog catalog) {
        GraphReader reader = new GraphReader(document, file);
        Graph graph = reader.read(catalog);
        Optional<Value> parallel = capability(graph, FeCapabilities.CORE_PARALLELIZATION, FeCapabilities.PARALLEL_LFBS);
        if (parallel.isEmpty()
                && graph.instances().stream().anyMatch(each -> each.isA(FeCapabilities.CORE_PARALLELIZATION))) {
            parallel = Optional.of(ArrayValue.EMPTY);
        }
        FeCapabilities capabilities = FeCapabilities.fromValues(
                "profile " + file.getFileName(),
                capability(graph, FeCapabilities.FE_OBJECT, FeCapabilities.MODIFIABLE_TOPOLOGY),
                capability(graph, FeCapabilities.FE_OBJECT, FeCapabilities.SUPPORTED_LFBS),
                parallel,
                capability(graph, FeCapabilities.SPLITTER, FeCapabilities.CHUNK_SIZES));
        boolean javaFe =
                capabilities.javaFe() || graph.instances().stream().anyMatch(each -> each.isA(FeCapabilities.RUNTIME));
        return new FeProfile(
                graph.name(),
                capabilities.withJavaFe(javaFe),
                graph,
                reader.libraries(),
                reader.faults(),
                reader.files());
    }

    /** Saves atomically. */
    public static void write(String name, FeCapabilities capabilities, Path file) throws IOException {
        XmlWriter.save(toXml(name, capabilities), file);
    }

    /** The tree of a new profile file, with one row on each line. */
    public static XmlElement toXml(String name, FeCapabilities capabilities) {
        List<XmlElement> lfbs = new ArrayList<>();
        Instance fe = with(
                instance("fe", FeCapabilities.FE_OBJECT),
                FeCapabilities.MODIFIABLE_TOPOLOGY,
                Optional.of(Value.of(capabilities.modifiableTopology())));
        lfbs.add(GraphWriter.toXml(
                with(fe, FeCapabilities.SUPPORTED_LFBS, capabilities.supportedLfbsValue()), Catalog.builtIn(), true));
        if (capabilities.parallelLfbs().isPresent()) {
            lfbs.add(GraphWriter.toXml(
                    with(
                            instance("parallel", FeCapabilities.CORE_PARALLELIZATION),
                            FeCapabilities.PARALLEL_LFBS,
                            capabilities.parallelLfbsValue()),
                    Catalog.builtIn(),
                    true));
        }
        if (capabilities.chunkLimits().isPresent()) {
            lfbs.add(GraphWriter.toXml(
                    with(
                            instance("splitter", FeCapabilities.SPLITTER),
                            FeCapabilities.CHUNK_SIZES,
                            capabilities.chunkLimitsValue()),
                    Catalog.builtIn(),
                    true));
        }
        if (capabilities.javaFe()) {
            lfbs.add(GraphWriter.toXml(instance("runtime", FeCapabilities.RUNTIME), Catalog.builtIn(), true));
        }
        return FileFormat.PROFILE.newRoot().with("name", name).withChildren(lfbs);
    }

    private static Instance instance(String name, String className) {
        return Instance.of(name, Catalog.builtIn().require(className), 1);
    }

    private static Instance with(Instance instance, String capability, Optional<Value> value) {
        return value.map(each ->
                        instance.with(ComponentPath.parse(instance.lfbClass().orElseThrow(), capability), each))
                .orElse(instance);
    }

    private static Optional<Value> capability(Graph graph, String className, String name) {
        DataType expected = Catalog.builtIn()
                .require(className)
                .component(name)
                .orElseThrow()
                .type();
        return graph.instances().reversed().stream()
                .filter(each -> each.isA(className))
                .flatMap(each -> each.values().find(name).stream())
                .filter(value -> fits(expected, value))
                .findFirst();
    }

    /** A profile's own library may have redefined the class. */
    private static boolean fits(DataType type, Value value) {
        try {
            Values.check(type, value);
            return true;
        } catch (ValueException e) {
            return false;
        }
    }

    private static FeCapabilities strictly(FeProfile profile) throws FormatException {
        List<Fault> errors = profile.errors();
        if (!errors.isEmpty()) {
            throw new FormatException(errors.getFirst());
        }
        return profile.capabilities();
    }

    private static FeCapabilities readJavaFe() {
        try {
            return strictly(resolve(
                            XmlDocument.parse(BuiltInLibraries.text(JAVA_FE_FILE)),
                            Path.of(JAVA_FE_FILE),
                            Catalog.builtIn()))
                    .withSource("the Java FE");
        } catch (FormatException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.model.files.Libraries;
import org.forces.model.files.Profiles;
import org.forces.model.schema.AliasType;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.EventPath;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.schema.MetadataDef;
import org.forces.model.schema.Port;
import org.forces.model.source.Fault;
import org.forces.model.typed.Values;
import org.forces.testing.Shared;
import org.junit.jupiter.api.Test;

/** Holds the built-in libraries against the XML that the RFCs publish. docs/deviations.md gives the reasons. */
class BuiltInLibrariesTest {
    private static final String REPORTED = " is write-only, yet events report it, so a CE that subscribes reads it";

    @Test
    void builtInLibrariesHaveNoFaultsButTheAccessThatRfc7729Gives() {
        assertEquals(
                List.of("CEs" + REPORTED, "LFBLoad" + REPORTED),
                Catalog.builtIn().libraries().stream()
                        .flatMap(library -> library.faults().stream())
                        .map(Fault::message)
                        .toList());
        assertEquals("the Java FE", Profiles.javaFe().source());
    }

    @Test
    void publishedLibrariesLoadWithWarningsOnly() throws IOException {
        List<Fault> faults = new ArrayList<>();
        for (Path file : Samples.filesIn(Shared.path("lfb"), ".xml")) {
            faults.addAll(Libraries.read(file).getFirst().faults());
        }
        assertEquals(List.of(), faults.stream().filter(Fault::error).toList());
        assertEquals(
                4,
                faults.stream()
                        .filter(fault -> fault.message().contains("line break"))
                        .count());
        for (String warning : List.of(
                "Arbitrary is a frame",
                "BaseTypeLibrary.LFB does not exist",
                "has no component InvalidCounter",
                "CEAdded lacks its eventSubscript",
                "LFBLoaded lacks its eventSubscript",
                "CEs" + REPORTED,
                "LFBLoad" + REPORTED,
                "ExceptionID is defined in BaseTypeLibrary")) {
            assertSays(warning, faults);
        }
    }

    @Test
    void theThreeLibrariesNamedFepoAreToldApartByVersion() throws IOException {
        Catalog catalog = Catalog.builtIn()
                .with(Libraries.read(Shared.path("lfb/rfc7121-FEPO-1.1.xml")))
                .with(Libraries.read(Shared.path("lfb/rfc5810-FEPO-1.0.xml")));
        assertEquals("1.2", catalog.require("FEPO").version());
        assertTrue(catalog.lfbClass("FEPO", "1.1")
                .orElseThrow()
                .component("AllCEs")
                .isPresent());
        assertFalse(catalog.lfbClass("FEPO", "1.0")
                .orElseThrow()
                .component("AllCEs")
                .isPresent());
    }

    @Test
    void theyDifferFromThePublishedOnesOnlyByTheDocumentedMends() throws IOException {
        Set<String> differences = new TreeSet<>();
        for (Path file : Samples.filesIn(Shared.path("lfb"), ".xml")) {
            if (!file.toString().matches(".*FEPO-1\\.[01].*")) {
                Library published = Libraries.read(file).getFirst();
                Set<String> theirs = facts(published);
                Set<String> ours =
                        facts(Catalog.builtIn().library(published.name()).orElseThrow());
                theirs.stream().filter(fact -> !ours.contains(fact)).forEach(fact -> differences.add("- " + fact));
                ours.stream().filter(fact -> !theirs.contains(fact)).forEach(fact -> differences.add("+ " + fact));
            }
        }
        assertEquals("""
            + EtherClassifier.ClassifyOut metadata LogicalPortID
            + EtherEncap.SuccessOut frame EthernetII
            + Ext-Merger event ManyInvalids 30.1 GREATER_THAN InvalidMergesCounter InvalidMergesCounter
            + Ext-Merger.MergeWaitTimeoutTimer default 1000
            + Ext-Merger.MergeWaitType default true
            + Ext-Splitter.ChunkSize default 256
            + FEObject.FEState ID 7 read-write FEStateValues
            + FEPO.CEFTI default 300000
            + FEPO.CEHDI default 30000
            + FEPO.CurrentRunningVersion default 1
            + FEPO.FEHI default 500
            + IFE.IFEStats ID 2 read-only array
            + IFE.IFEStats rows bstats
            + L2PortID UINT32
            + metadata L2PortID ID 2147487744
            + metadata ParallelMetadataSet ID 16
            - EtherEncap.SuccessOut frame IPv4
            - EtherEncap.SuccessOut frame IPv6
            - FEObject.FEState ID 7 read-only FEStateValues
            - IFE.IFEStats ID 2 read-only bstats
            - metadata ParallelMetadataSet ID 32
            """, String.join("\n", differences) + "\n");
    }

    private static Set<String> facts(Library library) {
        Set<String> facts = new HashSet<>();
        library.frames().forEach(frame -> facts.add("frame " + frame.name()));
        library.types().forEach(type -> describe(type.name(), type.type(), facts));
        for (MetadataDef metadata : library.metadata()) {
            facts.add("metadata " + metadata.name() + " ID " + Integer.toUnsignedString(metadata.id()));
            describe(metadata.name(), metadata.type(), facts);
        }
        for (LfbClass lfbClass : library.classes()) {
            String name = lfbClass.name();
            facts.add(lfbClass + " ID " + lfbClass.id() + " capabilities "
                    + lfbClass.capabilities().stream().map(Component::id).toList());
            describe(name, lfbClass.struct(), facts);
            for (Port port : Stream.concat(lfbClass.inputs().stream(), lfbClass.outputs().stream())
                    .toList()) {
                facts.add(name + "." + port.name() + " input " + port.input() + " group " + port.group());
                port.frames().forEach(frame -> facts.add(name + "." + port.name() + " frame " + frame));
                port.metadata().forEach(term -> facts.add(name + "." + port.name() + " metadata " + term.text()));
            }
            lfbClass.events()
                    .forEach(event -> facts.add(name + " event " + event.name() + " " + event.baseId() + "."
                            + event.id() + " " + event.condition() + " "
                            + (event.target().text() + " "
                                            + event.reports().stream()
                                                    .map(EventPath::text)
                                                    .collect(Collectors.joining(" ")))
                                    .replaceAll("\\[\\w+]", "[]")));
        }
        return facts;
    }

    /** A part whose type has a name is described where that type is defined. */
    private static void describe(String path, DataType type, Set<String> facts) {
        switch (type) {
            case CompoundType compound ->
                compound.fields().forEach(field -> {
                    String name = path + "." + field.name();
                    facts.add(name + " ID " + field.id() + " " + field.access().text()
                            + (field.optional() ? " optional " : " ")
                            + field.type().name());
                    if (field.type().isScalar() && !Values.defaultOf(field).equals(Values.defaultOf(field.type()))) {
                        facts.add(name + " default " + Values.defaultOf(field));
                    }
                    if (List.of("struct", "union", "array")
                                    .contains(field.type().name())
                            || field.type().isScalar()) {
                        describe(name, field.type(), facts);
                    }
                });
            case ArrayType array ->
                facts.add(path + " rows " + array.element().name()
                        + (array.length() == Integer.MAX_VALUE ? "" : " " + array.fixed() + array.length())
                        + (array.keys().isEmpty() ? "" : array.keys()));
            case IntType integer ->
                facts.add(path + " " + integer.kind() + (integer.ranges().isEmpty() ? "" : integer.ranges())
                        + integer.specials().stream()
                                .map(special -> " " + special.name() + "=" + special.value())
                                .collect(Collectors.joining()));
            case AliasType alias -> facts.add(path + " alias " + alias.name());
            default -> facts.add(path + " " + type);
        }
    }
}

package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.model.design.SetValue;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.files.GraphWriter;
import org.forces.model.files.Libraries;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.resource.ForcesResource;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.model.source.Origin;
import org.forces.model.typed.ComponentPath;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignFileTest {
    private static final Path SCHEMA = Checkout.path("bundles/org.forces.model/model/datapath.xsd");
    private static final String TYPED = Samples.design("""
          <!-- The way in. -->
          <lfb class="EtherPHYCop" name="in" instance="0x2" xmlns:x="urn:x" x:owner="lab">
            <set path="AdminStatus">Up</set> <!-- or nothing flows -->
          </lfb>
          <link from="in.EtherPHYOut" to="nowhere.In"/>

          <lfb name="odd" class="NoSuchClass" instance="seven">
            <set path="Text">  a &lt; b  </set>
            <sett path="Typo"/>
            <!-- to do -->
          </lfb>
          <lfb name="empty" class="Ext-Drop" instance="1">
            <!-- <set path="Old">1</set> -->
          </lfb>
          <layout>
            <node lfb="in" x="0" y="-8"/>
          </layout>
        """);

    @TempDir
    Path folder;

    @Test
    void aBrokenHandWrittenDesignIsSavedAsItWas() throws IOException {
        assertEquals(TYPED, ModelFiles.toText(ModelFiles.parseDesign(TYPED, "typed")));
    }

    @Test
    void mistakesAreInTheSnapshotWithTheirLines() throws IOException {
        Design design = Designs.parse(TYPED, folder.resolve("d.datapath"));
        assertEquals(
                List.of("4 in 2 true", "9 odd 1 false", "14 empty 1 true"),
                design.graph().instances().stream()
                        .map(each -> each.origin().line() + " " + each + " " + each.instanceId() + " "
                                + each.lfbClass().isPresent())
                        .toList());
        assertEquals(7, design.graph().links().getFirst().origin().line());
        assertEquals(
                List.of("11 file.syntax", "9 lfb.value"),
                design.faults().stream()
                        .map(fault -> fault.origin().line() + " " + fault.code())
                        .toList());
    }

    @Test
    void anEditChangesOnlyItsOwnLines() throws IOException {
        Datapath datapath = ModelFiles.parseDesign(TYPED, "typed");
        Lfb added = DesignFactory.eINSTANCE.createLfb();
        added.setName("new");
        added.setClassName("Ext-Drop");
        datapath.getLfbs().add(added);
        Link link = EcoreUtil.copy(datapath.getLinks().getFirst());
        link.setTo("new.PktsIn");
        datapath.getLinks().add(link);
        ((SetValue) datapath.getLfbs().getFirst().getSettings().getFirst()).setValue("Down");

        assertEquals(
                TYPED.replace(">Up<", ">Down<")
                        .replace("  <layout>", "  <lfb name=\"new\" class=\"Ext-Drop\" instance=\"2\"/>\n  <layout>")
                        .replace("In\"/>\n\n", "In\"/>\n  <link from=\"in.EtherPHYOut\" to=\"new.PktsIn\"/>\n\n"),
                ModelFiles.toText(datapath));
    }

    @Test
    void aMissingInstanceIsTheLowestFreeOne() throws IOException {
        String text = Samples.design(
                "<lfb name='a' class='Ext-Drop'/><lfb name='b' class='ext-drop' instance='1'/><lfb name='c' class='Ext-Counter'/><lfb name='d' class='EXT-DROP'/>");
        assertEquals(
                List.of(2, 1, 1, 3),
                Designs.parse(text, folder.resolve("d")).graph().instances().stream()
                        .map(Instance::instanceId)
                        .toList());
        assertEquals(
                List.of("2", "1", "1", "3"),
                ModelFiles.parseDesign(text, "d").getLfbs().stream()
                        .map(Lfb::getInstance)
                        .toList());
    }

    @Test
    void saveThenLoadIsTheIdentity() throws Exception {
        Catalog catalog = Catalog.builtIn().with(Libraries.read(Samples.ACME));
        Path file = folder.resolve("random.datapath");
        for (int seed = 0; seed < 40; seed++) {
            Graph graph = randomGraph(catalog, new Random(seed));
            GraphWriter.save(graph, file);
            Design read = Designs.read(file);
            assertEquals(List.of(), read.faults());
            assertEquals(content(graph), content(read.graph()), "seed " + seed);
            assertEquals(Files.readString(file), ModelFiles.toText(ModelFiles.loadDesign(file)));
            assertEquals(
                    content(graph),
                    content(ModelFiles.resolve(ModelFiles.loadDesign(file), file)
                            .graph()));
        }
        assertEquals("", Samples.xmllint(SCHEMA, file));
    }

    private static Graph randomGraph(Catalog catalog, Random random) {
        List<Instance> instances = new ArrayList<>();
        List<Connection> links = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            LfbClass lfbClass =
                    catalog.classes().get(random.nextInt(catalog.classes().size()));
            Instance instance = Instance.of("<é.\"" + i + "&", lfbClass, random.nextInt());
            for (Component component : lfbClass.components()) {
                instance = instance.with(
                        ComponentPath.root(lfbClass).child(component.id()), Samples.random(component.type(), random));
            }
            instances.add(instance);
            links.add(new Connection(
                    Endpoint.of(instance.name(), "Out", random.nextInt()),
                    Endpoint.of(instances.getFirst().name(), "In")));
        }
        return new Graph("random", catalog, instances, links, Origin.NONE);
    }

    private static List<Object> content(Graph graph) {
        List<Object> content = new ArrayList<>(graph.links().stream()
                .map(link -> List.of(link.from(), link.to()))
                .toList());
        graph.instances()
                .forEach(each -> content.add(List.of(each.name(), each.lfbClass(), each.instanceId(), each.values())));
        return content;
    }

    @Test
    void theSchemaTakesTheExamplesAndRefusesATypo() throws Exception {
        for (Path file : Samples.filesIn(Checkout.path("examples"), ".datapath")) {
            assertEquals("", Samples.xmllint(SCHEMA, file));
        }
        assertEquals("", Samples.xmllint(SCHEMA, Samples.LIBRARIES.resolve("java-fe.feprofile")));
        assertSays("sett", Samples.xmllint(SCHEMA, Files.writeString(folder.resolve("typo.datapath"), TYPED)));
    }

    @Test
    void savingKeepsLinksAndPermissionsAndAFailedSaveKeepsTheFile() throws IOException {
        Path real = Files.writeString(folder.resolve("real.datapath"), TYPED);
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        ForcesResource resource = new ForcesResource(Files.createSymbolicLink(folder.resolve("link.datapath"), real));
        resource.load(Map.of());
        Datapath datapath = (Datapath) resource.getContents().getFirst();
        datapath.setName("renamed");
        resource.save(Map.of());
        String saved = Files.readString(real);
        assertSays("renamed", saved);
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));

        datapath.setName("half \uD800");
        assertSays("U+D800", assertThrows(IOException.class, () -> resource.save(Map.of())));
        assertEquals(saved, Files.readString(real));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }
}

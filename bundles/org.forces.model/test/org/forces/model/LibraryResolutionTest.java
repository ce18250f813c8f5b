package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forces.model.files.Libraries;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.source.Fault;
import org.forces.model.typed.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryResolutionTest {
    @TempDir
    Path folder;

    private static String library(String name, String loads, String types) {
        return "<LFBLibrary provides='" + name + "'>" + loads + "<dataTypeDefs>" + types
                + "</dataTypeDefs></LFBLibrary>";
    }

    private static String type(String name, String declaration) {
        return "<dataTypeDef><name>" + name + "</name>" + declaration + "</dataTypeDef>";
    }

    private List<Library> read(String text) throws IOException {
        return Libraries.read(Files.writeString(folder.resolve("a.xml"), text));
    }

    @Test
    void resolvesTheWholeModel() throws IOException {
        assertEquals(List.of(), Libraries.read(Samples.ACME).getFirst().faults());
        LfbClass fancy = Samples.acme("fancymarker");
        assertTrue(fancy.isA("Marker"));
        assertEquals(
                List.of("Rules", "Map", "Status", "Title"),
                fancy.components().stream().map(Component::name).toList());
        assertTrue(fancy.isCapability(30));
        assertFalse(fancy.isCapability(4));
        assertEquals(
                "{\"Rules\": [], \"Map\": [\"EF\", \"EF\", \"EF\"], \"Status\": \"Up\", \"Title\": \"\", \"MostRules\": 0}",
                Values.defaultOf(fancy).toString());
        assertEquals(
                List.of("VlanID (optional)", "PHYPortID or (SrcMAC and DstMAC)"),
                fancy.input("In").orElseThrow().metadata().stream()
                        .map(MetadataTerm::text)
                        .toList());
        assertEquals(
                List.of("60.1 Rules[row].Hits GREATER_THAN", "60.2 Map[0] BECOMES_EQUAL_TO"),
                fancy.events().stream()
                        .map(event -> event.baseId() + "." + event.id() + " "
                                + event.target().text() + " " + event.condition())
                        .toList());
        assertEquals(
                PropertyTypes.ALIAS,
                PropertyTypes.of(fancy.component("Status").orElseThrow().type()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <typeRef>int16<|<typeRef>int17<|library.reference|"int17" is not defined
        <typeRef>int16<|<typeRef>WideRule<|library.type|WideRule is defined by way of itself
        <defaultValue>EF<|<defaultValue>64<|library.default|64 is out of range
        value="255"|value="46"|library.duplicate|special value 46 is used twice
        min="0"|min="70"|library.type|min is above max
        componentID="30"|componentID="3"|library.duplicate|component ID 3 is used twice
        componentID="4"|componentID="3"|library.duplicate|clashes with the inherited Status
        componentID="4"|componentID="0"|library.syntax|reserved
        componentID="30"|componentID="60"|library.duplicate|also the ID of MostRules
        "70002"|"70001"|library.duplicate|class ID 70001
        <contentKeyField>Label|<contentKeyField>Lable|library.reference|no component "Lable"
        <eventField>Hits|<eventField>Label|library.event|is not a number
        <version>2.1|<version>two|library.syntax|must be like 1.0
        group="true"|grop="true"|file.syntax|has no attribute grop
        <ref>Cell|<ref>Sell|library.reference|frame "Sell"
        <load library="BaseTypeLibrary"/>|<load library="Gone"/><load library="BaseTypeLibrary"/>|library.load|cannot load library Gone
        length="3"|length="4000000000"|library.type|more scalars than the limit
        """)
    void oneMistakeGivesItsFault(String good, String bad, String code, String message) throws IOException {
        List<Fault> faults = read(Files.readString(Samples.ACME).replace(good, bad))
                .getFirst()
                .faults();
        assertEquals(code, faults.getFirst().code());
        assertSays(message, faults.getFirst());
        assertEquals(1, faults.size(), faults::toString);
    }

    @Test
    void librariesMayLoadEachOtherByPathOrName() throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.writeString(
                folder.resolve("sub/b.xml"),
                library(
                        "B",
                        "<load library='A' location='../a.xml'/><load library='C'/>",
                        type("FromB", "<array><typeRef>Small</typeRef></array>")));
        Files.writeString(
                folder.resolve("sub/other-name.lfb"), library("C", "", type("FromC", "<typeRef>uint16</typeRef>")));
        List<Library> libraries = read(library(
                "A",
                "<load library='B' location='sub\\b.xml'/>",
                type("Top", "<typeRef>FromB</typeRef>") + type("Small", "<typeRef>FromC</typeRef>")));

        assertEquals(
                List.of("A[]", "B[]", "C[]"),
                libraries.stream().map(each -> each.name() + each.faults()).toList());
        assertEquals(
                IntKind.UINT16,
                ((IntType) ((ArrayType) libraries.getFirst().types().getFirst().type()).element()).kind());
    }

    @Test
    void aLocationOnTheNetworkIsNotFollowed() throws IOException {
        assertSays(
                "nothing is loaded from the network",
                read(library("A", "<load library='B' location='http://b.invalid/b.xml'/>", ""))
                        .getFirst()
                        .faults());
    }

    @Test
    void typesThatExplodeOrNestWithoutEndAreRefused() throws IOException {
        StringBuilder doubling = new StringBuilder(type("T0", "<typeRef>uint32</typeRef>"));
        StringBuilder chain = new StringBuilder();
        for (int i = 1; i < 5000; i++) {
            String field =
                    "<component componentID='%d'><name>f%<d</name><typeRef>T" + (i - 1) + "</typeRef></component>";
            doubling.append(
                    i < 60 ? type("T" + i, "<struct>" + field.formatted(1) + field.formatted(2) + "</struct>") : "");
            chain.append(type("T" + i, "<array><typeRef>T" + (i + 1) + "</typeRef></array>"));
        }
        assertSays(
                "more scalars than the limit",
                read(library("A", "", doubling.toString())).getFirst().faults());
        assertSays(
                "deeper than the limit",
                read(library("A", "", chain.toString())).getFirst().faults());
    }

    @Test
    void versionsAreToldApart() throws IOException {
        Catalog catalog = Catalog.builtIn()
                .with(Libraries.read(Samples.ACME))
                .with(read(Files.readString(Samples.ACME).replace("<version>2.1", "<version>2.10")));
        assertEquals("2.10", catalog.require("FancyMarker").version());
        assertEquals("2.1", catalog.lfbClass("FancyMarker", "2.1").orElseThrow().version());
        assertEquals(Optional.empty(), catalog.lfbClass(70002, "2.2"));
    }
}

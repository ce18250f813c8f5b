package org.forces.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.forces.edit.diagram.Faces;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.Room;
import org.forces.model.design.Lfb;
import org.forces.model.design.SetValue;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditsTest {
    private static final String CHAIN = """
        <lfb name="in" class="EtherPHYCop"><set path="AdminStatus">Up</set></lfb>
        <lfb name="classify" class="Ext-Classifier"/>
        <lfb name="meter" class="Ext-Meter"/>
        <lfb name="out" class="EtherPHYCop"><set path="AdminStatus">Up</set></lfb>
        <link from="in.EtherPHYOut" to="classify.PktsIn"/>
        <link from="classify.PktsOut" to="meter.PktsIn"/>
        <link from="meter.PktsOut" to="out.EtherPHYIn"/>
        """;

    @Test
    void aNewLfbIsUpAlsoWhereItsStatusIsAnAlias() throws Exception {
        Desk desk = Desk.of("");
        for (String name : List.of("EtherPHYCop", "EtherMACIn", "EtherMACOut")) {
            desk.edit(edits -> edits.add(edits.catalog().lfbClass(name, "").orElseThrow()));
        }
        assertEquals(
                3,
                desk.text()
                        .lines()
                        .filter(line -> line.contains("<set path=\"AdminStatus\">Up<"))
                        .count());
    }

    @Test
    void renamingCarriesLinksAndPositionAlong() throws Exception {
        Desk desk = Desk.of(CHAIN);
        Point before = desk.node("meter").bounds().corner();
        desk.edit(edits -> edits.rename(desk.node("meter").element(), " police "));
        assertEquals(List.of(), desk.problems());
        assertTrue(desk.links().contains("police.PktsOut -> out.EtherPHYIn"));
        assertTrue(desk.text().contains("<node lfb=\"police\" x=\"" + before.x() + "\""));
        assertFalse(desk.text().contains("\"meter"));
    }

    @Test
    void anEditThatFailsLeavesTheDesignAsItWas() throws Exception {
        Desk desk = Desk.of(CHAIN);
        String before = desk.text();
        assertThrows(
                AssertionError.class,
                () -> desk.edit(edits -> {
                    edits.delete(List.of(desk.node("in").element()));
                    edits.rename(desk.node("meter").element(), "out");
                }));
        assertEquals(before, desk.text());
        assertFalse(desk.stack.canUndo());
    }

    @Test
    void aWholeValueReplacesItsPartsAndAPartOverridesTheWhole() throws Exception {
        Desk desk = Desk.of(
                "<lfb name='scan' class='Ext-Regex'><set path='Patterns[1]'>a</set><set path='Overlap'>1</set></lfb>");
        Lfb scan = desk.node("scan").element();
        desk.edit(edits -> edits.setValue(scan, "Patterns", "[\"b\"]"));
        desk.edit(edits -> edits.setValue(scan, "Patterns[0]", "c"));
        desk.edit(edits -> edits.setValue(scan, "overlap", "2"));
        assertEquals(
                List.of("Overlap=2", "Patterns=[\"b\"]", "Patterns[0]=c"),
                scan.getSettings().stream()
                        .map(each -> each.getPath() + "=" + ((SetValue) each).getValue())
                        .toList());
    }

    @Test
    void wrappingWiresTheSplitterTheMergerAndInvalidIn() throws Exception {
        Desk desk = Desk.of(CHAIN);
        desk.edit(edits -> new Wrapping(desk.diagram, desk.nodes("classify", "meter")).apply(edits, true));
        assertEquals(
                Set.of(
                        "in.EtherPHYOut -> split.SplitterIn",
                        "split.SplitterOut[0] -> classify.PktsIn",
                        "classify.PktsOut -> meter.PktsIn",
                        "meter.PktsOut -> merge.MergerIn[0]",
                        "meter.ExceptionOut -> merge.InvalidIn[0]",
                        "merge.MergerOut -> out.EtherPHYIn"),
                Set.copyOf(desk.links()));
        assertEquals(List.of(), desk.problems());
        desk.assertTidy();
    }

    @Test
    void wrappingInsideABranchNests() throws Exception {
        Desk desk = Desk.example("flood");
        desk.edit(edits -> new Wrapping(desk.diagram, desk.nodes("classify")).apply(edits, true));
        assertEquals("Ext-NestedSplitter", desk.node("split2").face().className());
        assertEquals(2, desk.node("classify").sections().size());
        assertEquals(List.of(), desk.problems());
    }

    @Test
    void wrappingIsRefusedWhereItWouldLoseALink() throws Exception {
        Desk desk = Desk.example("flood");
        assertTrue(new Wrapping(desk.diagram, desk.nodes("meter", "ttl"))
                .objection()
                .orElseThrow()
                .contains("one output"));
    }

    @ParameterizedTest
    @CsvSource({"split,5", "split,1", "nested,3"})
    void branchesAreCopiedWithTheirValuesAndWiring(String example, int count) throws Exception {
        Desk desk = Desk.example(example);
        desk.edit(edits -> desk.branching(desk.diagram.sections().getFirst()).apply(edits, count));
        assertEquals(count, desk.branching(desk.diagram.sections().getFirst()).count());
        // Branches of a Split that differed in their values would be warned of.
        assertEquals(List.of(), desk.problems());
        desk.assertTidy();
    }

    @Test
    void insertingMakesRoom() throws Exception {
        Desk desk = Desk.of(CHAIN);
        LfbClass counter = Catalog.builtIn().require("Ext-Counter");
        LinkShape link = desk.node("in").links().getFirst();
        desk.edit(edits ->
                new Room(desk.diagram, edits).insert(edits.add(counter), Faces.unlinked("counter", counter), link));
        assertEquals(
                List.of("in.EtherPHYOut -> counter.PktsIn", "counter.PktsOut -> classify.PktsIn"),
                desk.links().subList(0, 2));
        assertTrue(desk.diagram.links().stream()
                .allMatch(each -> each.route().points().size() == 2));
        desk.assertTidy();
    }

    @Test
    void pastedNamesThatSwapStillLinkTheRightLfbs() throws Exception {
        Desk desk = Desk.of(
                "<lfb name='c' class='Ext-Counter'/><lfb name='c2' class='Ext-Counter'/><link from='c.PktsOut' to='c2.PktsIn'/>");
        Desk other = Desk.of("<lfb name='c' class='Ext-Counter'/>");
        other.edit(edits -> Fragment.of(desk.design, desk.diagram.nodes()).paste(edits, new Point(0, 200)));
        assertEquals(List.of("c2.PktsOut -> c3.PktsIn"), other.links());
        assertEquals(List.of(), other.problems());
    }

    @Test
    void aPasteIntoAnotherFolderStillFindsItsTablesAndLibraries(@TempDir Path folder) throws Exception {
        Desk desk = Desk.of(
                "<library location='acme.xml'/><lfb name='x' class='Acme'><table path='Rows' file='rows.csv'/></lfb>");
        String clipboard = Fragment.of(desk.design, desk.diagram.nodes()).toText(folder.resolve("a/one.datapath"));
        Fragment fragment = Fragment.parse(clipboard, folder.resolve("b/two.datapath"));
        Desk other = Desk.of("");
        other.edit(edits -> fragment.paste(edits, Point.ORIGIN));
        assertTrue(other.text().contains("location=\"../a/acme.xml\""), other.text());
        assertTrue(other.text().contains("file=\"../a/rows.csv\""), other.text());
    }
}

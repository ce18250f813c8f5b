package org.forces.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.Alignment;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Moving LFBs on a diagram, and a design among folders. */
class PlacesTest {
    private static final String THREE = """
        <lfb name="a" class="Ext-Drop"/><lfb name="b" class="Ext-Drop"/><lfb name="c" class="Ext-Drop"/>
        <layout><node lfb="a" x="0" y="100"/><node lfb="b" x="150" y="0"/><node lfb="c" x="600" y="500"/></layout>
        """;

    @ParameterizedTest
    @CsvSource({
        "LEFT, 0/100 0/0 0/500",
        "CENTRE, 300/100 300/0 300/500",
        "RIGHT, 600/100 600/0 600/500",
        "TOP, 0/0 150/0 600/0",
        "BOTTOM, 0/500 150/500 600/500",
        "SPREAD_ACROSS, 0/100 300/0 600/500",
        "SPREAD_DOWN, 0/250 150/0 600/500"
    })
    void eachAlignmentMovesAlongOneAxis(Alignment way, String expected) throws Exception {
        List<NodeShape> nodes = Desk.of(THREE).nodes("a", "b", "c");
        Map<NodeShape, Point> corners = way.apply(nodes);
        assertEquals(
                expected,
                nodes.stream()
                        .map(node -> corners.getOrDefault(node, Point.ORIGIN))
                        .map(corner -> corner.x() + "/" + corner.y())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aQuickMoveGivesThePictureOfAFreshReadingAndIsUndone() throws Exception {
        Desk desk = Desk.example("flood");
        desk.edit(_ -> {});
        String before = desk.text();
        NodeShape node = desk.node("ttl");
        Point corner = node.bounds().corner().plus(70, 130);
        Command move = new Positions(desk.design)
                .move("Move", Map.of(node.element(), corner))
                .orElseThrow();
        move.execute();
        desk.diagram.place(Map.of(node, corner));

        Diagram fresh = Diagram.of(Sketcher.sketch(desk.design, Catalog.builtIn()));
        assertEquals(
                fresh.links().stream().map(LinkShape::route).toList(),
                desk.diagram.links().stream().map(LinkShape::route).toList());
        assertTrue(Edit.onlyMoves(move));
        assertFalse(Edit.onlyMoves(Edit.of("Other", desk.design, () -> {})));
        move.undo();
        assertEquals(before, desk.text());
    }

    @Test
    void thereIsNoQuickMoveWhileTheLayoutLacksAnLfb() throws Exception {
        Desk desk = Desk.of("<lfb name='d' class='Ext-Drop'/>" + THREE);
        assertTrue(new Positions(desk.design)
                .move("Move", Map.of(desk.node("a").element(), Point.ORIGIN))
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "x, p/q/b.datapath, ../x",
        "q/x, p/q/b.datapath, x",
        "q\\x, r/b.datapath, ../p/q/x",
        "file:x, r/b.datapath, ../p/x",
        "./x, p/b.datapath, ./x",
        "/etc/x, r/b.datapath, /etc/x",
        "http://example.org/x, r/b.datapath, http://example.org/x"
    })
    void aMovedDesignNamesTheSameFiles(String location, String target, String expected) throws Exception {
        String design = """
            <datapath profile="%1$s">
              <!-- Kept. -->
              <library location="%1$s"/>
              <lfb name="a" class="IPv4UcastLPM"><table path="IPv4PrefixTable" file="%1$s"/></lfb>
            </datapath>
            """;
        assertEquals(
                ModelFiles.toText(ModelFiles.parseDesign(design.formatted(expected), "expected")),
                ModelFiles.toText(Locations.moved(
                        ModelFiles.parseDesign(design.formatted(location), "given"),
                        Path.of("/w/p/a.datapath"),
                        Path.of("/w", target))));
    }
}

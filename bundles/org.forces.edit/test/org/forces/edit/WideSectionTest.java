package org.forces.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.Map;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.geometry.Box;
import org.junit.jupiter.api.Test;

class WideSectionTest {
    private static Desk section(int branches) throws Exception {
        StringBuilder xml = new StringBuilder("<lfb name='s' class='Ext-Splitter'/><lfb name='m' class='Ext-Merger'/>");
        for (int i = 0; i < branches; i++) {
            xml.append("""
                    <lfb name='c%d' class='Ext-Counter'/><link from='s.SplitterOut[%<d]' to='c%<d.PktsIn'/>
                    <link from='c%<d.PktsOut' to='m.MergerIn[%<d]'/>""".formatted(i));
        }
        return Desk.of(xml.toString());
    }

    @Test
    void aWideSectionGrowsOnlyDownwardsAndItsLinksPassUnderNoLfb() throws Exception {
        Desk wide = section(600);
        assertEquals(
                section(150).diagram.bounds().width(), wide.diagram.bounds().width(), 40);
        wide.assertJoined();
        for (LinkShape link : wide.diagram.links()) {
            for (Box segment : link.route().segments()) {
                assertTrue(wide.diagram.nodesIn(segment).stream()
                        .noneMatch(node -> node.bounds().grown(-1).touches(segment)));
            }
        }
    }

    @Test
    void aTrunkFollowsItsLfbAndIsFoundOnlyWhereItIs() throws Exception {
        Desk desk = section(300);
        NodeShape splitter = desk.node("s");
        Box trunk = splitter.links().stream()
                .flatMap(link -> link.route().segments().stream())
                .max(Comparator.comparingInt(Box::height))
                .orElseThrow();
        Box spot = Box.around(trunk.centre(), 2);
        assertTrue(desk.diagram.linksIn(spot).size() > 10);
        desk.diagram.move(Map.of(splitter, splitter.bounds().corner().plus(-200, 0)));
        desk.assertJoined();
        assertTrue(desk.diagram.linksIn(spot).size() <= 1);
    }
}

package org.forces.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Socket;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.DiagramPainter;
import org.forces.edit.paint.Marks;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiagramTest {
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.path("examples"))) {
            return files.filter(file -> file.toString().endsWith(".datapath"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aDesignOpensTidyWithEachSectionShadingOnlyItsOwnLfbs(Path example) throws Exception {
        Desk desk = Desk.open(example);
        desk.assertTidy();
        desk.diagram
                .sections()
                .forEach(section -> assertEquals(Set.copyOf(section.nodes()), desk.diagram.nodesIn(section.bounds())));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void countsCoverNeitherNodesNorEachOther(Path example) throws Exception {
        Diagram diagram = Desk.open(example).diagram;
        List<Box> labels = new ArrayList<>();
        Surface recorder = (Surface) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Surface.class}, (_, method, arguments) -> {
                    if (method.getName().equals("text") && arguments[0] instanceof String text && text.endsWith("/s")) {
                        Point at = (Point) arguments[1];
                        int width = Lettering.TAG.width(text);
                        labels.add(new Box(at.x() - width / 2, at.y() - 6, width, 12));
                    }
                    return null;
                });
        Marks busy = new Marks() {
            @Override
            public String traffic(LinkShape link) {
                return link.exception() ? "" : "12.3M · 86k/s";
            }
        };
        new DiagramPainter(recorder, Theme.LIGHT, busy, 1).paint(diagram, diagram.bounds());
        assertEquals(diagram.links().stream().filter(link -> !link.exception()).count(), labels.size());
        for (Box label : labels) {
            assertEquals(Set.of(), diagram.nodesIn(label));
            assertEquals(1, labels.stream().filter(label::touches).count());
        }
    }

    @Test
    void aWideFanHasNoCrossingsAndLooseLfbsAreShelvedInOrder() throws Exception {
        Desk desk = Desk.of("<lfb name='s' class='Ext-Splitter'/>"
                + IntStream.range(0, 12)
                        .mapToObj(i ->
                                "<lfb name='d#' class='Ext-Drop'/><lfb name='c#' class='Ext-Counter'/><link from='s.SplitterOut[#]' to='d#.PktsIn'/>"
                                        .replace("#", "" + i))
                        .collect(Collectors.joining()));
        desk.assertTidy();
        for (LinkShape link : desk.diagram.links()) {
            link.route().segments().forEach(segment -> assertEquals(Set.of(link), desk.diagram.linksIn(segment)));
        }
        assertEquals(desk.node("c0").bounds().y(), desk.node("c1").bounds().y());
        assertTrue(desk.node("c0").bounds().right() < desk.node("c1").bounds().x());
    }

    @Test
    void aRouterBeginsAtItsPorts() throws Exception {
        Desk desk = Desk.example("router");
        int left = desk.diagram.nodes().stream()
                .mapToInt(node -> node.bounds().x())
                .min()
                .orElseThrow();
        assertEquals(left, desk.node("port1").bounds().x());
    }

    @Test
    void linksStepAsideForADraggedNodeAndFollowTheirOwn() throws Exception {
        Desk desk = Desk.example("flood");
        NodeShape node = desk.node("classify");
        Random random = new Random(7);
        for (int moves = 0; moves < 100; ) {
            Box box = node.bounds().at(new Point(random.nextInt(1300), random.nextInt(500) - 100).snapped());
            if (desk.diagram.nodesIn(box.grown(80)).stream().allMatch(other -> other == node)) {
                desk.diagram.move(Map.of(node, box.corner()));
                desk.assertTidy();
                moves++;
            }
        }
    }

    @Test
    void aGroupShowsItsLinkedIndicesAndTheLowestFreeOne() throws Exception {
        Desk desk = Desk.of("""
            <lfb name="s" class="Ext-Splitter"/><lfb name="d" class="Ext-Drop"/>
            <link from="s.SplitterOut[7]" to="d.PktsIn"/><link from="s.splitterout" to="d.PktsIn"/>
            """);
        assertEquals(
                List.of("SplitterOut[0] LINKED", "SplitterOut[1] SPARE", "SplitterOut[7] LINKED"),
                desk.node("s").face().outputs().stream()
                        .map(socket -> socket.label() + " " + socket.state())
                        .toList());
    }

    @Test
    void aBrokenDesignIsDrawnSoThatItCanBeMended() throws Exception {
        Desk desk = Desk.of("""
            <lfb name="a" class="Nonesuch"/><lfb name="c" class="Ext-Counter"/><lfb name="c" class="Ext-Drop"/><lfb/>
            <link from="a.Out" to="c.Typo"/><link from="c.PktsOut" to="gone.In"/><link from="gone.Out" to="c.PktsIn"/>
            <link from="a.Again" to="a.In"/><link from="x.Out" to="y.In"/>
            """);
        assertEquals(4, desk.diagram.nodes().size());
        assertEquals(
                List.of(false, true, true, false),
                desk.diagram.links().stream().map(LinkShape::dangles).toList());
        assertEquals(
                Socket.State.UNKNOWN, desk.node("c").face().inputs().getLast().state());
        desk.assertJoined();
    }

    @Test
    void placesAtTheEndsOfTheIntegersAreBroughtIn() throws Exception {
        Desk desk = Desk.of("""
            <lfb name="a" class="Ext-Counter"/><lfb name="b" class="Ext-Counter"/><link from="a.PktsOut" to="b.PktsIn"/>
            <layout><node lfb="a" x="2147483647" y="2147483647"/><node lfb="b" x="-2147483648" y="-2147483648"/></layout>
            """);
        desk.assertJoined();
        assertTrue(desk.diagram.bounds().width() > 0);
    }

    @Test
    void anLfbThatTheLayoutLacksIsPutAfterItsFeederAndNothingElseMoves() throws Exception {
        Desk desk = Desk.of("""
            <lfb name="a" class="Ext-Counter"/><lfb name="b" class="Ext-Counter"/><link from="a.PktsOut" to="b.PktsIn"/>
            <layout><node lfb="a" x="500" y="300"/></layout>
            """);
        assertEquals(new Point(500, 300), desk.node("a").bounds().corner());
        assertEquals(2, desk.node("b").links().getFirst().route().points().size());
        desk.assertTidy();
    }
}

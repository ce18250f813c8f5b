package org.forces.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.forces.edit.diagram.Faces;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.Room;
import org.forces.model.design.Lfb;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random edits, undone and redone, must restore the same file at each step. */
class UndoRedoTest {
    private static final int EDITS = 40;

    @ParameterizedTest
    @CsvSource({"flood,1", "flood,2", "split,3", "split,4", "nested,5", "router,6"})
    void restoresTheSameFileAtEachStep(String example, long seed) throws Exception {
        Desk desk = Desk.example(example);
        Random random = new Random(seed);
        List<String> history = new ArrayList<>(List.of(desk.text()));
        while (history.size() <= EDITS) {
            Object before = desk.stack.getUndoCommand();
            desk.edit(edits -> editAtRandom(desk, edits, random));
            desk.assertJoined();
            if (desk.stack.getUndoCommand() == before) {
                assertEquals(history.getLast(), desk.text(), "an edit that left nothing to undo");
            } else {
                history.add(desk.text());
            }
            if (random.nextInt(8) == 0 && history.size() > 1) {
                desk.stack.undo();
                history.removeLast();
                assertEquals(history.getLast(), desk.text());
            }
        }
        for (int step = EDITS - 1; step >= 0; step--) {
            desk.stack.undo();
            assertEquals(history.get(step), desk.text(), "undone to step " + step);
            desk.assertJoined();
        }
        assertFalse(desk.stack.canUndo());
        for (int step = 1; step <= EDITS; step++) {
            desk.stack.redo();
            assertEquals(history.get(step), desk.text(), "redone to step " + step);
        }
        assertEquals(desk.text(), ModelFiles.toText(ModelFiles.parseDesign(desk.text(), "saved")));
    }

    private static void editAtRandom(Desk desk, Edits edits, Random random) {
        List<NodeShape> nodes = List.copyOf(desk.diagram.nodes());
        List<LinkShape> links = List.copyOf(desk.diagram.links());
        LfbClass lfbClass =
                Catalog.builtIn().require(any(random, List.of("Ext-Meter", "Ext-Regex", "Ext-Counter", "Ext-Merger")));
        if (nodes.size() < 3) {
            edits.add(lfbClass);
            return;
        }
        NodeShape node = any(random, nodes);
        Lfb lfb = node.element();
        List<NodeShape> some = Stream.of(node, any(random, nodes)).distinct().toList();
        List<Pin> pins = nodes.stream().flatMap(each -> each.pins().stream()).toList();
        Pin output = any(random, pins.stream().filter(pin -> !pin.input()).toList());
        Pin input = any(random, pins.stream().filter(Pin::input).toList());
        Point place = new Point(random.nextInt(1500), random.nextInt(900));
        switch (random.nextInt(links.isEmpty() ? 10 : 14)) {
            case 0 -> edits.move(edits.add(lfbClass), place);
            case 1 -> edits.delete(some.stream().map(NodeShape::element).toList());
            case 2 -> edits.rename(lfb, "n<&>." + random.nextLong());
            case 3 -> edits.link(output.endpoint(), input.endpoint());
            case 4 ->
                edits.setValue(
                        lfb,
                        any(random, List.of("ParallelType", "Patterns", "Patterns[0]")),
                        any(random, List.of("Split", "7")));
            case 5 -> edits.unset(lfb, any(random, List.of("ParallelType", "Patterns", "AdminStatus")));
            case 6 -> edits.move(lfb, place);
            case 7 -> Fragment.of(desk.design, some).paste(edits, place);
            case 8 -> edits.setClass(lfb, lfbClass);
            case 9 ->
                Optional.of(new Wrapping(desk.diagram, some))
                        .filter(wrapping -> wrapping.objection().isEmpty())
                        .ifPresent(wrapping -> wrapping.apply(edits, random.nextBoolean()));
            case 10 -> edits.reconnect(any(random, links).element(), output.endpoint(), input.endpoint());
            case 11 -> edits.delete(List.of(any(random, links).element()));
            case 12 ->
                new Room(desk.diagram, edits)
                        .insert(edits.add(lfbClass), Faces.unlinked("new", lfbClass), any(random, links));
            default ->
                node.sections().stream()
                        .findAny()
                        .ifPresent(section -> desk.branching(section).apply(edits, 1 + random.nextInt(3)));
        }
    }

    private static <T> T any(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}

package org.forces.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.geometry.Box;
import org.forces.model.design.Datapath;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.model.source.FormatException;
import org.forces.testing.Checkout;
import org.forces.validation.FileValidator;
import org.forces.validation.Problem;

/** A design with its diagram and undo history, edited as the editor does it. */
final class Desk {
    final Path file;
    final Datapath design;
    final Diagram diagram = new Diagram();
    final BasicCommandStack stack = new BasicCommandStack() {
        @Override
        protected void handleError(Exception fault) {
            throw new AssertionError(fault);
        }
    };

    private Desk(Datapath design, Path file) {
        this.design = design;
        this.file = file;
        stack.addCommandStackListener(_ -> refresh());
        refresh();
    }

    static Desk example(String name) throws FormatException {
        return open(Checkout.path("examples/" + name + "/" + name + ".datapath"));
    }

    static Desk open(Path file) throws FormatException {
        return new Desk(ModelFiles.loadDesign(file), file);
    }

    static Desk of(String elements) throws FormatException {
        return new Desk(
                ModelFiles.parseDesign("<datapath>" + elements + "</datapath>", "test"), Path.of("test.datapath"));
    }

    void edit(Consumer<Edits> change) {
        stack.execute(Edit.of("test", design, () -> {
            Edits edits = new Edits(design, Catalog.builtIn());
            edits.keepPlaces(diagram);
            change.accept(edits);
        }));
    }

    NodeShape node(String name) {
        return diagram.nodes().stream()
                .filter(node -> node.face().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    List<NodeShape> nodes(String... names) {
        return Stream.of(names).map(this::node).toList();
    }

    Branching branching(SectionShape section) {
        return new Branching(new Skeleton(design, Catalog.builtIn()), diagram, section);
    }

    String text() {
        return ModelFiles.toText(design);
    }

    List<String> links() {
        return design.getLinks().stream()
                .map(link -> Skeleton.connection(link).toString())
                .toList();
    }

    List<String> problems() {
        return FileValidator.check(ModelFiles.resolve(design, file)).stream()
                .map(Problem::toString)
                .toList();
    }

    /** No node covers another; each link joins its pins squarely, passes through no node and shares no stretch. */
    void assertTidy() {
        diagram.nodes()
                .forEach(node -> assertEquals(
                        Set.of(node),
                        diagram.nodesIn(node.bounds()),
                        node.face().name()));
        assertJoined();
        for (LinkShape link : diagram.links()) {
            String name = Skeleton.connection(link.element()).toString();
            for (Box segment : link.route().segments()) {
                assertTrue(
                        diagram.nodesIn(segment).stream()
                                .noneMatch(node -> node.bounds().grown(-1).touches(segment)),
                        name);
                diagram.linksIn(segment).stream()
                        .filter(other -> other != link
                                && !other.route().end().equals(link.route().end()))
                        .flatMap(other -> other.route().segments().stream())
                        .forEach(other -> assertFalse(overlap(segment, other), name));
            }
        }
    }

    void assertJoined() {
        for (LinkShape link : diagram.links()) {
            link.ends()
                    .forEach(pin -> assertEquals(
                            pin.at(),
                            pin.input() ? link.route().end() : link.route().start()));
            assertTrue(link.route().segments().stream().allMatch(each -> each.width() == 0 || each.height() == 0));
            assertTrue(diagram.linksIn(link.route().segments().getFirst()).contains(link));
        }
    }

    private static boolean overlap(Box a, Box b) {
        Box both = a.union(b);
        return (both.width() == 0 || both.height() == 0)
                && both.width() + both.height() < a.width() + a.height() + b.width() + b.height();
    }

    private void refresh() {
        diagram.update(Sketcher.sketch(design, Catalog.builtIn()));
    }
}

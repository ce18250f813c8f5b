package org.forces.sirius.viewpoint;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.Edits;
import org.forces.edit.Skeleton;
import org.forces.edit.Sketcher;
import org.forces.edit.Wrapping;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.AutoLayout;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.validation.Problem;

/** The services behind the tools. Each hands an edit to the host, and returns its receiver as Sirius expects. */
public final class EditServices {
    /** Adds an LFB under the mouse. The class is given by ID, which needs no quoting in an expression. */
    public EObject addLfb(EObject design, String classId) {
        Mirror mirror = Mirror.of(design);
        Point corner = mirror.host().pointer().snapped();
        mirror.host()
                .graph()
                .catalog()
                .lfbClass(Integer.parseUnsignedInt(classId))
                .ifPresent(type -> mirror.edit("Add " + type.name(), edits -> edits.move(edits.add(type), corner)));
        return design;
    }

    public boolean mayStartLink(EObject port) {
        return pin(port).filter(pin -> !pin.input()).isPresent();
    }

    public boolean mayLinkTo(EObject output, EObject input) {
        return permits(
                Mirror.of(output),
                null,
                pin(output).map(Pin::endpoint),
                pin(input).map(Pin::endpoint));
    }

    public EObject linkTo(EObject output, EObject input) {
        Endpoint from = pin(output).orElseThrow().endpoint();
        Endpoint to = pin(input).orElseThrow().endpoint();
        Mirror.of(output).edit("Link", edits -> edits.link(from, to));
        return output;
    }

    /** An input takes the link's end, and an output its start. */
    public boolean mayReconnect(EObject link, EObject port) {
        Optional<Connection> moved = moved(link, port);
        return permits(Mirror.of(link), (Link) link, moved.map(Connection::from), moved.map(Connection::to));
    }

    public EObject reconnect(EObject link, EObject port) {
        Connection moved = moved(link, port).orElseThrow();
        Link original = (Link) Mirror.of(link).original(link).orElseThrow();
        Mirror.of(link).edit("Reconnect", edits -> edits.reconnect(original, moved.from(), moved.to()));
        return link;
    }

    public EObject removeFromDesign(EObject copy) {
        Mirror mirror = Mirror.of(copy);
        mirror.original(copy).ifPresent(original -> mirror.edit("Delete", edits -> edits.delete(List.of(original))));
        return copy;
    }

    public EObject renameTo(EObject lfb, String name) {
        Mirror mirror = Mirror.of(lfb);
        Lfb original = (Lfb) mirror.original(lfb).orElseThrow();
        new Edits(mirror.host().design(), mirror.host().graph().catalog())
                .objectionToName(original, name)
                .ifPresentOrElse(
                        mirror.host()::tell, () -> mirror.edit("Rename", edits -> edits.rename(original, name)));
        return lfb;
    }

    public EObject wrap(EObject first, List<EObject> selected, Boolean flood) {
        Mirror mirror = Mirror.of(first);
        Wrapping wrapping = new Wrapping(
                mirror.diagram(),
                selected.stream()
                        .flatMap(copy -> mirror.shape(copy, NodeShape.class).stream())
                        .toList());
        wrapping.objection()
                .ifPresentOrElse(
                        mirror.host()::tell,
                        () -> mirror.edit("Wrap in a Parallel Section", edits -> wrapping.apply(edits, flood)));
        return first;
    }

    /** The same ELK layout as the built-in editor's. */
    public EObject autoLayout(EObject any) {
        Mirror.of(any)
                .edit(
                        "Auto Layout",
                        edits -> AutoLayout.arrange(Sketcher.sketch(edits.design(), edits.catalog()))
                                .forEach(edits::move));
        return any;
    }

    private static boolean permits(
            Mirror mirror, @Nullable Link moved, Optional<Endpoint> from, Optional<Endpoint> to) {
        if (from.isEmpty() || to.isEmpty()) {
            return false;
        }
        Optional<Problem> refusal = mirror.advisor(moved).refusal(from.get(), to.get());
        mirror.host().tell(ProblemServices.describe(refusal.stream()));
        return refusal.isEmpty();
    }

    private static Optional<Connection> moved(EObject link, EObject port) {
        Connection now = Skeleton.connection((Link) link);
        return pin(port)
                .map(pin -> pin.input()
                        ? new Connection(now.from(), pin.endpoint())
                        : new Connection(pin.endpoint(), now.to()));
    }

    private static Optional<Pin> pin(EObject port) {
        return Mirror.of(port).shape(port, Pin.class);
    }
}

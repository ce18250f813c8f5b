package org.forces.sirius.viewpoint;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.Skeleton;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.diagram.Socket;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.Theme;
import org.forces.model.design.Lfb;
import org.forces.model.graph.Graph;
import org.forces.model.schema.LfbClass;
import org.forces.validation.Severity;

/** The services that say what a diagram holds and how it looks. */
public final class LookServices {
    /** A Sirius diagram is white under every workbench theme. */
    private static final Theme THEME = Theme.LIGHT;

    public List<EObject> sections(EObject design) {
        return Mirror.of(design).getContents().stream()
                .filter(Shapes.SECTION::isInstance)
                .toList();
    }

    public List<EObject> inputPorts(EObject lfb) {
        return ports(lfb, true);
    }

    public List<EObject> outputPorts(EObject lfb) {
        return ports(lfb, false);
    }

    public @Nullable EObject fromPort(EObject link) {
        return Mirror.of(link)
                .shape(link, LinkShape.class)
                .map(shape -> Mirror.of(link).port(shape.from()))
                .orElse(null);
    }

    public @Nullable EObject toPort(EObject link) {
        return Mirror.of(link)
                .shape(link, LinkShape.class)
                .map(shape -> Mirror.of(link).port(shape.to()))
                .orElse(null);
    }

    public String caption(EObject copy) {
        return switch (shape(copy)) {
            case NodeShape node -> node.face().name() + "\n" + node.face().className();
            case Pin pin -> pin.socket().label();
            case SectionShape section -> section.label();
            case LinkShape link -> Mirror.of(copy).host().traffic(Skeleton.from(link.element()));
            default -> "";
        };
    }

    /** The problems, on lines of a readable length; else the library's synopsis. */
    public String tooltip(EObject copy) {
        Graph graph = Mirror.of(copy).host().graph();
        if (!Findings.shownOn(copy).isEmpty()) {
            return ProblemServices.describe(Findings.shownOn(copy).stream()).replaceAll("(.{60}\\S*) ", "$1\n");
        }
        return switch (shape(copy)) {
            case NodeShape node ->
                Skeleton.classOf(node.element(), graph.catalog())
                        .map(LfbClass::synopsis)
                        .orElse("");
            case Pin pin ->
                (pin.input() ? graph.input(pin.endpoint()) : graph.output(pin.endpoint()))
                        .map(port -> port.synopsis() + " (" + String.join(", ", port.frames()) + ")")
                        .orElse("");
            default -> "";
        };
    }

    public Integer lineWidth(EObject copy) {
        return Findings.worstOn(copy).isPresent() ? 2 : 1;
    }

    /** @param channel "red", "green" or "blue" */
    public Integer lineColour(EObject copy, String channel) {
        return channel(line(copy), channel);
    }

    public Integer fillColour(EObject copy, String channel) {
        boolean solid = shape(copy) instanceof Pin pin && pin.socket().state() == Socket.State.LINKED;
        return channel(
                solid
                        ? line(copy)
                        : THEME.card()
                                .towards(line(copy), copy instanceof Lfb || Shapes.SECTION.isInstance(copy) ? 0.06 : 0),
                channel);
    }

    private static Ink line(EObject copy) {
        Optional<Severity> severity = Findings.worstOn(copy);
        if (severity.isPresent()) {
            return severity.get() == Severity.ERROR ? THEME.error() : THEME.warning();
        }
        return switch (shape(copy)) {
            case NodeShape node
            when node.face().family() != Face.UNKNOWN_CLASS ->
                THEME.accent(node.face().family());
            case Pin pin when pin.socket().state() == Socket.State.UNKNOWN -> THEME.error();
            case Pin pin when pin.socket().exception() || pin.socket().state() == Socket.State.SPARE -> THEME.quiet();
            case LinkShape link when link.exception() -> THEME.quiet();
            case SectionShape section -> section.flood() ? THEME.flood() : THEME.split();
            default -> THEME.link();
        };
    }

    private static int channel(Ink ink, String name) {
        return switch (name) {
            case "red" -> ink.red();
            case "green" -> ink.green();
            case "blue" -> ink.blue();
            default -> throw new IllegalArgumentException("no colour channel is named " + name);
        };
    }

    private static Object shape(EObject copy) {
        return Mirror.of(copy).shape(copy).orElse(copy);
    }

    private static List<EObject> ports(EObject lfb, boolean input) {
        Mirror mirror = Mirror.of(lfb);
        return mirror.shape(lfb, NodeShape.class).stream()
                .flatMap(node -> node.pins().stream())
                .filter(pin -> pin.input() == input)
                .<EObject>map(pin -> Objects.requireNonNull(mirror.port(pin)))
                .toList();
    }
}

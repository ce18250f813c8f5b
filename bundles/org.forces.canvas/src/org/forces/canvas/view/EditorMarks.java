package org.forces.canvas.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.forces.edit.Skeleton;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.Shape;
import org.forces.edit.paint.Marks;
import org.forces.model.graph.Endpoint;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.Overlay;
import org.forces.ui.overlay.TracePosition;
import org.forces.ui.overlay.Traffic;
import org.forces.validation.Problem;

/** Tells the painter of the selection, the validator's problems and the live FE's state. */
public final class EditorMarks implements Marks {
    private record Ends(Endpoint from, Endpoint to) {}

    private final Selection selection;
    private final Overlay overlay;
    private final Function<Pin, Glow> glow;
    // By name, since problems come from a snapshot that may be a moment older than the shapes.
    private final Map<String, List<Problem>> byLfb = new HashMap<>();
    private final Map<Ends, List<Problem>> byLink = new HashMap<>();

    private List<Problem> ofTheFile = List.of();

    EditorMarks(Selection selection, Overlay overlay, Function<Pin, Glow> glow) {
        this.selection = selection;
        this.overlay = overlay;
        this.glow = glow;
    }

    public void setProblems(List<Problem> problems) {
        ofTheFile = problems.stream()
                .filter(each ->
                        each.isError() && each.lfb().isEmpty() && each.link().isEmpty())
                .toList();
        byLfb.clear();
        byLink.clear();
        for (Problem problem : problems) {
            problem.link()
                    .map(link -> byLink.computeIfAbsent(new Ends(link.from(), link.to()), _ -> new ArrayList<>()))
                    .or(() -> problem.lfb().map(name -> byLfb.computeIfAbsent(name, _ -> new ArrayList<>())))
                    .ifPresent(list -> list.add(problem));
        }
    }

    public List<Problem> problems(Shape shape) {
        return switch (shape) {
            case NodeShape node -> byLfb.getOrDefault(node.face().name(), List.of());
            case LinkShape link ->
                byLink.isEmpty()
                        ? List.of()
                        : byLink.getOrDefault(
                                new Ends(Skeleton.from(link.element()), Skeleton.to(link.element())), List.of());
        };
    }

    /** Why the FE refused this LFB in the last deploy. */
    public Optional<String> refusal(Shape shape) {
        return shape instanceof NodeShape node ? overlay.error(node.face().name()) : Optional.empty();
    }

    public Optional<Traffic> traffic(Pin output) {
        return overlay.traffic(output(output));
    }

    /** The errors that belong to no LFB or link, such as a library that cannot be read. */
    List<Problem> problemsOfTheFile() {
        return ofTheFile;
    }

    @Override
    public boolean selected(Shape shape) {
        return selection.has(shape);
    }

    @Override
    public Badge badge(Shape shape) {
        List<Problem> problems = problems(shape);
        if (refusal(shape).isPresent() || problems.stream().anyMatch(Problem::isError)) {
            return Badge.ERROR;
        }
        return problems.isEmpty() ? Badge.NONE : Badge.WARNING;
    }

    @Override
    public boolean drifted(Shape shape) {
        return switch (shape) {
            case NodeShape node ->
                overlay.drift().lfbs().containsKey(node.face().name());
            case LinkShape link ->
                output(link).filter(overlay.drift().links()::contains).isPresent();
        };
    }

    @Override
    public Trace trace(Shape shape) {
        TracePosition packet = overlay.trace();
        return switch (shape) {
            case NodeShape node -> packet.lfbs().contains(node.face().name()) ? Trace.HERE : Trace.NONE;
            case LinkShape link ->
                output(link)
                        .map(each -> packet.current().contains(each)
                                ? Trace.HERE
                                : packet.travelled().contains(each) ? Trace.PASSED : Trace.NONE)
                        .orElse(Trace.NONE);
        };
    }

    /** An exception link that has carried nothing stays bare. */
    @Override
    public String traffic(LinkShape link) {
        return live(link)
                .filter(traffic -> traffic.packets() > 0 || !link.exception())
                .map(Traffic::label)
                .orElse("");
    }

    @Override
    public boolean carries(LinkShape link) {
        return live(link).filter(traffic -> traffic.packets() > 0).isPresent();
    }

    @Override
    public String note(NodeShape node) {
        long drops = overlay.drops(node.face().name());
        return drops == 0 ? "" : Traffic.brief(drops) + " dropped";
    }

    @Override
    public Glow glow(Pin pin) {
        return glow.apply(pin);
    }

    /** What leaves the output of a link that the FE lacks goes elsewhere, so it is not shown as the link's. */
    private Optional<Traffic> live(LinkShape link) {
        return drifted(link) ? Optional.empty() : output(link).flatMap(overlay::traffic);
    }

    private static Optional<Output> output(LinkShape link) {
        return Optional.ofNullable(link.from()).map(EditorMarks::output);
    }

    private static Output output(Pin pin) {
        return new Output(
                pin.node().face().name(), pin.socket().port(), pin.socket().index());
    }
}

package org.forces.canvas.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.canvas.view.Callout;
import org.forces.canvas.view.Callout.Tone;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.geometry.Point;
import org.forces.edit.geometry.Route;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.LinkPainter;
import org.forces.edit.paint.Marks;
import org.forces.edit.paint.Marks.Glow;
import org.forces.edit.paint.Pen;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;
import org.forces.edit.route.Router;

/** Draws a link from a pin, or carries one end of a link to another pin. Legal pins light up; others say why not. */
final class LinkTool implements Tool {
    private final Editing editing;
    private final DiagramView view;
    private final Pin pressed;
    private final Pin anchor;
    private final @Nullable LinkShape carried;
    private final Verdicts verdicts;
    private @Nullable Point loose;
    private @Nullable Pin target;

    LinkTool(Editing editing, Pin pressed) {
        this.editing = editing;
        this.pressed = pressed;
        view = editing.view();
        List<LinkShape> links = pressed.links();
        LinkShape link = links.stream()
                .filter(each -> !each.dangles()
                        && (links.size() == 1 || view.selection().has(each)))
                .findFirst()
                .orElse(null);
        carried = link;
        anchor = link == null ? pressed : link.ends().get(pressed.input() ? 0 : 1);
        verdicts = new Verdicts(editing, anchor, link);
        verdicts.whenReady(view.canvas(), this::aim);
    }

    @Override
    public void drag(Pointer pointer) {
        loose = pointer.at();
        aim();
    }

    @Override
    public void click(Pointer pointer) {
        view.selection().set(pressed.links().isEmpty() ? List.of(pressed.node()) : pressed.links());
    }

    @Override
    public void drop(Pointer pointer) {
        loose = null;
        Pin pin = view.hit(pointer.at())
                .pinOrItsLabel()
                .or(() -> bestPin(pointer.at(), true))
                .orElse(null);
        LinkShape link = carried;
        view.setCallout(null);
        if (pin == null && link == null) {
            new Adding(editing).askLinkedTo(anchor, pointer.at());
        } else if (pin != null && !pin.equals(pressed) && !pin.equals(anchor)) {
            Optional<String> refusal = verdicts.await(pin);
            if (refusal.isPresent() && !(pointer.shifted() && pin.input() != anchor.input())) {
                explain(pin, refusal.get());
            } else {
                editing.link(anchor, pin, link);
            }
        }
    }

    @Override
    public void cancel() {
        loose = null;
        view.setCallout(null);
    }

    @Override
    public Glow glow(Pin pin) {
        if (pin.equals(anchor)) {
            return Glow.HOVER;
        }
        Glow verdict = loose == null ? Glow.NONE : verdicts.glow(pin);
        return verdict == Glow.ILLEGAL && !Objects.equals(pin, target) ? Glow.NONE : verdict;
    }

    @Override
    public void paint(Surface surface, Theme theme) {
        Pin pin = target;
        Point end = pin != null && pin.input() != anchor.input() ? pin.at() : loose;
        LinkShape link = carried;
        if (end == null) {
            return;
        }
        if (link != null) {
            surface.line(link.route().points(), 8, Pen.solid(theme.background().faded(0.75), 4));
        }
        Glow verdict = pin == null ? Glow.NONE : verdicts.glow(pin);
        Ink ink = verdict == Glow.LEGAL ? theme.good() : verdict == Glow.ILLEGAL ? theme.error() : theme.selection();
        Point output = anchor.input() ? end : anchor.at();
        Point input = anchor.input() ? anchor.at() : end;
        Route route = pin != null && link == null && pin.input() != anchor.input()
                ? view.diagram().tryRoute(output, input)
                : Router.direct(output, input);
        new LinkPainter(surface, theme, Marks.NONE).arrow(route, Pen.solid(ink, 2));
    }

    /** Finds the pin that the pointer means. Called again as verdicts come in. */
    private void aim() {
        Point at = loose;
        if (at != null) {
            Pin pin = view.hit(at).pinOrItsLabel().or(() -> bestPin(at, false)).orElse(null);
            target = pin;
            view.setCallout(null);
            if (pin != null && !pin.equals(anchor)) {
                verdicts.refusal(pin).ifPresent(why -> explain(pin, why));
            }
            view.redraw();
        }
    }

    /** Over a node but none of its pins: the first that would do, a free one if there is any. */
    private Optional<Pin> bestPin(Point at, boolean wait) {
        return view.hit(at).node().stream()
                .flatMap(node -> node.pins().stream())
                .filter(pin -> pin.input() != anchor.input())
                .min(Comparator.comparing((Pin pin) -> (wait ? verdicts.await(pin) : verdicts.refusal(pin)).isPresent())
                        .thenComparing(pin ->
                                pin.socket().exception() != anchor.socket().exception())
                        .thenComparing(pin -> !pin.links().isEmpty()));
    }

    private void explain(Pin pin, String why) {
        String override = pin.input() == anchor.input() ? "" : "Hold Shift to link them anyway.";
        view.setCallout(new Callout(pin.at(), List.of(Tone.ERROR.says(why), Tone.MUTED.says(override))));
    }
}

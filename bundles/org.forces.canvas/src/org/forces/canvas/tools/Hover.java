package org.forces.canvas.tools;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.forces.canvas.view.Callout;
import org.forces.canvas.view.DiagramView;
import org.forces.canvas.view.Feedback;
import org.forces.edit.diagram.Hit;
import org.forces.edit.diagram.Pin;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Marks.Glow;

/** The pointer with no button down: it lights the pin under it, and where it rests a tooltip appears. */
final class Hover implements Feedback {
    private static final int SLACK = 12;

    private final Editing editing;
    private final DiagramView view;
    private @Nullable Pin pin;

    Hover(Editing editing) {
        this.editing = editing;
        view = editing.view();
    }

    @Override
    public Glow glow(Pin each) {
        return Objects.equals(each, pin) ? Glow.HOVER : Glow.NONE;
    }

    void move(Point at) {
        light(view.hit(at).pin().orElse(null));
        int cursor = view.badgeAt(at).isPresent() ? SWT.CURSOR_HAND : pin != null ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW;
        view.canvas().setCursor(view.canvas().getDisplay().getSystemCursor(cursor));
        if (view.callout().filter(shown -> shown.at().distance(at) > SLACK).isPresent()) {
            view.setCallout(null);
        }
    }

    void explain(Point at) {
        if (view.callout().isEmpty() && view.canvas().getChildren().length == 0) {
            Tooltips tooltips = new Tooltips(editing);
            Hit hit = view.hit(at);
            view.badgeAt(at)
                    .map(tooltips::problems)
                    .or(() -> hit.pinOrItsLabel().map(tooltips::of))
                    .or(() -> hit.shape().map(tooltips::of))
                    .ifPresent(lines -> view.setCallout(new Callout(at, lines)));
        }
    }

    void leave() {
        light(null);
        view.setCallout(null);
    }

    private void light(@Nullable Pin under) {
        if (!Objects.equals(pin, under)) {
            pin = under;
            view.canvas().redraw();
        }
    }
}

package org.forces.canvas.tools;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.forces.edit.Skeleton;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.paint.Marks.Glow;
import org.forces.model.graph.Connection;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.ui.Ui;
import org.forces.validation.LinkAdvisor;
import org.forces.validation.Problem;

/** Whether a link may join one pin to each of the others, by the validator's own rules, prepared in the background. */
final class Verdicts {
    private final Pin anchor;
    private final CompletableFuture<LinkAdvisor> advisor;
    private final Map<Pin, Optional<String>> known = new HashMap<>();

    /** A link that is being carried is judged as if it were gone. */
    Verdicts(Editing editing, Pin anchor, @Nullable LinkShape carried) {
        this.anchor = anchor;
        Graph graph = editing.skeleton().graph();
        FeCapabilities fe = editing.capabilities();
        Optional<Connection> moved =
                carried == null ? Optional.empty() : Optional.of(Skeleton.connection(carried.element()));
        advisor = CompletableFuture.supplyAsync(() ->
                moved.map(link -> LinkAdvisor.replacing(graph, fe, link)).orElseGet(() -> LinkAdvisor.of(graph, fe)));
    }

    /** Runs the task on the UI thread once verdicts can be had without waiting. */
    void whenReady(Widget widget, Runnable task) {
        advisor.thenRun(() -> Ui.later(widget, task));
    }

    Glow glow(Pin pin) {
        return !advisor.isDone() ? Glow.NONE : await(pin).isEmpty() ? Glow.LEGAL : Glow.ILLEGAL;
    }

    /** Why the link cannot be made, if that is known yet. */
    Optional<String> refusal(Pin pin) {
        return advisor.isDone() ? await(pin) : Optional.empty();
    }

    Optional<String> await(Pin pin) {
        if (pin.input() == anchor.input()) {
            return Optional.of("A link goes from an output to an input, and these are both "
                    + (pin.input() ? "inputs." : "outputs."));
        }
        return known.computeIfAbsent(
                pin,
                _ -> advisor.join()
                        .refusal((pin.input() ? anchor : pin).endpoint(), (pin.input() ? pin : anchor).endpoint())
                        .map(Problem::message));
    }
}

package org.forces.canvas.tools;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.forces.canvas.palette.Choice;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;

/** Makes a link from the keyboard: pick a free output of the LFB, then the input that it should lead to. */
public record Linking(Editing editing) {
    public void ask(NodeShape node) {
        List<Pin> free = node.pins().stream()
                .filter(pin -> !pin.input() && pin.links().isEmpty())
                .toList();
        if (free.isEmpty()) {
            editing.refuse(Editing.below(node), node.face().name() + " has no free output.");
        } else if (free.size() == 1) {
            askForInput(free.getFirst());
        } else {
            editing.pick(Editing.below(node), "Link from", "", choices(free.stream(), this::askForInput));
        }
    }

    private void askForInput(Pin output) {
        Verdicts verdicts = new Verdicts(editing, output, null);
        Stream<Pin> inputs = editing.view().diagram().nodes().stream()
                .flatMap(node -> node.pins().stream())
                .filter(Pin::input)
                .sorted(Comparator.comparing((Pin pin) -> !pin.links().isEmpty())
                        .thenComparingDouble(pin -> pin.at().distance(output.at())));
        editing.pick(
                Editing.below(output.node()),
                "Link " + output.endpoint() + " to",
                "",
                choices(
                        inputs,
                        input -> verdicts.await(input)
                                .ifPresentOrElse(
                                        why -> editing.refuse(input.at(), why),
                                        () -> editing.link(output, input, null))));
    }

    private static List<Choice> choices(Stream<Pin> pins, Consumer<Pin> action) {
        return pins.map(pin -> new Choice(
                        pin.endpoint().toString(),
                        pin.node().face().className(),
                        pin.node().face().family(),
                        () -> action.accept(pin)))
                .toList();
    }
}

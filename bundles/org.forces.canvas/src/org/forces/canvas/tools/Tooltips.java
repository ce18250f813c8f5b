package org.forces.canvas.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.forces.canvas.view.Callout.Line;
import org.forces.canvas.view.Callout.Tone;
import org.forces.canvas.view.EditorMarks;
import org.forces.edit.Skeleton;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.Shape;
import org.forces.edit.geometry.Lettering;
import org.forces.model.design.Lfb;
import org.forces.model.design.SetValue;
import org.forces.model.design.Setting;
import org.forces.model.design.Table;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.Port;

/** What there is to say of a node, a port or a link: its problems, its definition and its live figures. */
record Tooltips(Editing editing) {
    private static final int MOST_VALUES = 6;
    private static final int LONGEST_VALUE = 380;

    List<Line> of(Shape shape) {
        List<Line> lines = new ArrayList<>(List.of(Tone.TITLE.says(Finding.label(shape))));
        lines.addAll(problems(shape));
        switch (shape) {
            case NodeShape node -> describe(node, lines);
            case LinkShape link -> {
                link.ends().forEach(pin -> port(pin).ifPresent(port -> describe(port, lines)));
                link.ends().stream().filter(pin -> !pin.input()).forEach(pin -> describeTraffic(pin, lines));
                if (editing.view().marks().drifted(link)) {
                    lines.add(Tone.WARNING.says("The FE does not have this link."));
                }
            }
        }
        return lines;
    }

    List<Line> of(Pin pin) {
        List<Line> lines =
                new ArrayList<>(List.of(Tone.TITLE.says(pin.endpoint().toString())));
        port(pin).ifPresent(port -> {
            lines.add(Tone.MUTED.says(port.synopsis()));
            describe(port, lines);
        });
        if (!pin.input()) {
            describeTraffic(pin, lines);
        }
        return lines;
    }

    /** Never empty for a shape that has a badge. */
    List<Line> problems(Shape shape) {
        EditorMarks marks = editing.view().marks();
        List<Line> lines = new ArrayList<>();
        marks.refusal(shape).ifPresent(why -> lines.add(Tone.ERROR.says("The FE refused it: " + why)));
        marks.problems(shape)
                .forEach(each -> lines.add((each.isError() ? Tone.ERROR : Tone.WARNING).says(each.message())));
        if (marks.problems(shape).stream().anyMatch(each -> !each.fixes().isEmpty())) {
            lines.add(Tone.MUTED.says("Click the badge for a quick fix."));
        }
        return lines;
    }

    private void describe(NodeShape node, List<Line> lines) {
        Lfb lfb = node.element();
        Skeleton.classOf(lfb, editing.catalog()).ifPresent(lfbClass -> lines.add(Tone.MUTED.says(lfbClass.synopsis())));
        if (lfb.getInstance() != null) {
            lines.add(Tone.PLAIN.says("Instance " + lfb.getInstance()));
        }
        for (Setting setting : lfb.getSettings().stream().limit(MOST_VALUES).toList()) {
            String value =
                    setting instanceof Table table ? "rows of " + table.getFile() : ((SetValue) setting).getValue();
            lines.add(Tone.PLAIN.says(Lettering.BODY.fit(setting.getPath() + " = " + value, LONGEST_VALUE)));
        }
        if (lfb.getSettings().size() > MOST_VALUES) {
            lines.add(Tone.MUTED.says("and " + (lfb.getSettings().size() - MOST_VALUES) + " more values"));
        }
        editing.document()
                .overlay()
                .drift()
                .lfbs()
                .getOrDefault(node.face().name(), List.of())
                .forEach(difference -> lines.add(Tone.WARNING.says(difference)));
    }

    private static void describe(Port port, List<Line> lines) {
        String frames = port.frames().isEmpty() ? "any" : String.join(", ", port.frames());
        lines.add(Tone.PLAIN.says((port.input() ? "Expects frames: " : "Produces frames: ") + frames));
        if (!port.metadata().isEmpty()) {
            String metadata = port.metadata().stream().map(MetadataTerm::text).collect(Collectors.joining(", "));
            lines.add(Tone.PLAIN.says((port.input() ? "Expects metadata: " : "Produces metadata: ") + metadata));
        }
    }

    private void describeTraffic(Pin output, List<Line> lines) {
        editing.view()
                .marks()
                .traffic(output)
                .ifPresent(traffic -> lines.add(Tone.GOOD.says(String.format(
                        "%,d packets%s, now %,.0f a second",
                        traffic.packets(),
                        output.links().isEmpty() ? " dropped here" : "",
                        traffic.packetsPerSecond()))));
    }

    private Optional<Port> port(Pin pin) {
        String name = pin.socket().port();
        return Skeleton.classOf(pin.node().element(), editing.catalog())
                .flatMap(lfbClass -> pin.input() ? lfbClass.input(name) : lfbClass.output(name));
    }
}

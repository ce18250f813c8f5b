package org.forces.edit.diagram;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;

/** What a diagram must show, as values. Its model objects serve only as keys, so any thread may read it. */
public record Sketch(List<Node> nodes, List<Wire> wires, List<Group> groups) {
    /** An LFB, and its place if the design gives one. */
    public record Node(Lfb lfb, Face face, @Nullable Point corner) {}

    /** A row among an LFB's inputs or outputs. */
    public record End(Lfb lfb, int row) {}

    /**
     * A link. One end is null if it names an LFB that the design lacks.
     *
     * @param runsBack whether it closes a loop, or returns to a port at which paths also begin
     */
    public record Wire(
            Link link, @Nullable End from, @Nullable End to, boolean runsBack) {}

    /** A parallel section, whose members begin with its Splitter and include those of the sections nested in it. */
    public record Group(List<Lfb> members, boolean flood, String label, int levelsInside) {}
}

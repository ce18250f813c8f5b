package org.forces.validation.rules;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.forces.model.schema.LfbClass;
import org.forces.validation.Problem;
import org.forces.validation.flow.Frames;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Section;

/** {@code parallel.write-conflict}, a warning: more than one branch of a Flood rewrites the packet. */
final class WriteConflict implements Advice {
    @Override
    public void check(Review review) {
        Map<LfbClass, Boolean> rewrites = new HashMap<>();
        for (Section section : review.sections.all()) {
            Map<Branch, Node> writers = new LinkedHashMap<>();
            for (Occupancy.Seat seat : section.carriesChunks()
                    ? List.<Occupancy.Seat>of()
                    : review.occupancy().seatsIn(section)) {
                if (rewrites.computeIfAbsent(seat.node().instance().lfbClass().orElseThrow(), WriteConflict::rewrites)
                        && !review.isFaulted(seat.node())) {
                    writers.putIfAbsent(seat.branch(), seat.node());
                }
            }
            if (writers.size() > 1) {
                review.report(Problem.error(
                                "parallel.write-conflict",
                                section.splitter().instance(),
                                Words.list(writers.values().stream()
                                                .map(Words::lfb)
                                                .toList()) + " rewrite the packet in different branches of "
                                        + section.splitter()
                                        + ", so where they change the same byte the first to arrive wins; put them in one branch")
                        .asWarning());
            }
        }
    }

    /** Of another vendor's class, only a frame that no input takes gives it away. */
    private static boolean rewrites(LfbClass type) {
        return Classes.rewritesPackets(type)
                || type.outputs().stream()
                        .anyMatch(output -> type.inputs().stream()
                                .allMatch(input -> Frames.fit(output.frames(), input.frames()) == Frames.Fit.NO));
    }
}

package org.forces.ui.live.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.forces.ce.runtime.TraceStep;
import org.forces.model.graph.Connection;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.TracePosition;

/** The steps of one traced packet, over the links that the FE had. */
record Journey(List<TraceStep> steps, List<Connection> links) {
    /** Where the packet and its parts are once the steps up to and including this one have been taken. */
    TracePosition after(int last) {
        Map<Output, String> targets = links.stream()
                .collect(Collectors.toMap(
                        link -> Output.of(link.from()), link -> link.to().lfb(), (a, _) -> a));
        List<TraceStep> underWay = new ArrayList<>();
        Set<Output> travelled = new HashSet<>();
        for (TraceStep step : steps.subList(0, last + 1)) {
            Predicate<TraceStep> arrived = earlier -> step.lfb().equals(targets.get(Output.of(earlier.output())));
            // A part goes on as itself. A Splitter or Merger gives out other parts than it took, and takes all that
            // wait.
            if (!underWay.removeIf(arrived.and(earlier -> earlier.part() == step.part()))) {
                underWay.removeIf(arrived);
            }
            if (targets.containsKey(Output.of(step.output()))) {
                underWay.add(step);
                travelled.add(Output.of(step.output()));
            }
        }
        Set<Output> current =
                underWay.stream().map(step -> Output.of(step.output())).collect(Collectors.toSet());
        travelled.removeAll(current);
        return new TracePosition(current, travelled, Set.of(steps.get(last).lfb()));
    }
}

package org.forces.ui.live.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.ce.runtime.TraceStep;
import org.forces.model.graph.Connection;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.TracePosition;

/** The steps of one traced packet, and the LFB to which each output of the FE led. */
record Journey(List<TraceStep> steps, Map<Output, String> targets) {
    /** Puts the steps in waves, so that branches advance side by side whichever worker came first. */
    static Journey inWaves(List<TraceStep> recorded, List<Connection> links) {
        Map<Output, String> targets = links.stream()
                .collect(Collectors.toMap(
                        link -> Output.of(link.from()), link -> link.to().lfb(), (a, _) -> a));
        Journey journey = new Journey(recorded, targets);
        Map<TraceStep, Integer> waves = new IdentityHashMap<>();
        Map<String, Integer> lastWaveOf = new HashMap<>();
        List<TraceStep> underWay = new ArrayList<>();
        for (TraceStep step : recorded) {
            // A Splitter's second part follows from nothing that is still under way, but belongs beside its first.
            int wave = journey.take(step, underWay).stream()
                    .mapToInt(cause -> waves.getOrDefault(cause, 0) + 1)
                    .max()
                    .orElse(lastWaveOf.getOrDefault(step.lfb(), 0));
            waves.put(step, wave);
            lastWaveOf.put(step.lfb(), wave);
        }
        return new Journey(
                recorded.stream()
                        .sorted(Comparator.comparingInt(step -> waves.getOrDefault(step, 0)))
                        .toList(),
                targets);
    }

    /** Where the packet and its parts are once the steps up to and including this one have been taken. */
    TracePosition after(int last) {
        List<TraceStep> underWay = new ArrayList<>();
        Set<Output> travelled = new HashSet<>();
        steps.subList(0, last + 1)
                .forEach(step -> take(step, underWay).forEach(cause -> travelled.add(Output.of(cause.output()))));
        Set<Output> current =
                underWay.stream().map(step -> Output.of(step.output())).collect(Collectors.toSet());
        travelled.removeAll(current);
        return new TracePosition(current, travelled, Set.of(steps.get(last).lfb()));
    }

    /** Moves what is under way on by one step, and returns the earlier steps that led to it. */
    private List<TraceStep> take(TraceStep step, List<TraceStep> underWay) {
        List<TraceStep> arrived = underWay.stream()
                .filter(earlier -> step.lfb().equals(targets.get(Output.of(earlier.output()))))
                .toList();
        // A part goes on as itself. A Splitter takes its parent, and a Merger all its parts that wait.
        List<TraceStep> same = arrived.stream()
                .filter(earlier -> earlier.parts().equals(step.parts()))
                .toList();
        List<TraceStep> causes = same.isEmpty()
                ? arrived.stream()
                        .filter(earlier -> step.isPartOf(earlier) || earlier.isPartOf(step))
                        .toList()
                : same;
        underWay.removeAll(causes);
        if (targets.containsKey(Output.of(step.output()))) {
            underWay.add(step);
        }
        return causes;
    }
}

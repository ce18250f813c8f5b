package org.forces.ui.live.launch;

import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;

/** The ports of the Java FE that a design uses: its EtherPHYCop instances. */
public final class Ports {
    private Ports() {}

    /** The lowest port that has a link into the design. */
    public static OptionalInt input(Graph design) {
        return inputs(design).findFirst();
    }

    static IntStream inputs(Graph design) {
        return ids(design, lfb -> !design.linksFrom(lfb.name()).isEmpty());
    }

    /** The ports to which the design sends. */
    static IntStream outputs(Graph design) {
        return ids(design, lfb -> !design.linksTo(lfb.name()).isEmpty());
    }

    private static IntStream ids(Graph design, Predicate<Instance> used) {
        return design.instances().stream()
                .filter(lfb -> lfb.isA("EtherPHYCop"))
                .filter(used)
                .mapToInt(Instance::instanceId)
                .sorted();
    }
}

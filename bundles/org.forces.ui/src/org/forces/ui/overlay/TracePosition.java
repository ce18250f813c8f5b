package org.forces.ui.overlay;

import java.util.Set;

/**
 * Where a traced packet is. After a Splitter it is on several links at once.
 *
 * @param current the outputs that it has just left
 * @param travelled the outputs that it left before
 * @param lfbs the names of the LFBs that it is in, or that dropped it
 */
public record TracePosition(Set<Output> current, Set<Output> travelled, Set<String> lfbs) {
    public static final TracePosition NONE = new TracePosition(Set.of(), Set.of(), Set.of());
}

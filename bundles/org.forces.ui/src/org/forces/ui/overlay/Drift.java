package org.forces.ui.overlay;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where a design differs from what its FE runs.
 *
 * @param lfbs by LFB name, one line for each difference
 * @param links the design's links that the FE lacks
 * @param onlyOnFe one line for each LFB or link that the FE has and the design lacks
 */
public record Drift(Map<String, List<String>> lfbs, Set<Output> links, List<String> onlyOnFe) {
    public static final Drift NONE = new Drift(Map.of(), Set.of(), List.of());

    public boolean isEmpty() {
        return lfbs.isEmpty() && links.isEmpty() && onlyOnFe.isEmpty();
    }
}

package org.forces.validation.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;

/** Hands out names, instance IDs and input indexes for fixes, each once, so that fixes can be applied together. */
final class Fresh {
    private final Graph graph;
    private final Map<String, Integer> nextSuffix = new HashMap<>();
    private final Map<Integer, Integer> nextInstance = new HashMap<>();
    private final Map<Endpoint, PrimitiveIterator.OfInt> freeIndexes = new HashMap<>();

    Fresh(Graph graph) {
        this.graph = graph;
    }

    String name(String stem) {
        String name;
        do {
            int suffix = nextSuffix.merge(stem, 1, Integer::sum);
            name = suffix == 1 ? stem : stem + suffix;
        } while (graph.instance(name).isPresent());
        return name;
    }

    int instanceId(int classId) {
        int id;
        do {
            id = nextInstance.merge(classId, 1, Integer::sum);
        } while (graph.instance(classId, id).isPresent());
        return id;
    }

    Endpoint input(String lfb, String group) {
        return Endpoint.of(
                lfb,
                group,
                freeIndexes
                        .computeIfAbsent(Endpoint.of(lfb, group), _ -> {
                            Set<Integer> used = graph.linksTo(lfb).stream()
                                    .map(Connection::to)
                                    .filter(to -> to.port().equalsIgnoreCase(group))
                                    .map(Endpoint::index)
                                    .collect(Collectors.toSet());
                            return IntStream.iterate(0, index -> index + 1)
                                    .filter(index -> !used.contains(index))
                                    .iterator();
                        })
                        .nextInt());
    }
}

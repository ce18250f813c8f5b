package org.forces.ce.deploy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.ce.Association;
import org.forces.ce.LfbId;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Component;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.xml.XmlElement;

/**
 * What an FE can do and what it runs, at one moment.
 *
 * @param graph its datapath, without the core LFBs; each instance holds every configurable value that could be read
 * @param supplied the XML of the libraries that came from the FE, by the file of their origin
 */
public record LiveFe(
        Association fe, FeCapabilities capabilities, Topology topology, Graph graph, Map<String, XmlElement> supplied) {
    /** Saves the running design. Large tables, and libraries that came from the FE, go to files beside it. */
    public void save(Path file) throws IOException {
        toBlueprint().save(file, supplied);
    }

    /** The running design as one would write it: values that are at their default are left out. */
    public Blueprint toBlueprint() {
        Map<String, Position> layout = new HashMap<>();
        graph.instances().forEach(lfb -> topology.position(LfbId.of(lfb)).ifPresent(at -> layout.put(lfb.name(), at)));
        return Blueprint.of(
                graph.withInstances(
                        graph.instances().stream().map(LiveFe::withoutDefaults).toList()),
                layout);
    }

    /** The LFBs whose class no library defines, so that their values can be neither read nor written. */
    public List<Instance> unknown() {
        return graph.instances().stream()
                .filter(lfb -> lfb.lfbClass().isEmpty())
                .toList();
    }

    private static Instance withoutDefaults(Instance lfb) {
        if (lfb.lfbClass().isEmpty()) {
            return lfb;
        }
        StructValue values = lfb.values();
        for (Component component : lfb.lfbClass().get().components()) {
            if (values.find(component.id()).equals(Optional.of(Values.defaultOf(component)))) {
                values = values.without(component.id());
            }
        }
        return Instance.of(lfb.name(), lfb.lfbClass().get(), lfb.instanceId(), values);
    }
}

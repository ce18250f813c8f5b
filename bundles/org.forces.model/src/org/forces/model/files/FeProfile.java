package org.forces.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Library;
import org.forces.model.source.Fault;

/**
 * An FE profile as read.
 *
 * @param capabilities what its good settings say
 * @param graph its {@code lfb} elements, with unknown classes and bad values
 * @param libraries those that it names, each with its own faults
 * @param faults of the file, apart from those in the graph
 * @param files every other file that the result depends on, also missing ones
 */
public record FeProfile(
        String name,
        FeCapabilities capabilities,
        Graph graph,
        List<Library> libraries,
        List<Fault> faults,
        Set<Path> files) {
    public FeProfile {
        libraries = List.copyOf(libraries);
        faults = List.copyOf(faults);
        files = Set.copyOf(files);
    }

    /** All that keeps the capabilities from being what the file means: errors, unknown classes and bad values. */
    public List<Fault> errors() {
        List<Fault> errors =
                new ArrayList<>(faults.stream().filter(Fault::error).toList());
        for (Instance instance : graph.instances()) {
            if (instance.lfbClass().isEmpty()) {
                errors.add(Fault.error(
                        "lfb.class", "no library defines the class " + instance.className(), instance.origin()));
            }
            instance.assignments()
                    .forEach(each -> each.error()
                            .ifPresent(error -> errors.add(
                                    Fault.error("lfb.value", each.pathText() + ": " + error, each.origin()))));
        }
        return errors;
    }
}

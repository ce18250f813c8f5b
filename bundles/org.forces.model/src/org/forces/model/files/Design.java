package org.forces.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.schema.Library;
import org.forces.model.source.Fault;

/**
 * A design with everything that it names read in.
 *
 * @param profile empty if the design names none, or one that cannot be read
 * @param profileUnreadable whether it names a profile that cannot be read; a fault says why
 * @param libraries those that are not built in, each with its own faults
 * @param faults of the design's own file, and of files that it names but that cannot be read. Bad classes, values and
 *     links are not here but in the graph
 * @param files every other file that the result depends on, also missing ones
 */
public record Design(
        Graph graph,
        Optional<FeProfile> profile,
        boolean profileUnreadable,
        List<Library> libraries,
        List<Fault> faults,
        Set<Path> files) {
    public Design {
        libraries = List.copyOf(libraries);
        faults = List.copyOf(faults);
        files = Set.copyOf(files);
    }

    /** The limits to check against: its profile's, else the Java FE's. */
    public FeCapabilities capabilities() {
        return profile.map(FeProfile::capabilities).orElseGet(Profiles::javaFe);
    }
}

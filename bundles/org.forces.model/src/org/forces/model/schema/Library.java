package org.forces.model.schema;

import java.util.List;
import org.forces.model.source.Fault;
import org.forces.model.source.Origin;

/**
 * What one library file defines, in the file's order.
 *
 * @param name its {@code provides} name
 * @param loads the names of the libraries that it loads
 * @param faults what was wrong with it; the definitions hold what could still be understood
 */
public record Library(
        String name,
        String description,
        List<String> loads,
        List<FrameDef> frames,
        List<TypeDef> types,
        List<MetadataDef> metadata,
        List<LfbClass> classes,
        List<Fault> faults,
        Origin origin) {
    public Library {
        loads = List.copyOf(loads);
        frames = List.copyOf(frames);
        types = List.copyOf(types);
        metadata = List.copyOf(metadata);
        classes = List.copyOf(classes);
        faults = List.copyOf(faults);
    }
}

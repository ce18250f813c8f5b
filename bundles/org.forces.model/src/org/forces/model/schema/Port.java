package org.forces.model.schema;

import java.util.List;

/**
 * An input or output, or a group of them.
 *
 * @param frames the names of the frames expected or produced; empty when the library says nothing
 * @param metadata terms that all hold
 */
public record Port(
        String name,
        String synopsis,
        String description,
        boolean input,
        boolean group,
        List<String> frames,
        List<MetadataTerm> metadata) {
    public Port {
        frames = List.copyOf(frames);
        metadata = List.copyOf(metadata);
    }
}

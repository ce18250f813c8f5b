package org.forces.model.graph;

import java.util.OptionalLong;

/** {@code Ext-Splitter.MinMaxChunkSize}, in bytes. */
public record ChunkLimits(OptionalLong min, long max) {
    public boolean allows(long chunkSize) {
        return chunkSize >= min.orElse(0) && chunkSize <= max;
    }
}

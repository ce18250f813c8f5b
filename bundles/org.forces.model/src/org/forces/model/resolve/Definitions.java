package org.forces.model.resolve;

import java.util.List;
import java.util.Optional;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.TypeDef;

/** What one library offers to those that load it, by exact name. */
interface Definitions {
    String name();

    /** The libraries that this one loads. */
    List<Definitions> loaded();

    Optional<TypeDef> type(String typeName);

    boolean hasFrame(String frameName);

    boolean hasMetadata(String metadataName);

    /** The given version of a class, or its first if the version is empty (RFC 7408, 2.6). */
    Optional<LfbClass> lfbClass(String className, String version);
}

package org.forces.model.resolve;

import java.util.List;
import org.forces.model.schema.Library;

/** The libraries that ship in this bundle. */
public final class BuiltInLibraries {
    private BuiltInLibraries() {}

    public static List<Library> load() {
        throw new UnsupportedOperationException();
    }
}

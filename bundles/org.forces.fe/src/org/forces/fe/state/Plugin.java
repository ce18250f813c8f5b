package org.forces.fe.state;

import java.util.List;
import org.forces.lfbs.runtime.LfbFactory;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;

/**
 * An LFB class that was loaded from a jar.
 *
 * @param sources the XML of each of its libraries
 */
public record Plugin(
        LfbClass lfbClass, List<Library> libraries, List<String> sources, LfbFactory factory, boolean runsInBranches) {}

package org.forces.ui.live.fleet;

import java.util.Optional;
import org.forces.ce.LfbId;
import org.forces.model.schema.LfbClass;

/** An instance on an FE. Its class is absent if no library that the Studio has loaded defines it. */
public record LiveLfb(Fe fe, LfbId id, String name, Optional<LfbClass> lfbClass) {}

package org.forces.lfbs.runtime;

import org.forces.engine.Lfb;
import org.forces.lfbs.LfbSetup;

/** Makes the instances of one LFB class; usually a constructor reference. */
@FunctionalInterface
public interface LfbFactory {
    /** Called on the control thread. The instance may be thrown away unused, so it must not take hold of anything. */
    Lfb create(LfbSetup setup);
}

package org.forces.engine.traffic;

import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Port;

/** A port that takes every frame and keeps none. */
public final class Sink implements Port {
    @Override
    public boolean receives() {
        return false;
    }

    @Override
    public @Nullable DropCause send(Packet packet) {
        return null;
    }
}

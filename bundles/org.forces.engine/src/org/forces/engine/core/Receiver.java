package org.forces.engine.core;

import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;

/** Takes the frames that a {@link Port} or a {@link Feed} has. */
public interface Receiver {
    /**
     * The next packet, which the caller fills at once, as by {@link Packet#write}. It is stamped with the present time.
     *
     * @return null if there is no buffer; the frame has then been counted as dropped
     */
    @Nullable
    Packet next(int length);

    /** Counts frames that arrived but never became packets, such as those for which a port's ring had no room. */
    void lost(DropCause cause, int frames);
}

package org.forces.engine.core;

import java.io.Closeable;
import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;

/**
 * Where frames enter and leave the FE: an interface, a TAP device or a file being written. One forwarding thread at a
 * time calls {@link #receive}, {@link #send} and {@link #flush}; none of them may block.
 */
public interface Port extends Closeable {
    /** Hears of the frames that {@link #send} took, and that could not be sent after all. */
    interface Refusals {
        /** @param frame its place, from zero, among those taken since the last flush */
        void refused(int frame, DropCause cause);
    }

    /** Hands over up to {@code most} frames that have arrived, and says how many. */
    default int receive(Receiver receiver, int most) throws IOException {
        return 0;
    }

    /** Whether frames can arrive at all. If so, the engine keeps a thread for {@link #await}. */
    default boolean receives() {
        return true;
    }

    /**
     * Blocks until {@link #receive} may have something or the time is up, and says whether it may. A thread of its own
     * calls this while the port is idle, perhaps at the same time as the other methods.
     */
    default boolean await(int milliseconds) throws IOException {
        return false;
    }

    /**
     * Copies out one frame, which the engine then frees.
     *
     * @return null if it is sent or will be by {@link #flush}, else why it is not
     */
    @Nullable
    DropCause send(Packet packet) throws IOException;

    /** Called after the last {@link #send} of a batch, of at most {@link Batch#MAX_SIZE} frames. */
    default void flush(Refusals refusals) throws IOException {}

    /** Whether the link is up. The control thread asks, a few times a second. */
    default boolean hasCarrier() {
        return true;
    }

    @Override
    default void close() throws IOException {}
}

package org.forces.engine.capture;

import java.io.Closeable;
import java.util.Optional;
import org.forces.engine.Packet;

/** The frames of one input, as a cursor that a worker moves. */
interface FrameSource extends Closeable {
    /** Whether {@link #next} would return at once. */
    default boolean isReady() {
        return true;
    }

    /** Moves to the next frame; false at the end. */
    boolean next() throws CaptureException;

    long timestamp();

    int length();

    void copyTo(Packet packet);

    /** Known after the first {@link #next}. */
    boolean hasNanoseconds();

    Optional<String> warning();
}

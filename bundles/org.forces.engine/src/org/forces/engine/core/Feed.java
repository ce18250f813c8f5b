package org.forces.engine.core;

/**
 * Frames made on demand, as from a capture or the generator. The engine asks only when it has room, so none is lost to
 * overload. One forwarding thread at a time calls it.
 */
public interface Feed {
    /** What {@link #feed} returns after the last frame. */
    long ENDED = -1;

    /** Hands over up to {@code most} frames, and returns the nanoseconds until it has more, or {@link #ENDED}. */
    long feed(Receiver receiver, int most);

    /**
     * Whether this replays a recording. If so, its frames do not overtake each other even on different paths, which may
     * cost the batching; and a port that is down drops them, where another feed would wait.
     */
    default boolean isRecording() {
        return false;
    }

    /** Called if the port leaves the graph before the last frame. */
    default void stop() {}
}

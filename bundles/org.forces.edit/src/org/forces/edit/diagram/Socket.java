package org.forces.edit.diagram;

/**
 * A port as a node shows it: a singleton port, or one index of a group.
 *
 * @param exception whether packets that were refused pass here
 */
public record Socket(String port, int index, boolean indexed, boolean input, boolean exception, State state) {
    /** Whether a link uses the socket. */
    public enum State {
        LINKED,
        FREE,
        /** The next index of a group that already has links: linking it makes the group grow. */
        SPARE,
        /** A link names it, but the class has no such port. */
        UNKNOWN
    }

    public String label() {
        return indexed ? port + "[" + Integer.toUnsignedString(index) + "]" : port;
    }
}

package org.forces.engine;

/**
 * A group output port (RFC 5812, 3.2.1).
 *
 * @noimplement
 */
public interface OutputGroup {
    /** The output with this index. Any index is allowed: one without a link drops and counts. */
    Output get(int index);
}

package org.forces.engine;

/** Why a packet was dropped. The order is part of the control LFB's definition: add only at the end. */
public enum DropCause {
    /** The LFB's own rules discard the packet. */
    FILTERED,
    /** It left by an output that has no link. */
    UNLINKED,
    /** The port is down, or nothing is attached to it. */
    PORT_DOWN,
    /** A queue, or a port's ring, had no room. */
    QUEUE_FULL,
    /** It went round a loop in the graph too often. */
    LOOP,
    /** The LFB threw, or lost the packet. */
    LFB_FAILED,
    /** A Merger dropped the task because of its invalid parts. */
    INVALID_TASK,
    /** A Merger dropped the task because parts did not come in time. */
    MERGE_TIMEOUT,
    /** The part came after its task was decided. */
    LATE_PART,
    /** There was no free buffer. */
    NO_BUFFER,
    /** It was waiting in a queue that a change of the design took away. */
    RECONFIGURED,
    /** It is too long for the port or the path. */
    TOO_BIG,
    /** It is too short or ill-formed for the LFB. */
    MALFORMED
}

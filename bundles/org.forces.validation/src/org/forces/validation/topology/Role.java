package org.forces.validation.topology;

/** What an LFB, or one side of it, does to the paths through it. */
public enum Role {
    PLAIN,
    SPLITTER,
    MERGER,
    /** Packets come into the datapath here. */
    ENTRY,
    /** Packets leave by a physical port here. */
    EXIT,
    /** Packets end here: the LFB has no output. */
    DROP
}

package org.forces.validation.topology;

/** What an LFB, or one side of it, does to the paths through it. */
public enum Role {
    PLAIN,
    SPLITTER,
    MERGER,
    /** Packets come into the datapath here. */
    ENTRY,
    /** Packets leave the datapath here, for a wire or the CE. */
    EXIT,
    /** Packets end here. */
    DROP
}

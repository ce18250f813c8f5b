package org.forces.tml;

import java.util.Optional;

/** The three channels of RFC 5811 section 4.2.1, highest priority first. */
public enum Channel {
    /** Reliable: association, config and query messages. */
    HP(21, 4, 7, 0),
    /** Semi-reliable: event notifications. */
    MP(22, 3, 3, 5_000),
    /** Unreliable: packet redirects and heartbeats. */
    LP(23, 1, 2, 1_000);

    private final int ppid;
    private final int lowestPriority;
    private final int highestPriority;
    private final int lifetimeMillis;

    Channel(int ppid, int lowestPriority, int highestPriority, int lifetimeMillis) {
        this.ppid = ppid;
        this.lowestPriority = lowestPriority;
        this.highestPriority = highestPriority;
        this.lifetimeMillis = lifetimeMillis;
    }

    /** The channel that must carry a message type; empty for a type that RFC 5810 does not define. */
    public static Optional<Channel> carrying(int messageType) {
        return switch (messageType) {
            case 0x01, 0x02, 0x03, 0x04, 0x11, 0x13, 0x14 -> Optional.of(HP);
            case 0x05 -> Optional.of(MP);
            case 0x06, 0x0F -> Optional.of(LP);
            default -> Optional.empty();
        };
    }

    /** The SCTP payload protocol identifier. */
    public int ppid() {
        return ppid;
    }

    public boolean allowsPriority(int priority) {
        return priority >= lowestPriority && priority <= highestPriority;
    }

    /** The priority nearest to the given one that this channel allows. */
    public int nearestPriority(int priority) {
        return Math.clamp(priority, lowestPriority, highestPriority);
    }

    /** How long a message stays worth sending (its PR-SCTP lifetime); 0 is for ever. */
    public int lifetimeMillis() {
        return lifetimeMillis;
    }
}

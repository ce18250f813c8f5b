package org.forces.tml.channel;

import org.forces.tml.Channel;

/**
 * SCTP's timers on both stacks. RFC 4960's defaults suit the Internet and take minutes to notice a dead peer; a CE and
 * its FEs are close to each other.
 */
public final class Timers {
    public static final int RTO_INITIAL_MILLIS = 200;
    public static final int RTO_MIN_MILLIS = 100;
    public static final int RTO_MAX_MILLIS = 1_000;

    /** Below the least RTO, or every lone message would be sent twice. */
    public static final int SACK_DELAY_MILLIS = 20;

    /** Timeouts in a row that end an association. */
    public static final int MAX_RETRANSMISSIONS = 10;

    /** The pause between an FE's tries, and between INITs within one. */
    public static final int RETRY_MILLIS = 200;

    private Timers() {}

    /** HP notices a dead peer for all three, so the others can idle. */
    public static int heartbeatMillis(Channel channel) {
        return channel == Channel.HP ? 500 : 5_000;
    }
}

package org.forces.tml;

/**
 * One channel of a connection at one moment. Counts are of messages unless named otherwise.
 *
 * @param sent handed to SCTP
 * @param received accepted from the peer
 * @param queued waiting to be handed to SCTP
 * @param overflowed not sent because the queue was full
 * @param abandoned given up when their lifetime ended, in the queue or inside SCTP
 * @param dropped received and dropped: wrong PPID, priority, type, length or source ID
 * @param tolerated received with PPID 0, or as a heartbeat of priority 0, and accepted because not strict
 */
public record ChannelStatus(
        boolean up,
        long sent,
        long sentBytes,
        long received,
        long receivedBytes,
        int queued,
        long overflowed,
        long abandoned,
        long dropped,
        long tolerated) {}

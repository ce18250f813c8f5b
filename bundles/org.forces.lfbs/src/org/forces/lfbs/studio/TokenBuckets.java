package org.forces.lfbs.studio;

import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** The two buckets of a colour-blind marker: single-rate (RFC 2697), or with a peak rate, two-rate (RFC 2698). */
final class TokenBuckets {
    static final int GREEN = 0;
    static final int YELLOW = 1;
    static final int RED = 2;

    /** Tokens are billionths of a byte, so that a rate times nanoseconds is exact. */
    private static final long SCALE = 1_000_000_000;

    private final long committedRate;
    private final long peakRate;
    private final long committedSize;
    private final long secondSize;
    private long committed;
    private long second;

    /** The latest time seen, so that time which steps back earns nothing, nor earns twice when it comes again. */
    private long filledAt;

    private int filledBy = -1;

    TokenBuckets(StructValue row) {
        committedRate = rate(row.get("CIR"));
        peakRate = rate(row.get("PIR"));
        committedSize = row.get("CBS").asLong() * SCALE;
        secondSize = row.get(peakRate == 0 ? "EBS" : "PBS").asLong() * SCALE;
    }

    /** @param clock which clock {@code now} is by; with another one, as in a new playback, the buckets start full */
    int colour(int bytes, long now, int clock) {
        if (clock != filledBy) {
            committed = committedSize;
            second = secondSize;
            filledAt = now;
            filledBy = clock;
        }
        refill(now);
        long cost = bytes * SCALE;
        if (peakRate == 0 && committed >= cost) {
            committed -= cost;
            return GREEN;
        }
        if (second < cost) {
            return RED;
        }
        second -= cost;
        if (peakRate == 0 || committed < cost) {
            return YELLOW;
        }
        committed -= cost;
        return GREEN;
    }

    private void refill(long now) {
        long elapsed = now - filledAt;
        if (elapsed > 0) {
            long earned = earned(committedRate, elapsed);
            long kept = Math.min(earned, committedSize - committed);
            committed += kept;
            second += Math.min(peakRate == 0 ? earned - kept : earned(peakRate, elapsed), secondSize - second);
            filledAt = now;
        }
    }

    private static long earned(long rate, long nanoseconds) {
        long product = rate * nanoseconds;
        return Math.multiplyHigh(rate, nanoseconds) != 0 || product < 0 ? Long.MAX_VALUE : product;
    }

    private static long rate(Value uint64) {
        return uint64.asLong() < 0 ? Long.MAX_VALUE : uint64.asLong();
    }
}

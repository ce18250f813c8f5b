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
    private long filledAt;

    TokenBuckets(StructValue row) {
        committedRate = rate(row.get("CIR"));
        peakRate = rate(row.get("PIR"));
        if (peakRate != 0 && peakRate < committedRate) {
            throw new IllegalArgumentException("PIR " + peakRate + " is below CIR " + committedRate);
        }
        committedSize = row.get("CBS").asLong() * SCALE;
        secondSize = row.get(peakRate == 0 ? "EBS" : "PBS").asLong() * SCALE;
        committed = committedSize;
        second = secondSize;
    }

    int colour(int bytes, long now) {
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
        } else if (elapsed < -SCALE) {
            // Not a packet slightly out of order but another clock, as when a capture is played again.
            committed = committedSize;
            second = secondSize;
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

package org.forces.fe.event;

/** The count and interval filters: an occurrence is reported if either lets it pass (RFC 5812, 4.8.5.1). */
final class Filter {
    private final Subscription settings;
    private boolean reported;
    private long suppressed;
    private long reportedAt;

    Filter(Subscription settings) {
        this.settings = settings;
    }

    boolean passes(long nowMillis) {
        boolean passes = !reported
                || settings.count() == 0 && settings.intervalMillis() == 0
                || settings.count() != 0 && suppressed >= settings.count()
                || settings.intervalMillis() != 0 && nowMillis - reportedAt > settings.intervalMillis();
        if (passes) {
            reported = true;
            suppressed = 0;
            reportedAt = nowMillis;
        } else {
            suppressed++;
        }
        return passes;
    }
}

package org.forces.ui.live.fleet;

import java.util.HashMap;
import java.util.Map;
import org.forces.ui.overlay.Traffic;

/** Turns an FE's ever-growing counters into rates, and counts since the last run began. One thread at a time. */
final class Tally<K> {
    /** The reading that follows a deploy may come at once, and a rate over so short a time is noise. */
    private static final double LEAST_SECONDS = 0.25;

    private final Map<K, Long> origins = new HashMap<>();
    private final Map<K, Double> rates = new HashMap<>();
    private Map<K, Long> totals = Map.of();
    private Map<K, Long> rated = Map.of();
    private long ratedAt = System.nanoTime();

    void update(Map<K, Long> now) {
        long time = System.nanoTime();
        double seconds = (time - ratedAt) / 1e9;
        // A counter that has gone or fallen belongs to a link or LFB that was made again.
        origins.entrySet().removeIf(origin -> now.getOrDefault(origin.getKey(), -1L) < origin.getValue());
        totals = now;
        if (seconds < LEAST_SECONDS) {
            return;
        }
        rates.keySet().retainAll(now.keySet());
        now.forEach((key, total) -> {
            long gain = total - rated.getOrDefault(key, total);
            // Nothing says when a fallen counter began again, so its last rate stands for this reading.
            if (gain >= 0) {
                rates.put(key, gain / seconds);
            }
        });
        rated = now;
        ratedAt = time;
    }

    void zero() {
        origins.putAll(totals);
    }

    Map<K, Traffic> traffic() {
        Map<K, Traffic> traffic = new HashMap<>();
        totals.forEach((key, total) ->
                traffic.put(key, new Traffic(total - origins.getOrDefault(key, 0L), rates.getOrDefault(key, 0.0))));
        return traffic;
    }
}

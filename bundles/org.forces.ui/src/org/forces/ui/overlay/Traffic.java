package org.forces.ui.overlay;

import java.util.Locale;

/**
 * What has passed along a link, or has been dropped in an LFB.
 *
 * @param packets the count since the last run began, or else since the FE made the link or LFB
 * @param packetsPerSecond the rate between the last two readings
 */
public record Traffic(long packets, double packetsPerSecond) {
    private static final String PREFIXES = "kMGTPE";

    /** Short enough for a link: {@code 412}, or {@code 1.2M · 86k/s} while packets flow. */
    public String label() {
        return packetsPerSecond > 0 ? brief(packets) + " · " + brief(packetsPerSecond) + "/s" : brief(packets);
    }

    /** A number in at most four digits and an SI prefix. */
    public static String brief(double number) {
        if (number < 10_000) {
            return Long.toString((long) Math.ceil(number));
        }
        int prefix = 0;
        double scaled = number / 1000;
        while (scaled >= 999.5 && prefix < PREFIXES.length() - 1) {
            scaled /= 1000;
            prefix++;
        }
        return String.format(Locale.ROOT, scaled < 99.95 ? "%.1f%c" : "%.0f%c", scaled, PREFIXES.charAt(prefix));
    }
}

package org.forces.ui.live.journal;

import java.time.LocalTime;
import java.util.function.Supplier;

/**
 * One line of a log. Its texts are made when they are shown, since most entries never are.
 *
 * @param routine whether it is only the Studio's polling, or a heartbeat
 */
public record Entry(
        LocalTime time, int fe, String kind, boolean routine, Supplier<String> summary, Supplier<String> detail) {}

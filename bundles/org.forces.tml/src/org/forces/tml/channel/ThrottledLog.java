package org.forces.tml.channel;

import java.lang.System.Logger.Level;

/** Warnings that a peer can cause at will: at most ten in ten seconds. Only the {@link Loop} calls it. */
public final class ThrottledLog {
    private static final int BURST = 10;
    private static final long WINDOW_MILLIS = 10_000;

    private final System.Logger log;
    private long windowStart = Loop.millis();
    private long count;
    private String previous = "";

    public ThrottledLog(Class<?> source) {
        log = System.getLogger(source.getName());
    }

    public void warn(String text) {
        if (Loop.millis() - windowStart > WINDOW_MILLIS) {
            if (count > BURST) {
                log.log(Level.WARNING, (count - BURST) + " more warnings were left out");
            }
            windowStart = Loop.millis();
            count = 0;
            previous = "";
        }
        if (!text.equals(previous) && ++count <= BURST) {
            // The text may quote a peer's certificate.
            log.log(Level.WARNING, text.replaceAll("\\p{Cntrl}", "?"));
        }
        previous = text;
    }
}

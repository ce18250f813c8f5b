package org.forces.cli.ce;

import java.util.concurrent.TimeUnit;
import org.forces.ce.Progress;

/** Says on standard error what a command is busy with, every few seconds; a quick command says nothing. */
public final class ConsoleProgress implements Progress {
    private static final long EVERY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private long last = System.nanoTime();

    @Override
    public synchronized void report(String step, long done, long total) {
        // Waiting is left out, so that an FE which never comes costs one line: the error.
        if (System.nanoTime() - last > EVERY_NANOS && (total == 0 || System.console() != null)) {
            last = System.nanoTime();
            System.err.println(step
                    + (total > 0
                            ? ": " + done + " of " + total
                            : done > 0 ? ": " + CeCommand.count(done, "message") : "..."));
        }
    }
}

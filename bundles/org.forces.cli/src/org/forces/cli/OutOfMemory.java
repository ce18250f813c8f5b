package org.forces.cli;

import java.nio.charset.StandardCharsets;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.forces.io.Heap;

/** Turns a full heap, on whichever thread it shows, into one line with the remedy. Any thread may call it. */
final class OutOfMemory {
    private static final long QUIET_MILLIS = 10_000;

    /** Made beforehand, since there may be no room for them later. */
    private final byte[] line = ("forces: " + Heap.advice() + "\n").getBytes(StandardCharsets.US_ASCII);

    private final byte[] json;
    private long quietUntil;

    private OutOfMemory(boolean wantsJson) {
        json = (wantsJson ? "{\"error\" : \"" + Heap.advice() + "\"}\n" : "").getBytes(StandardCharsets.US_ASCII);
    }

    /**
     * Ends the process when a thread dies for lack of memory.
     *
     * @param serves whether the process goes on after a failure that is only logged, as an FE does
     */
    static void watch(boolean serves, boolean wantsJson) {
        OutOfMemory ending = new OutOfMemory(wantsJson);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            if (Heap.ranOut(failure)) {
                ending.end();
            }
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            failure.printStackTrace();
        });
        for (Handler handler : Logger.getLogger("").getHandlers()) {
            handler.setFilter(entry -> !Heap.ranOut(entry.getThrown()) || ending.shorten(entry, serves));
        }
    }

    /** Says whether to log the entry: one shortage fails on several threads at once. */
    private synchronized boolean shorten(LogRecord entry, boolean serves) {
        if (!serves) {
            end();
        }
        if (entry.getMillis() < quietUntil) {
            return false;
        }
        quietUntil = entry.getMillis() + QUIET_MILLIS;
        entry.setMessage(Heap.advice());
        entry.setThrown(null);
        return true;
    }

    /** Halts, because shutdown hooks need memory and threads that may be gone. Later callers wait here for that. */
    private synchronized void end() {
        System.err.write(line, 0, line.length);
        System.out.write(json, 0, json.length);
        System.out.flush();
        Runtime.getRuntime().halt(Failure.INPUT);
    }
}

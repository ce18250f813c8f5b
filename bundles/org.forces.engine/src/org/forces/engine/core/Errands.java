package org.forces.engine.core;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Parcels that are reserved for the worker which let their packets in, oldest first. One thread at a time uses a list.
 *
 * <p>Moving a packet's bytes to another core and back can cost as much as scanning them. So while more packets are
 * waiting to come in, a worker takes its own batch through one branch after another, and the other workers follow with
 * the next batches. A reservation only says who should run a branch. The root lane ends it if the load falls or the
 * worker is held up, and any worker then takes the parcel.
 */
final class Errands {
    /** How long a parcel stays reserved. */
    static final long PATIENCE_NANOS = 1_000_000;

    /** Recycled, since there is one for each batch. */
    private static final class Errand {
        Lane lane;
        long ticket;
        long until;

        Errand(Lane lane) {
            this.lane = lane;
        }
    }

    private final Queue<Errand> open = new ArrayDeque<>();
    private final Queue<Errand> spare = new ArrayDeque<>();

    /** @param ticket how many parcels were reserved in the lane before this one */
    void add(Lane lane, long ticket, long now) {
        Errand errand = spare.isEmpty() ? new Errand(lane) : spare.remove();
        errand.lane = lane;
        errand.ticket = ticket;
        errand.until = now + PATIENCE_NANOS;
        open.add(errand);
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    /** A worker's next step: it runs the oldest errand's lane if the parcel is next there, and else waits a moment. */
    void pursue(Workers workers) {
        Errand errand = open.element();
        long taken = errand.lane.reservedTaken;
        // Parcels that are no longer reserved must not wait for a worker while all wait behind them.
        boolean due = taken == errand.ticket || taken < Math.min(errand.ticket, errand.lane.reservedFrom);
        if (due && errand.lane.claim()) {
            workers.run(errand.lane);
        } else if (taken <= errand.ticket && Clock.now() < errand.until) {
            Thread.onSpinWait();
            return;
        }
        if (errand.lane.reservedTaken > errand.ticket || Clock.now() >= errand.until) {
            spare.add(open.remove());
        }
    }

    /** The root lane's part: ends the reservations that run out by a time. */
    void release(long time) {
        while (!open.isEmpty() && open.element().until <= time) {
            Errand errand = open.remove();
            if (errand.lane.reservedTaken <= errand.ticket) {
                errand.lane.reservedFrom = errand.ticket + 1;
                errand.lane.wake();
            }
            spare.add(errand);
        }
    }
}

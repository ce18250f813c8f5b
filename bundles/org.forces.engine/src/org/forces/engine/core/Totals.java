package org.forces.engine.core;

/**
 * The account of whole packets. Whenever the engine is still, those received are those sent plus those dropped.
 *
 * @param received packets that came from a port, a capture, the generator or the CE
 * @param sent packets that left by a port or for the CE
 */
public record Totals(long received, long sent, long dropped) {
    static final Totals ZERO = new Totals(0, 0, 0);

    Totals plus(Totals other) {
        return new Totals(received + other.received, sent + other.sent, dropped + other.dropped);
    }
}

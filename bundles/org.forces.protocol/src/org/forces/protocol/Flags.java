package org.forces.protocol;

import java.util.Objects;

/**
 * The header's flags (RFC 5810, Figure 13). Reserved bits are kept as they came.
 *
 * <pre>
 * | ACK:2 | Pri:3 | reserved:3 | EM:2 | AT:1 | TP:2 | reserved:19 |
 * </pre>
 */
public record Flags(int bits) {
    /** When the receiver of a Config or Heartbeat answers. In wire order. */
    public enum Ack {
        NONE,
        ON_SUCCESS,
        ON_FAILURE,
        ALWAYS;

        public boolean wantsResponse(boolean succeeded) {
            return this == ALWAYS || this == (succeeded ? ON_SUCCESS : ON_FAILURE);
        }
    }

    /** What becomes of a message's other operations when one fails. In wire order. */
    public enum Mode {
        /** Not to be sent, but real peers do. */
        RESERVED,
        ALL_OR_NONE,
        UNTIL_FAILURE,
        CONTINUE_ON_FAILURE
    }

    /** A message's place in a transaction; it means something only if {@link Flags#atomic}. In wire order. */
    public enum Phase {
        START,
        MIDDLE,
        END,
        ABORT
    }

    /** NoACK, all-or-none, stand-alone, with the type's default priority. */
    public static Flags of(MessageType type) {
        return new Flags(0).withPriority(type.defaultPriority()).withMode(Mode.ALL_OR_NONE);
    }

    public Ack ack() {
        return Ack.values()[bits >>> 30];
    }

    public int priority() {
        return bits >>> 27 & 7;
    }

    public Mode mode() {
        return Mode.values()[bits >>> 22 & 3];
    }

    public boolean atomic() {
        return (bits >>> 21 & 1) == 1;
    }

    public Phase phase() {
        return Phase.values()[bits >>> 19 & 3];
    }

    public Flags withAck(Ack ack) {
        return with(30, 3, ack.ordinal());
    }

    public Flags withPriority(int priority) {
        return with(27, 7, Objects.checkIndex(priority, 8));
    }

    public Flags withMode(Mode mode) {
        return with(22, 3, mode.ordinal());
    }

    /** Sets AT and the phase. */
    public Flags inTransaction(Phase phase) {
        return with(21, 1, 1).with(19, 3, phase.ordinal());
    }

    /** Clears AT and the phase. */
    public Flags standalone() {
        return with(19, 7, 0);
    }

    private Flags with(int shift, int mask, int value) {
        return new Flags(bits & ~(mask << shift) | value << shift);
    }
}

package org.forces.protocol;

/** The common header (RFC 5810, 6.1) but for the version and length, which are the codec's business. */
public record Header(MessageType type, int source, int destination, long correlator, Flags flags) {
    public static final int SIZE = 24;
    public static final int VERSION = 1;

    /** A header with the type's default flags. */
    public static Header of(MessageType type, int source, int destination, long correlator) {
        return new Header(type, source, destination, correlator, Flags.of(type));
    }

    public Header withFlags(Flags newFlags) {
        return new Header(type, source, destination, correlator, newFlags);
    }

    /**
     * The header of the answer: the same correlator and flags, but NoACK.
     *
     * @param responder the answering element's own ID, since the request may have gone to a group
     */
    public Header response(int responder) {
        MessageType answer = type.response().orElseThrow(() -> new IllegalStateException(type + " has no response"));
        return new Header(answer, responder, source, correlator, flags.withAck(Flags.Ack.NONE));
    }
}

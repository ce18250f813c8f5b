package org.forces.tml.channel;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import org.forces.tml.Connection;

/** Gathers the pieces in which SCTP may deliver one message, within a bound. */
public final class Reassembly {
    private ByteArrayOutputStream pieces = new ByteArrayOutputStream(0);

    /** The message, once its last piece is here. One that is too long comes back cut, and so fails the length check. */
    public Optional<byte[]> add(byte[] piece, boolean last) {
        if (last && pieces.size() == 0) {
            return Optional.of(piece);
        }
        pieces.write(piece, 0, Math.min(piece.length, Connection.MAX_MESSAGE_SIZE + 1 - pieces.size()));
        if (!last) {
            return Optional.empty();
        }
        byte[] message = pieces.toByteArray();
        discard();
        return Optional.of(message);
    }

    /** Forgets a message whose sender abandoned it half way. */
    public void discard() {
        pieces = new ByteArrayOutputStream(0);
    }
}

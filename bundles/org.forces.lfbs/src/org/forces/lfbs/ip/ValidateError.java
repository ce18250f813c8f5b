package org.forces.lfbs.ip;

import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;

/** The values of the ValidateErrorID metadata (RFC 6956, 4.4), in the order of their numbers. */
enum ValidateError {
    UNRECOGNIZED,
    INVALID_IPV4_PACKET_SIZE,
    NOT_IPV4_PACKET,
    INVALID_IPV4_HEADER_LENGTH_SIZE,
    INVALID_IPV4_LENGTH_FIELD_SIZE,
    INVALID_IPV4_CHECKSUM,
    INVALID_IPV4_SRC_ADDR,
    INVALID_IPV4_DST_ADDR,
    INVALID_IPV6_PACKET_SIZE,
    NOT_IPV6_PACKET,
    INVALID_IPV6_SRC_ADDR,
    INVALID_IPV6_DST_ADDR;

    void raise(Packet packet, Output port, Counter counter) {
        counter.increment();
        packet.set(Metadata.VALIDATE_ERROR_ID, ordinal());
        port.send(packet);
    }
}

package org.forces.lfbs.general;

import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;

/** The values of the ExceptionID metadata (RFC 6956, 4.4), in the order of their numbers. */
public enum ExceptionId {
    UNRECOGNIZED,
    CLASSIFY_NO_MATCHING,
    MEDIA_ENCAP_INFO_INDEX_INVALID,
    ENCAP_TABLE_LOOKUP_FAILED,
    BAD_TTL,
    IPV4_HEADER_LENGTH_MISMATCH,
    ROUTER_ALERT_OPTIONS,
    IPV6_HOP_LIMIT_ZERO,
    IPV6_NEXT_HEADER_HBH,
    SRC_ADDRESS_EXCEPTION,
    DST_ADDRESS_EXCEPTION,
    LPM_LOOKUP_FAILED,
    HOP_SELECTOR_INVALID,
    NEXT_HOP_LOOKUP_FAILED,
    FRAG_REQUIRED,
    METADATA_NO_MATCHING;

    /** Sends the packet to an exception port, marked with this cause. */
    public void raise(Packet packet, Output port) {
        packet.set(Metadata.EXCEPTION_ID, ordinal());
        port.send(packet);
    }
}

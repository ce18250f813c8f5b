package org.forces.lfbs.ip;

import org.forces.engine.Batch;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;

/** IPv6Validator (RFC 6956, 5.2.2), with the address rules of RFC 4291. */
public final class Ipv6Validator extends Validator {
    private static final int HOP_BY_HOP = 0;

    private enum Address {
        UNSPECIFIED,
        LOOPBACK,
        LINK_LOCAL,
        MULTICAST,
        GLOBAL
    }

    private final Counter badHopLimit;

    public Ipv6Validator(LfbSetup setup) {
        super(setup, "IPv6");
        badHopLimit = setup.counter("IPv6ValidatorStats.badHopLimitPkts");
    }

    @Override
    public void process(Batch batch) {
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            if (packet.length() < Ipv6Header.LENGTH) {
                ValidateError.INVALID_IPV6_PACKET_SIZE.raise(packet, failures, badTotalLength);
                continue;
            }
            int totalLength = Ipv6Header.LENGTH + packet.u16(Ipv6Header.PAYLOAD_LENGTH);
            if (packet.u8(0) >>> 4 != 6) {
                ValidateError.NOT_IPV6_PACKET.raise(packet, failures, badHeader);
            } else if (totalLength > packet.length() + packet.uncaptured()) {
                ValidateError.INVALID_IPV6_PACKET_SIZE.raise(packet, failures, badTotalLength);
            } else {
                sort(packet, totalLength);
            }
        }
    }

    private void sort(Packet packet, int totalLength) {
        Address source = address(packet, Ipv6Header.SOURCE);
        Address destination = address(packet, Ipv6Header.DESTINATION);
        if (source == Address.MULTICAST || source == Address.LOOPBACK) {
            ValidateError.INVALID_IPV6_SRC_ADDR.raise(packet, failures, badHeader);
        } else if (destination == Address.UNSPECIFIED || destination == Address.LOOPBACK) {
            ValidateError.INVALID_IPV6_DST_ADDR.raise(packet, failures, badHeader);
        } else if (packet.u8(Ipv6Header.HOP_LIMIT) <= 1) {
            badHopLimit.increment();
            ExceptionId.IPV6_HOP_LIMIT_ZERO.raise(packet, exceptions);
        } else if (packet.u8(Ipv6Header.NEXT_HEADER) == HOP_BY_HOP) {
            // Left untrimmed: a jumbogram has its length in this header.
            ExceptionId.IPV6_NEXT_HEADER_HBH.raise(packet, exceptions);
        } else if (source != Address.GLOBAL) {
            ExceptionId.SRC_ADDRESS_EXCEPTION.raise(packet, exceptions);
        } else if (destination == Address.LINK_LOCAL) {
            ExceptionId.DST_ADDRESS_EXCEPTION.raise(packet, exceptions);
        } else {
            trim(packet, totalLength);
            (destination == Address.MULTICAST ? multicast : unicast).send(packet);
        }
    }

    private static Address address(Packet packet, int offset) {
        long high = packet.i64(offset);
        if (high == 0) {
            long low = packet.i64(offset + Long.BYTES);
            return low == 0 ? Address.UNSPECIFIED : low == 1 ? Address.LOOPBACK : Address.GLOBAL;
        }
        return high >>> 56 == 0xFF
                ? Address.MULTICAST
                : high >>> 54 == 0xFE80 >>> 6 ? Address.LINK_LOCAL : Address.GLOBAL;
    }
}

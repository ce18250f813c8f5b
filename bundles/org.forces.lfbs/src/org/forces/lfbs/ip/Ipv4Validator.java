package org.forces.lfbs.ip;

import org.forces.engine.Batch;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;

/** IPv4Validator (RFC 6956, 5.2.1): the checks of RFC 1812, 5.2.2 and 5.3.7. */
public final class Ipv4Validator extends Validator {
    private static final int LOOPBACK_NET = 127;
    private static final int MULTICAST_NET = 224;
    private static final int RESERVED_NET = 240;
    private static final int LINK_LOCAL = 0xA9FE;
    private static final int BROADCAST = -1;
    private static final int END_OF_OPTIONS = 0;
    private static final int NO_OPERATION = 1;
    private static final int ROUTER_ALERT = 148;

    private final Counter badTtl;
    private final Counter badChecksum;

    public Ipv4Validator(LfbSetup setup) {
        super(setup, "IPv4");
        badTtl = setup.counter("IPv4ValidatorStats.badTTLPkts");
        badChecksum = setup.counter("IPv4ValidatorStats.badChecksumPkts");
    }

    @Override
    public void process(Batch batch) {
        for (int i = 0; i < batch.size(); i++) {
            if (!isOrdinary(batch.get(i))) {
                validate(batch.takeOut(i));
            }
        }
        unicast.sendAll(batch);
    }

    /** Whether this is a good unicast packet, without asking what else it might be. If so, its padding is taken off. */
    private static boolean isOrdinary(Packet packet) {
        if (packet.length() < Ipv4Header.MIN_LENGTH) {
            return false;
        }
        int totalLength = packet.u16(Ipv4Header.TOTAL_LENGTH);
        boolean ordinary = packet.u8(0) == 0x45
                && totalLength >= Ipv4Header.MIN_LENGTH
                && totalLength <= packet.length() + packet.uncaptured()
                && Ipv4Header.ttl(packet) > 1
                && isOrdinary(packet.i32(Ipv4Header.SOURCE))
                && isOrdinary(packet.i32(Ipv4Header.DESTINATION))
                && hasRightChecksum(packet, Ipv4Header.MIN_LENGTH);
        if (ordinary) {
            trim(packet, totalLength);
        }
        return ordinary;
    }

    private static boolean isOrdinary(int address) {
        int net = address >>> 24;
        return net != 0 && net < MULTICAST_NET && net != LOOPBACK_NET && address >>> 16 != LINK_LOCAL;
    }

    private void validate(Packet packet) {
        if (packet.length() < Ipv4Header.MIN_LENGTH) {
            ValidateError.INVALID_IPV4_PACKET_SIZE.raise(packet, failures, badTotalLength);
            return;
        }
        int first = packet.u8(0);
        int headerLength = (first & 0x0F) * 4;
        int totalLength = packet.u16(Ipv4Header.TOTAL_LENGTH);
        if (first >>> 4 != 4) {
            ValidateError.NOT_IPV4_PACKET.raise(packet, failures, badHeader);
        } else if (headerLength < Ipv4Header.MIN_LENGTH || headerLength > packet.length()) {
            ValidateError.INVALID_IPV4_HEADER_LENGTH_SIZE.raise(packet, failures, badHeader);
        } else if (totalLength < headerLength || totalLength > packet.length() + packet.uncaptured()) {
            ValidateError.INVALID_IPV4_LENGTH_FIELD_SIZE.raise(packet, failures, badTotalLength);
        } else if (!hasRightChecksum(packet, headerLength)) {
            ValidateError.INVALID_IPV4_CHECKSUM.raise(packet, failures, badChecksum);
        } else {
            trim(packet, totalLength);
            sort(packet, headerLength);
        }
    }

    private void sort(Packet packet, int headerLength) {
        int source = packet.i32(Ipv4Header.SOURCE);
        int destination = packet.i32(Ipv4Header.DESTINATION);
        int sourceNet = source >>> 24;
        int destinationNet = destination >>> 24;
        if (sourceNet == LOOPBACK_NET || sourceNet >= MULTICAST_NET) {
            ValidateError.INVALID_IPV4_SRC_ADDR.raise(packet, failures, badHeader);
        } else if (destinationNet == 0
                || destinationNet == LOOPBACK_NET
                || destinationNet >= RESERVED_NET && destination != BROADCAST) {
            ValidateError.INVALID_IPV4_DST_ADDR.raise(packet, failures, badHeader);
        } else if (Ipv4Header.ttl(packet) <= 1) {
            badTtl.increment();
            ExceptionId.BAD_TTL.raise(packet, exceptions);
        } else if (headerLength > Ipv4Header.MIN_LENGTH) {
            (hasRouterAlert(packet, headerLength)
                            ? ExceptionId.ROUTER_ALERT_OPTIONS
                            : ExceptionId.IPV4_HEADER_LENGTH_MISMATCH)
                    .raise(packet, exceptions);
        } else if (sourceNet == 0 || source >>> 16 == LINK_LOCAL) {
            ExceptionId.SRC_ADDRESS_EXCEPTION.raise(packet, exceptions);
        } else if (destination == BROADCAST || destination >>> 16 == LINK_LOCAL) {
            ExceptionId.DST_ADDRESS_EXCEPTION.raise(packet, exceptions);
        } else {
            multicast.send(packet);
        }
    }

    private static boolean hasRightChecksum(Packet packet, int headerLength) {
        long first = packet.i64(0);
        long second = packet.i64(8);
        long sum = (first >>> 32)
                + (first & 0xFFFF_FFFFL)
                + (second >>> 32)
                + (second & 0xFFFF_FFFFL)
                + (packet.i32(16) & 0xFFFF_FFFFL);
        for (int at = Ipv4Header.MIN_LENGTH; at < headerLength; at += 4) {
            sum += packet.i32(at) & 0xFFFF_FFFFL;
        }
        // Adding a number's halves crosswise leaves their one's complement sum in the upper half.
        int folded = (int) (sum + Long.rotateLeft(sum, 32) >>> 32);
        return folded + Integer.rotateLeft(folded, 16) >>> 16 == 0xFFFF;
    }

    private static boolean hasRouterAlert(Packet packet, int headerLength) {
        int at = Ipv4Header.MIN_LENGTH;
        while (at + 1 < headerLength && packet.u8(at) != END_OF_OPTIONS) {
            if (packet.u8(at) == ROUTER_ALERT) {
                return true;
            }
            at += packet.u8(at) == NO_OPERATION ? 1 : Math.max(2, packet.u8(at + 1));
        }
        return false;
    }
}

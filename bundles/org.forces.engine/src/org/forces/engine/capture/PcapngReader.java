package org.forces.engine.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** The block format: each block is its type, its length, a body and the length again. Unknown blocks are skipped. */
final class PcapngReader extends CaptureReader {
    static final int SECTION = 0x0A0D0D0A;

    private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
    private static final int INTERFACE = 1;
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;
    private static final int OPTION_FLAGS = 2;
    private static final int OPTION_RESOLUTION = 9;
    private static final int OPTION_FCS = 13;
    private static final int OPTION_OFFSET = 14;
    private static final int MAX_BLOCK = 1 << 20;
    private static final int MAX_INTERFACES = 65_536;
    private static final long BILLION = 1_000_000_000;

    private record Interface(int linkType, int snapLength, int resolution, long offsetSeconds, int fcs) {
        /** The resolution is a negative power of ten, or with its top bit set, of two. */
        long nanoseconds(long ticks) {
            int power = resolution & 0x7F;
            long time = ticks;
            if (power != resolution) {
                long high = Math.unsignedMultiplyHigh(ticks, BILLION);
                long low = ticks * BILLION;
                time = power == 0 ? low : power < 64 ? high << (64 - power) | low >>> power : high >>> (power - 64);
            } else {
                for (int i = power; i < 9; i++) {
                    time *= 10;
                }
                for (int i = 9; i < power; i++) {
                    time = Long.divideUnsigned(time, 10);
                }
            }
            return time + offsetSeconds * BILLION;
        }
    }

    private final List<Interface> interfaces = new ArrayList<>();

    PcapngReader(InputStream in, String name) {
        super(in, name);
        linkType = ETHERNET;
    }

    @Override
    boolean advance() throws IOException {
        while (fill(0, 12)) {
            int type = block.getInt(0);
            if (type == SECTION) {
                startSection();
            }
            int size = block.getInt(4);
            boolean isPacket = type == ENHANCED_PACKET || type == SIMPLE_PACKET || type == OBSOLETE_PACKET;
            boolean wanted = isPacket || type == INTERFACE;
            int least = !wanted ? 12 : type == INTERFACE ? 20 : type == SIMPLE_PACKET ? 16 : 32;
            if (size < least || size % 4 != 0 || wanted && size > MAX_BLOCK) {
                throw damaged("a block claims " + Integer.toUnsignedString(size) + " bytes");
            }
            if (!wanted) {
                skip(size - 12);
                continue;
            }
            fill(12, size - 12);
            if (block.getInt(size - 4) != size) {
                throw damaged("a block's two lengths differ");
            }
            if (isPacket) {
                readPacket(type, size);
                return true;
            }
            readInterface(size);
        }
        return false;
    }

    private void startSection() throws CaptureException {
        boolean big = block.order(ByteOrder.BIG_ENDIAN).getInt(8) == BYTE_ORDER_MAGIC;
        if (!big && block.order(ByteOrder.LITTLE_ENDIAN).getInt(8) != BYTE_ORDER_MAGIC) {
            throw fault(NO_CAPTURE);
        }
        interfaces.clear();
    }

    private void readInterface(int size) throws CaptureException {
        int at = option(16, size, OPTION_RESOLUTION, 1);
        int resolution = at < 0 ? 6 : block.get(at) & 0xFF;
        at = option(16, size, OPTION_OFFSET, 8);
        long offsetSeconds = at < 0 ? 0 : block.getLong(at);
        at = option(16, size, OPTION_FCS, 1);
        int fcs = at < 0 ? 0 : block.get(at) & 0xFF;
        if (interfaces.size() == MAX_INTERFACES) {
            throw damaged("it has more than " + MAX_INTERFACES + " interfaces");
        }
        nanoseconds |= resolution > 6;
        // The format gives the FCS in bits, but its own example, and so some writers, in bytes.
        interfaces.add(
                new Interface(block.getChar(8), block.getInt(12), resolution, offsetSeconds, fcs < 8 ? fcs : fcs / 8));
    }

    /** Where an option's value starts, among the options from {@code first} to the block's end; or -1. */
    private int option(int first, int size, int code, int valueLength) throws CaptureException {
        int at = first;
        while (at + 8 <= size && block.getChar(at) != 0) {
            int found = block.getChar(at + 2);
            if (at + 8 + found > size) {
                throw damaged("an option is longer than its block");
            }
            if (block.getChar(at) == code && found == valueLength) {
                return at + 4;
            }
            at += 4 + (found + 3 & ~3);
        }
        return -1;
    }

    private void readPacket(int type, int size) throws CaptureException {
        int index = type == SIMPLE_PACKET ? 0 : type == OBSOLETE_PACKET ? block.getChar(8) : block.getInt(8);
        if (index < 0 || index >= interfaces.size()) {
            throw damaged("its interface is not described");
        }
        Interface source = interfaces.get(index);
        linkType = source.linkType;
        if (type == SIMPLE_PACKET) {
            // It has no time of its own, and keeps that of the frame before.
            offset = 12;
            originalLength = block.getInt(8);
            length =
                    checkedLength(source.snapLength > 0 ? Math.min(originalLength, source.snapLength) : originalLength);
        } else {
            offset = 28;
            timestamp = source.nanoseconds((long) block.getInt(12) << 32 | Integer.toUnsignedLong(block.getInt(16)));
            length = checkedLength(block.getInt(20));
            originalLength = block.getInt(24);
        }
        if (offset + length + 4 > size) {
            throw damaged("it is longer than its block");
        }
        // Bits 5 to 8 of a packet's flags give its own FCS in bytes, or 0 for that of its interface.
        int flags = type == SIMPLE_PACKET ? -1 : option(offset + (length + 3 & ~3), size, OPTION_FLAGS, 4);
        int fcs = flags < 0 ? 0 : block.getInt(flags) >>> 5 & 0xF;
        removeFcs(fcs == 0 ? source.fcs : fcs);
    }
}

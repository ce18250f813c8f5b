package org.forces.engine.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;

/** The classic format: a file header of 24 bytes, then for each frame 16 bytes and the data. */
final class PcapReader extends CaptureReader {
    static final int MICROSECONDS = 0xA1B2C3D4;
    static final int NANOSECONDS = 0xA1B23C4D;
    static final int FILE_HEADER = 24;
    static final int RECORD_HEADER = 16;

    /** With this bit of the link type's word set, its top four bits give the FCS in units of two bytes. */
    private static final int HAS_FCS = 1 << 26;

    private final int fcs;

    PcapReader(InputStream in, String name, int magic) throws IOException {
        super(in, name);
        boolean big = magic == MICROSECONDS || magic == NANOSECONDS;
        int ordered = big ? magic : Integer.reverseBytes(magic);
        if (!isMagic(magic)) {
            throw fault(NO_CAPTURE);
        }
        nanoseconds = ordered == NANOSECONDS;
        block.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        fill(0, FILE_HEADER);
        int link = block.getInt(20);
        linkType = link & 0xFFFF;
        fcs = (link & HAS_FCS) == 0 ? 0 : 2 * (link >>> 28);
        offset = RECORD_HEADER;
    }

    static boolean isMagic(int magic) {
        int swapped = Integer.reverseBytes(magic);
        return magic == MICROSECONDS || magic == NANOSECONDS || swapped == MICROSECONDS || swapped == NANOSECONDS;
    }

    @Override
    boolean advance() throws IOException {
        if (!fill(0, RECORD_HEADER)) {
            return false;
        }
        long fraction = Integer.toUnsignedLong(block.getInt(4));
        timestamp =
                Integer.toUnsignedLong(block.getInt(0)) * 1_000_000_000 + (nanoseconds ? fraction : fraction * 1000);
        length = checkedLength(block.getInt(8));
        originalLength = block.getInt(12);
        fill(RECORD_HEADER, length);
        removeFcs(fcs);
        return true;
    }
}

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

    PcapReader(InputStream in, String name, int magic) throws IOException {
        super(in, name);
        boolean big = magic == MICROSECONDS || magic == NANOSECONDS;
        int ordered = big ? magic : Integer.reverseBytes(magic);
        if (ordered != MICROSECONDS && ordered != NANOSECONDS) {
            throw fault("not a pcap or pcapng capture");
        }
        nanoseconds = ordered == NANOSECONDS;
        block.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        fill(0, FILE_HEADER);
        linkType = block.getInt(20) & 0xFFFF;
        offset = RECORD_HEADER;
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
        return fill(RECORD_HEADER, length);
    }
}

package org.forces.engine.capture;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.forces.engine.Packet;

/** Writes a classic little-endian pcap file. One thread at a time uses it. */
public final class CaptureWriter implements Closeable {
    private final OutputStream out;
    private final String name;
    private final boolean nanoseconds;
    private final ByteBuffer header =
            ByteBuffer.allocate(PcapReader.FILE_HEADER).order(ByteOrder.LITTLE_ENDIAN);
    private byte[] scratch = new byte[2048];

    /** Writes to a stream, which it then owns. The name is for messages. */
    public CaptureWriter(OutputStream stream, String name, int linkType, boolean nanoseconds) throws CaptureException {
        out = new BufferedOutputStream(stream, 1 << 16);
        this.name = name;
        this.nanoseconds = nanoseconds;
        header.putInt(nanoseconds ? PcapReader.NANOSECONDS : PcapReader.MICROSECONDS);
        header.putShort((short) 2)
                .putShort((short) 4)
                .putLong(0)
                .putInt(Packet.MAX_LENGTH)
                .putInt(linkType);
        put(header.array(), PcapReader.FILE_HEADER);
    }

    /** Creates or replaces a file. Its times are in microseconds, which every tool reads, unless asked otherwise. */
    public static CaptureWriter create(Path file, int linkType, boolean nanoseconds) throws CaptureException {
        try {
            return new CaptureWriter(Files.newOutputStream(file), file.toString(), linkType, nanoseconds);
        } catch (IOException failure) {
            throw CaptureException.of(file.toString(), failure);
        }
    }

    /** Adds a frame, with its time in nanoseconds since 1970. */
    public void write(long timestamp, byte[] frame) throws CaptureException {
        write(timestamp, frame, frame.length, frame.length);
    }

    public void write(Packet packet) throws CaptureException {
        int length = packet.length();
        if (scratch.length < length) {
            scratch = new byte[length];
        }
        packet.read(0, scratch, 0, length);
        write(packet.timestamp(), scratch, length, length + packet.uncaptured());
    }

    @Override
    public void close() throws CaptureException {
        try {
            out.close();
        } catch (IOException failure) {
            throw CaptureException.of(name, failure);
        }
    }

    private void write(long timestamp, byte[] frame, int length, int originalLength) throws CaptureException {
        int fraction = Math.floorMod(timestamp, 1_000_000_000);
        header.clear().putInt((int) Math.floorDiv(timestamp, 1_000_000_000));
        header.putInt(nanoseconds ? fraction : fraction / 1000).putInt(length).putInt(originalLength);
        put(header.array(), PcapReader.RECORD_HEADER);
        put(frame, length);
    }

    private void put(byte[] bytes, int length) throws CaptureException {
        try {
            out.write(bytes, 0, length);
        } catch (IOException failure) {
            throw CaptureException.of(name, failure);
        }
    }
}

package org.forces.engine.capture;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.forces.engine.Packet;
import org.forces.io.FileKind;
import org.forces.io.Output;

/** Writes a classic little-endian pcap file. One thread at a time uses it. */
public final class CaptureWriter implements Closeable {
    private final OutputStream stream;
    private final OutputStream out;
    private final String name;
    private final boolean nanoseconds;
    private final ByteBuffer header =
            ByteBuffer.allocate(PcapReader.FILE_HEADER).order(ByteOrder.LITTLE_ENDIAN);
    private byte[] scratch = new byte[2048];
    private boolean discarded;

    /** Writes to a stream, which it then owns. The name is for messages. */
    public CaptureWriter(OutputStream stream, String name, int linkType, boolean nanoseconds) throws CaptureException {
        this.stream = stream;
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

    /** Creates or replaces a file when it is closed, unless a write has failed or it is discarded. Its times are in microseconds, which every tool reads, unless asked otherwise. */
    public static CaptureWriter create(Path file, int linkType, boolean nanoseconds) throws CaptureException {
        try {
            return new CaptureWriter(Output.open(file, FileKind.CAPTURE), file.toString(), linkType, nanoseconds);
        } catch (IOException failure) {
            throw failed(file.toString(), failure);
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

    /** Makes closing leave the file as it was before {@link #create}. */
    public void discard() {
        discarded = true;
    }

    @Override
    public void close() throws CaptureException {
        try (stream) {
            if (!discarded) {
                out.flush();
                if (stream instanceof Output file) {
                    file.commit();
                }
            }
        } catch (IOException failure) {
            discarded = true;
            throw failed(name, failure);
        }
    }

    private void write(long timestamp, byte[] frame, int length, int originalLength) throws CaptureException {
        int fraction = Math.floorMod(timestamp, 1_000_000_000);
        header.clear().putInt((int) Math.floorDiv(timestamp, 1_000_000_000));
        header.putInt(nanoseconds ? fraction : fraction / 1000).putInt(length).putInt(originalLength);
        put(header.array(), PcapReader.RECORD_HEADER);
        put(frame, length);
    }

    /** An {@link Output} names the file as well, so only its cause is taken. */
    private static CaptureException failed(String name, IOException failure) {
        return CaptureException.of(name, failure.getCause() instanceof IOException cause ? cause : failure);
    }

    private void put(byte[] bytes, int length) throws CaptureException {
        try {
            out.write(bytes, 0, length);
        } catch (IOException failure) {
            discarded = true;
            throw failed(name, failure);
        }
    }
}

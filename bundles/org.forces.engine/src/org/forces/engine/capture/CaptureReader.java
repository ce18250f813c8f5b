package org.forces.engine.capture;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.forces.engine.Packet;

/**
 * Reads pcap or pcapng, in either byte order, at any time resolution, gzipped or not. It is a cursor: {@link #next}
 * moves to a frame and the other methods describe it. Every failure is a {@link CaptureException}.
 */
public abstract sealed class CaptureReader implements Closeable permits PcapReader, PcapngReader {
    public static final int ETHERNET = 1;

    private static final int GZIP_MAGIC = 0x1F8B;

    /** The record or block last read. */
    ByteBuffer block = ByteBuffer.allocate(2048);

    int offset;
    int length;
    int originalLength;
    int linkType;
    long timestamp;
    boolean nanoseconds;

    private final InputStream in;
    private final String name;
    private long frames;

    CaptureReader(InputStream in, String name) {
        this.in = in;
        this.name = name;
    }

    public static CaptureReader open(Path file) throws CaptureException {
        try {
            return open(Files.newInputStream(file), file.toString());
        } catch (IOException failure) {
            throw CaptureException.of(file.toString(), failure);
        }
    }

    /** Reads a stream, which it then owns. The name is for messages. */
    public static CaptureReader open(InputStream stream, String name) throws CaptureException {
        try {
            InputStream in = new BufferedInputStream(stream, 1 << 16);
            if (peekMagic(in, name) >>> 16 == GZIP_MAGIC) {
                in = new BufferedInputStream(new GZIPInputStream(in), 1 << 16);
            }
            int magic = peekMagic(in, name);
            return magic == PcapngReader.SECTION ? new PcapngReader(in, name) : new PcapReader(in, name, magic);
        } catch (IOException failure) {
            try {
                stream.close();
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw CaptureException.of(name, failure);
        }
    }

    private static int peekMagic(InputStream in, String name) throws IOException {
        in.mark(Integer.BYTES);
        byte[] start = in.readNBytes(Integer.BYTES);
        in.reset();
        if (start.length < Integer.BYTES) {
            throw new CaptureException(name, start.length == 0 ? "the file is empty" : "the capture is truncated");
        }
        return ByteBuffer.wrap(start).getInt();
    }

    /** Moves to the next frame; false at the end. */
    public final boolean next() throws CaptureException {
        try {
            boolean found = advance();
            frames += found ? 1 : 0;
            return found;
        } catch (EOFException cut) {
            throw fault("the capture is truncated after " + frames + (frames == 1 ? " packet" : " packets"));
        } catch (IOException failure) {
            throw CaptureException.of(name, failure);
        }
    }

    /** The frame's number in the file, from 1. */
    public final long number() {
        return frames;
    }

    /** The frame's LINKTYPE value, such as {@link #ETHERNET}. */
    public final int linkType() {
        return linkType;
    }

    /** Nanoseconds since 1970. */
    public final long timestamp() {
        return timestamp;
    }

    /** Whether the file, as far as it is read, keeps time more finely than in microseconds. */
    public final boolean hasNanoseconds() {
        return nanoseconds;
    }

    /** The bytes captured. */
    public final int length() {
        return length;
    }

    /** The frame's length on the wire. */
    public final int originalLength() {
        return Math.max(length, originalLength);
    }

    /** A copy of the bytes captured. */
    public final byte[] bytes() {
        return Arrays.copyOfRange(block.array(), offset, offset + length);
    }

    /** Fills a packet of {@link #length} bytes with the frame and its time. */
    public final void copyTo(Packet packet) {
        packet.write(0, block.array(), offset, length);
        packet.setTimestamp(timestamp);
        packet.setUncaptured(originalLength() - length);
    }

    /** Refuses a frame, or before the first a pcap file, of another link type. */
    public final void requireEthernet() throws CaptureException {
        if (linkType != ETHERNET) {
            String kind = switch (linkType) {
                case 0, 108 -> " (BSD loopback)";
                case 12, 101, 228, 229 -> " (raw IP)";
                case 105, 127 -> " (802.11)";
                case 113, 276 -> " (Linux cooked, as from the interface \"any\")";
                default -> "";
            };
            throw fault("not an Ethernet capture: its link type is " + linkType + kind);
        }
    }

    @Override
    public final void close() throws IOException {
        in.close();
    }

    abstract boolean advance() throws IOException;

    /** Reads bytes into {@link #block} at a position. At position zero, the end of the file gives false. */
    final boolean fill(int position, int count) throws IOException {
        if (block.capacity() < position + count) {
            block = ByteBuffer.wrap(Arrays.copyOf(block.array(), position + count))
                    .order(block.order());
        }
        int read = in.readNBytes(block.array(), position, count);
        if (read < count && (read > 0 || position > 0)) {
            throw new EOFException();
        }
        return read == count;
    }

    final void skip(long count) throws IOException {
        for (long left = count; left > 0; left -= 1024) {
            fill(Long.BYTES, (int) Math.min(left, 1024));
        }
    }

    final int checkedLength(int captured) throws CaptureException {
        if (captured < 0 || captured > Packet.MAX_LENGTH) {
            throw damaged("it claims " + Integer.toUnsignedString(captured) + " bytes, and the limit is "
                    + Packet.MAX_LENGTH);
        }
        return captured;
    }

    final CaptureException damaged(String how) {
        return fault("the capture is damaged at packet " + (frames + 1) + ": " + how);
    }

    final CaptureException fault(String cause) {
        return new CaptureException(name, cause);
    }
}

package org.forces.engine.capture;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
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
 * moves to a frame and the other methods describe it, without any FCS that the file declares. Every failure is a
 * {@link CaptureException}. For frames to forward, use {@link EthernetFrames}.
 */
public abstract sealed class CaptureReader implements Closeable permits PcapReader, PcapngReader {
    public static final int ETHERNET = 1;

    /** The name that stands for standard input. */
    public static final Path STANDARD_INPUT = Path.of("-");

    static final String NO_CAPTURE = "not a pcap or pcapng capture";

    private static final int GZIP_MAGIC = 0x1F8B;

    /** The record or block last read. */
    ByteBuffer block = ByteBuffer.allocate(2048);

    int offset;
    int length;
    int originalLength;
    int linkType;
    long timestamp;
    boolean nanoseconds;

    /** Whether the file has ended inside a record. */
    boolean truncated;

    final String name;

    private final InputStream in;
    private long frames;

    CaptureReader(InputStream in, String name) {
        this.in = in;
        this.name = name;
    }

    /** Opens a file or a pipe, or {@link #STANDARD_INPUT}. */
    public static CaptureReader open(Path file) throws CaptureException {
        return open(openChecked(file), nameOf(file));
    }

    /** Reads a stream, which it then owns. The name is for messages. */
    public static CaptureReader open(InputStream stream, String name) throws CaptureException {
        try {
            InputStream in = checked(stream, name);
            if (peekMagic(in, name) >>> 16 == GZIP_MAGIC) {
                in = checked(new GZIPInputStream(in), name);
            }
            int magic = peekMagic(in, name);
            return magic == PcapngReader.SECTION ? new PcapngReader(in, name) : new PcapReader(in, name, magic);
        } catch (IOException failure) {
            throw abandon(stream, name, failure);
        }
    }

    /** Whether a name is of something that can be read only once, and may make its reader wait. */
    public static boolean isPipe(Path file) {
        return file.equals(STANDARD_INPUT)
                || Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    static String nameOf(Path file) {
        return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
    }

    /** All the bytes of a file that starts as a capture does. */
    static InputStream openChecked(Path file) throws CaptureException {
        InputStream stream = InputStream.nullInputStream();
        try {
            stream = file.equals(STANDARD_INPUT) ? standardInput() : Files.newInputStream(file);
            return checked(stream, nameOf(file));
        } catch (IOException failure) {
            throw abandon(stream, nameOf(file), failure);
        }
    }

    /** It stays open, so that a second reading finds it empty. */
    private static InputStream standardInput() {
        return new FilterInputStream(System.in) {
            @Override
            public void close() {}
        };
    }

    private static InputStream checked(InputStream stream, String name) throws IOException {
        InputStream in = stream instanceof BufferedInputStream ? stream : new BufferedInputStream(stream, 1 << 16);
        int magic = peekMagic(in, name);
        if (magic >>> 16 != GZIP_MAGIC && magic != PcapngReader.SECTION && !PcapReader.isMagic(magic)) {
            throw new CaptureException(name, NO_CAPTURE);
        }
        return in;
    }

    private static CaptureException abandon(InputStream stream, String name, IOException failure) {
        try {
            stream.close();
        } catch (IOException alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
        return CaptureException.of(name, failure);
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
        boolean found = nextWhole();
        if (truncated) {
            throw fault(truncation());
        }
        return found;
    }

    /** As {@link #next}, but a last record that is cut off only sets {@link #truncated}. */
    final boolean nextWhole() throws CaptureException {
        try {
            boolean found = !truncated && advance();
            frames += found ? 1 : 0;
            return found;
        } catch (EOFException cut) {
            truncated = true;
            return false;
        } catch (IOException failure) {
            throw CaptureException.of(name, failure);
        }
    }

    final String truncation() {
        return "the capture is truncated after " + packets(frames);
    }

    static String packets(long count) {
        return count + (count == 1 ? " packet" : " packets");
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

    /** Takes the frame check sequence off the frame, or as much of it as was captured. */
    final void removeFcs(int bytes) {
        originalLength = Math.max(0, originalLength() - bytes);
        length = Math.min(length, originalLength);
    }

    final CaptureException damaged(String how) {
        return fault("the capture is damaged at packet " + (frames + 1) + ": " + how);
    }

    final CaptureException fault(String cause) {
        return new CaptureException(name, cause);
    }
}

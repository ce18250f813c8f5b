package org.forces.engine.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.engine.Packet;

/**
 * A capture's packets as the Ethernet frames that a port would receive. It is a cursor: {@link #next} moves to a frame
 * and the other methods describe it. What had to be made up or left out is told by {@link #warning}. One thread at a
 * time uses it.
 */
public final class EthernetFrames implements FrameSource {
    private final CaptureReader reader;
    private final LinkHeader header = new LinkHeader();
    private long given;
    private long madeUp;
    private long leftOut;
    private int leftOutType;

    EthernetFrames(CaptureReader reader) {
        this.reader = reader;
    }

    /** Opens a file or a pipe, or for {@code -} standard input. */
    public static EthernetFrames open(Path file) throws CaptureException {
        return new EthernetFrames(CaptureReader.open(file));
    }

    /** Moves to the next frame; false at the end, also if the file ends inside a record. */
    @Override
    public boolean next() throws CaptureException {
        if (reader instanceof PcapReader && !LinkHeader.isKnown(reader.linkType())) {
            throw unplayable(reader.linkType());
        }
        while (reader.nextWhole()) {
            if (header.replace(reader)) {
                given++;
                madeUp += header.added == 0 ? 0 : 1;
                return true;
            }
            if (leftOut++ == 0) {
                leftOutType = reader.linkType();
            }
        }
        if (given == 0 && leftOut > 0) {
            throw unplayable(leftOutType);
        }
        return false;
    }

    /** The frame's number in the file, from 1. Those that are left out have numbers too. */
    public long number() {
        return reader.number();
    }

    /** Nanoseconds since 1970. */
    @Override
    public long timestamp() {
        return reader.timestamp();
    }

    @Override
    public int length() {
        return Math.min(reader.length() - header.removed + header.added, Packet.MAX_LENGTH);
    }

    /** A copy of the frame. */
    public byte[] bytes() {
        byte[] frame = new byte[length()];
        System.arraycopy(header.bytes, 0, frame, 0, header.added);
        reader.block.get(reader.offset + header.removed, frame, header.added, frame.length - header.added);
        return frame;
    }

    /** Fills a packet of {@link #length} bytes with the frame and its time. */
    @Override
    public void copyTo(Packet packet) {
        int length = length();
        if (header.added > 0) {
            packet.write(0, header.bytes, 0, header.added);
        }
        packet.write(header.added, reader.block.array(), reader.offset + header.removed, length - header.added);
        packet.setTimestamp(timestamp());
        packet.setUncaptured(uncaptured());
    }

    int uncaptured() {
        return reader.originalLength() - header.removed - (length() - header.added);
    }

    /** One line that names the file and all that was made up or left out so far. */
    @Override
    public Optional<String> warning() {
        List<String> notes = new ArrayList<>();
        if (madeUp > 0) {
            notes.add("made up an Ethernet header, addressed to broadcast, for " + CaptureReader.packets(madeUp)
                    + " that had none");
        }
        if (leftOut > 0) {
            notes.add("left out " + CaptureReader.packets(leftOut) + " that Ethernet cannot carry, the first of "
                    + LinkHeader.describe(leftOutType));
        }
        if (reader.truncated) {
            notes.add(reader.truncation() + ", so its last record is left out");
        }
        return notes.isEmpty() ? Optional.empty() : Optional.of(reader.name + ": " + String.join("; ", notes));
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    @Override
    public boolean hasNanoseconds() {
        return reader.hasNanoseconds();
    }

    private CaptureException unplayable(int linkType) {
        return reader.fault("not an Ethernet capture: nothing in it, of " + LinkHeader.describe(linkType)
                + ", can be played; capture on an Ethernet interface, or with 'tcpdump -i any'");
    }
}

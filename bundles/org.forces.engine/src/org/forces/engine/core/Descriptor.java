package org.forces.engine.core;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.forces.engine.Metadata;

/** What the engine knows of a packet beside its bytes: its metadata, and its place in a task if it is a part. */
final class Descriptor extends PacketBytes {
    static final int NONE = -1;

    final int id;

    /** The address of the metadata's slots. Off the heap, they leave the descriptors of a batch side by side. */
    private final long values;

    /** The metadata that are set, by their first slots. A part finds the others in its parent. */
    long present;

    long timestamp;
    int uncaptured;

    /** The number under which it is traced, or zero. */
    int trace;

    private int loops;

    /** The packet that this is a part of. The fields below mean something only in a part. */
    int parent = NONE;

    // RFC 7409's ParallelMetadataSet. That of an outer section stays in the parent, which tunnels it.
    boolean chunk;
    int task;
    int number;
    int count;

    // How many of the parent's bytes stood before and after it when it was split.
    int cutBefore;
    private int cutAfter;

    /** How many packets that this one stands in for are still to come back: see {@link Section}. */
    int ghostsBehind;

    boolean ghost;

    // Of a packet that has a stand-in; only its section's lane touches them.
    int partsOut;
    int ghostsOut;
    boolean superseded;

    Descriptor(int id, long buffer, long values) {
        super(buffer);
        this.id = id;
        this.values = values;
    }

    @Override
    public boolean has(Metadata metadata) {
        return (present & 1L << MetadataKind.slotOf(metadata)) != 0 || parent != NONE && parent().has(metadata);
    }

    @Override
    public long get(Metadata metadata) {
        if ((present & 1L << MetadataKind.slotOf(metadata)) == 0) {
            return parent == NONE ? 0 : parent().get(metadata);
        }
        return metadata.bytes() <= Integer.BYTES
                ? Integer.toUnsignedLong(Memory.ALL.get(Memory.SLOT, at(metadata)))
                : Memory.ALL.get(Memory.TWO_SLOTS, at(metadata));
    }

    @Override
    public long getHigh(Metadata metadata) {
        if ((present & 1L << MetadataKind.slotOf(metadata)) == 0) {
            return parent == NONE ? 0 : parent().getHigh(metadata);
        }
        return metadata.bytes() > Long.BYTES ? Memory.ALL.get(Memory.TWO_SLOTS, at(metadata) + Long.BYTES) : 0;
    }

    @Override
    public void set(Metadata metadata, long value) {
        set(metadata, 0, value);
    }

    @Override
    public void set(Metadata metadata, long high, long low) {
        Loan.callIn();
        if (metadata.bytes() <= Integer.BYTES) {
            Memory.ALL.set(Memory.SLOT, at(metadata), (int) lowest(metadata.bytes(), low));
        } else {
            Memory.ALL.set(Memory.TWO_SLOTS, at(metadata), lowest(metadata.bytes(), low));
        }
        if (metadata.bytes() > Long.BYTES) {
            Memory.ALL.set(Memory.TWO_SLOTS, at(metadata) + Long.BYTES, lowest(metadata.bytes() - Long.BYTES, high));
        }
        present |= 1L << MetadataKind.slotOf(metadata);
    }

    @Override
    public void clear(Metadata metadata) {
        Loan.callIn();
        present &= ~(1L << MetadataKind.slotOf(metadata));
    }

    @Override
    public Map<Integer, byte[]> metadata() {
        Map<Integer, byte[]> all = new TreeMap<>(Integer::compareUnsigned);
        for (Metadata kind : Metadata.all()) {
            if (has(kind)) {
                byte[] wide = ByteBuffer.allocate(16)
                        .putLong(getHigh(kind))
                        .putLong(get(kind))
                        .array();
                all.put(kind.id(), Arrays.copyOfRange(wide, wide.length - kind.bytes(), wide.length));
            }
        }
        return all;
    }

    @Override
    public long timestamp() {
        return timestamp;
    }

    @Override
    public void setTimestamp(long nanoseconds) {
        beforeChange();
        timestamp = nanoseconds;
    }

    @Override
    public int uncaptured() {
        return uncaptured;
    }

    @Override
    public void setUncaptured(int bytes) {
        beforeChange();
        uncaptured = bytes;
    }

    @Override
    public int bytesBefore() {
        return parent == NONE ? 0 : cutBefore + parent().bytesBefore();
    }

    @Override
    public int byteAfter() {
        if (parent == NONE) {
            return -1;
        }
        return cutAfter > 0 ? parent().u8(parent().length - cutAfter) : parent().byteAfter();
    }

    @Override
    public void readBefore(byte[] to, int wanted) {
        if (Objects.checkIndex(wanted, bytesBefore() + 1) > 0) {
            int near = Math.min(wanted, cutBefore);
            parent().read(cutBefore - near, to, wanted - near, near);
            parent().readBefore(to, wanted - near);
        }
    }

    boolean isPart() {
        return parent != NONE;
    }

    /** Whether this is a part that lacks some of its parent's bytes. */
    boolean isCut() {
        return (cutBefore | cutAfter) != 0;
    }

    /** Whether this is a part whose bytes still lie where they were cut. */
    boolean liesInParent() {
        return address == parent().address + cutBefore && length == parent().length - cutBefore - cutAfter;
    }

    /** Whether this is a part that is neither a ghost nor has one behind it. */
    boolean isPlainPart() {
        return parent != NONE && !ghost && ghostsBehind == 0;
    }

    Descriptor parent() {
        return PacketStore.packet(parent);
    }

    /** Copies the metadata that a part changed, but for those in {@code settled}, and says which they were. */
    long adoptMetadata(Descriptor part, long settled) {
        long changed = 0;
        for (long left = part.present & ~settled; left != 0; left &= left - 1) {
            int first = Long.numberOfTrailingZeros(left);
            int end = first + MetadataKind.width(first);
            if (!holds(part, first, end)) {
                for (int slot = first; slot < end; slot++) {
                    Memory.ALL.set(Memory.SLOT, at(slot), part.slot(slot));
                }
                changed |= 1L << first;
            }
        }
        present |= changed;
        return changed;
    }

    /** Whether this has, or inherits, the same as a part in the slots of one metadata. */
    private boolean holds(Descriptor part, int first, int end) {
        if ((present & 1L << first) == 0) {
            return parent != NONE && parent().holds(part, first, end);
        }
        int slot = first;
        while (slot < end && slot(slot) == part.slot(slot)) {
            slot++;
        }
        return slot == end;
    }

    private static long lowest(int bytes, long value) {
        return bytes >= Long.BYTES ? value : value & (1L << Byte.SIZE * bytes) - 1;
    }

    private int slot(int slot) {
        return Memory.ALL.get(Memory.SLOT, at(slot));
    }

    private long at(Metadata metadata) {
        return at(MetadataKind.slotOf(metadata));
    }

    private long at(int slot) {
        return Memory.offset(values, (slot & MetadataKind.SLOTS - 1) * Integer.BYTES);
    }

    /** Makes this a new packet. */
    void reset(int newLength, long now) {
        blank(newLength);
        present = 0;
        timestamp = now;
        uncaptured = 0;
        trace = 0;
        loops = 0;
        parent = NONE;
    }

    /** Sets all of a part that does not depend on its packet. That lasts for as long as it {@link #isAsSplit}. */
    void becomePart(boolean isChunk, int parallelNum, int partsCount) {
        shared = true;
        intact = true;
        shift = 0;
        present = 0;
        loops = 0;
        chunk = isChunk;
        number = parallelNum;
        count = partsCount;
        cutBefore = 0;
        cutAfter = 0;
        ghostsBehind = 0;
        ghost = false;
    }

    /** Makes this part a view of a packet's bytes. */
    void view(Descriptor whole, int correlator) {
        address = whole.address;
        length = whole.length;
        timestamp = whole.timestamp;
        uncaptured = whole.uncaptured;
        trace = whole.trace;
        parent = whole.id;
        task = correlator;
    }

    /** Makes this view a chunk of what it was. */
    void narrow(int offset, int chunkLength) {
        cutBefore = offset;
        cutAfter = length - offset - chunkLength;
        address += offset;
        length = chunkLength;
    }

    /** Whether this is a part, and still as the Splitter gave it. */
    boolean isAsSplit() {
        return intact && present == 0;
    }

    /** Counts a passage of a link that closes a loop, and says how many there have been. */
    int loop() {
        beforeChange();
        return ++loops;
    }

    /** Makes this part mere word that its parent's bytes are no longer read: see {@link Section}. */
    void becomeGhost() {
        beforeChange();
        superseded = false;
        ghost = true;
    }

    /** Makes this a copy that goes on in the place of a packet whose bytes late parts still read. */
    void standIn(Descriptor original) {
        copy(original);
        ghostsBehind++;
    }

    /** Makes this the same as another packet or part, with bytes of its own. */
    void copy(Descriptor original) {
        reset(original.length, original.timestamp);
        Memory.copy(original.address, address, length);
        Memory.copy(original.values, values, MetadataKind.SLOTS * Integer.BYTES);
        present = original.present;
        shift = original.shift;
        uncaptured = original.uncaptured;
        trace = original.trace;
        loops = original.loops;
        parent = original.parent;
        chunk = original.chunk;
        task = original.task;
        number = original.number;
        count = original.count;
        cutBefore = original.cutBefore;
        cutAfter = original.cutAfter;
        ghostsBehind = original.ghostsBehind;
        ghost = false;
    }
}

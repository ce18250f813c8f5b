package org.forces.engine.core;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Metadata;

/**
 * A kind of metadata and its place in every packet. It is a record because the compiler trusts a record's fields to be
 * constant.
 *
 * @param slot a slot holds 4 bytes, and a longer value takes two or four
 */
public record MetadataKind(int id, int bytes, int slot) implements Metadata {
    static final int SLOTS = Long.SIZE;

    private static final byte[] WIDTHS = new byte[SLOTS];
    private static volatile MetadataKind[] defined = {};

    public static synchronized MetadataKind define(int id, int bytes) {
        MetadataKind known = find(id);
        if (known != null && known.bytes == bytes) {
            return known;
        }
        if (bytes < 1 || bytes > 2 * Long.BYTES) {
            throw new IllegalArgumentException("metadata 0x%08X must have 1 to 16 bytes, not %d".formatted(id, bytes));
        }
        if (known != null) {
            throw new IllegalArgumentException(
                    "metadata 0x%08X has had %d bytes since the FE started, not %d: give it another ID, or restart the FE"
                            .formatted(id, known.bytes, bytes));
        }
        MetadataKind[] all = Arrays.copyOf(defined, defined.length + 1);
        MetadataKind added = new MetadataKind(id, bytes, all.length == 1 ? 0 : all[all.length - 2].endSlot());
        if (added.endSlot() > SLOTS) {
            throw new IllegalArgumentException(
                    "too many kinds of metadata: a packet has room for " + SLOTS * Integer.BYTES + " bytes of them");
        }
        all[all.length - 1] = added;
        WIDTHS[added.slot] = (byte) (added.endSlot() - added.slot);
        defined = all;
        return added;
    }

    public static @Nullable MetadataKind find(int id) {
        for (MetadataKind metadata : defined) {
            if (metadata.id == id) {
                return metadata;
            }
        }
        return null;
    }

    public static List<Metadata> all() {
        return List.of(defined);
    }

    static int slotOf(Metadata metadata) {
        return ((MetadataKind) metadata).slot;
    }

    /** How many slots the kind that begins in this one takes. */
    static int width(int slot) {
        return WIDTHS[slot];
    }

    private int endSlot() {
        return slot + (bytes > Long.BYTES ? 4 : bytes > Integer.BYTES ? 2 : 1);
    }
}

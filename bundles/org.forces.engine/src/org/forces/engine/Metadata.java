package org.forces.engine;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A kind of per-packet metadata (RFC 5812, 3.2.4) of up to 128 bits. Get one from {@link #define} and keep it in a
 * static final field: this is a record so that the compiler then folds the slot into the code.
 *
 * @param id the metadata ID of its definition
 * @param bytes the size of its type on the wire
 * @param slot where packets keep it; a slot holds 4 bytes, and a longer value takes two or four
 */
public record Metadata(int id, int bytes, int slot) {
    static final int SLOTS = Long.SIZE;

    private static final Metadata[] BY_SLOT = new Metadata[SLOTS];
    private static volatile Metadata[] defined = {};

    // RFC 6956, 4.4, ordered so that those of an IPv4 router lie side by side.
    public static final Metadata PHY_PORT_ID = define(1, 4);
    public static final Metadata SRC_MAC = define(2, 6);
    public static final Metadata DST_MAC = define(3, 6);
    public static final Metadata LOGICAL_PORT_ID = define(4, 4);
    public static final Metadata ETHER_TYPE = define(5, 2);
    public static final Metadata NEXT_HOP_IPV4_ADDR = define(8, 4);
    public static final Metadata HOP_SELECTOR = define(10, 4);
    public static final Metadata L3_PORT_ID = define(13, 4);
    public static final Metadata MEDIA_ENCAP_INFO_INDEX = define(15, 4);
    public static final Metadata VLAN_ID = define(6, 2);
    public static final Metadata VLAN_PRIORITY = define(7, 1);
    public static final Metadata NEXT_HOP_IPV6_ADDR = define(9, 16);
    public static final Metadata EXCEPTION_ID = define(11, 4);
    public static final Metadata VALIDATE_ERROR_ID = define(12, 4);
    public static final Metadata REDIRECT_INDEX = define(14, 4);

    /** The metadata with this ID, which is given a slot on first use. A process has 64 slots. */
    public static synchronized Metadata define(int id, int bytes) {
        Metadata known = find(id);
        if (known != null && known.bytes == bytes) {
            return known;
        }
        if (known != null || bytes < 1 || bytes > 2 * Long.BYTES) {
            throw new IllegalArgumentException(
                    "metadata " + Integer.toUnsignedString(id) + " cannot have " + bytes + " bytes");
        }
        Metadata[] all = Arrays.copyOf(defined, defined.length + 1);
        Metadata added = new Metadata(id, bytes, all.length == 1 ? 0 : all[all.length - 2].endSlot());
        if (added.endSlot() > SLOTS) {
            throw new IllegalArgumentException("too many kinds of metadata: there are " + SLOTS + " slots");
        }
        all[all.length - 1] = added;
        BY_SLOT[added.slot] = added;
        defined = all;
        return added;
    }

    /** The metadata with this ID, or null if no LFB has defined it. This does not allocate. */
    public static @Nullable Metadata find(int id) {
        for (Metadata metadata : defined) {
            if (metadata.id == id) {
                return metadata;
            }
        }
        return null;
    }

    /** Every kind defined so far. */
    public static List<Metadata> all() {
        return List.of(defined);
    }

    static Metadata inSlot(int slot) {
        return BY_SLOT[slot];
    }

    private int endSlot() {
        return slot + (bytes > Long.BYTES ? 4 : bytes > Integer.BYTES ? 2 : 1);
    }
}

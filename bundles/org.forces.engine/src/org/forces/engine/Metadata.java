package org.forces.engine;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.core.MetadataKind;

/**
 * A kind of per-packet metadata (RFC 5812, 3.2.4) of up to 128 bits. Get one from {@link #define} and keep it in a
 * static final field, so that the compiler can fold its place into the code.
 *
 * @noimplement
 */
public interface Metadata {
    // RFC 6956, 4.4, ordered so that those of an IPv4 router lie side by side.
    Metadata PHY_PORT_ID = define(1, 4);
    Metadata SRC_MAC = define(2, 6);
    Metadata DST_MAC = define(3, 6);
    Metadata LOGICAL_PORT_ID = define(4, 4);
    Metadata ETHER_TYPE = define(5, 2);
    Metadata NEXT_HOP_IPV4_ADDR = define(8, 4);
    Metadata HOP_SELECTOR = define(10, 4);
    Metadata L3_PORT_ID = define(13, 4);
    Metadata MEDIA_ENCAP_INFO_INDEX = define(15, 4);
    Metadata VLAN_ID = define(6, 2);
    Metadata VLAN_PRIORITY = define(7, 1);
    Metadata NEXT_HOP_IPV6_ADDR = define(9, 16);
    Metadata EXCEPTION_ID = define(11, 4);
    Metadata VALIDATE_ERROR_ID = define(12, 4);
    Metadata REDIRECT_INDEX = define(14, 4);

    /** The metadata ID of its definition. */
    int id();

    /** The size of its type on the wire. */
    int bytes();

    /**
     * The metadata with this ID, which packets get room for on first use.
     *
     * @throws IllegalArgumentException if it has another size already, or there is no room
     */
    static Metadata define(int id, int bytes) {
        return MetadataKind.define(id, bytes);
    }

    /** The metadata with this ID, or null if no LFB has defined it. This does not allocate. */
    static @Nullable Metadata find(int id) {
        return MetadataKind.find(id);
    }

    /** Every kind defined so far. */
    static List<Metadata> all() {
        return MetadataKind.all();
    }
}

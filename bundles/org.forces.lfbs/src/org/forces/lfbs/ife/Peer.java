package org.forces.lfbs.ife;

import java.util.Arrays;
import java.util.OptionalInt;
import org.forces.lfbs.ethernet.EthernetHeader;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/**
 * A row of IFETable (RFC 8013, 6.2).
 *
 * @param statId the row of IFEStats that counts for it; without one, that is the row with its own index
 * @param filter the sorted IDs of the metadata that may pass; empty if all may
 */
record Peer(int etherType, OptionalInt statId, long destination, long source, int[] filter) {
    private static final int STANDARD_ETHER_TYPE = 0xED3E;

    /** What ingress assumes of an input that has no row. */
    static final Peer UNLISTED = new Peer(STANDARD_ETHER_TYPE, OptionalInt.empty(), 0, 0, new int[0]);

    static Peer of(StructValue row) {
        return new Peer(
                row.find("IFETYPE").map(Value::asInt).filter(type -> type != 0).orElse(STANDARD_ETHER_TYPE),
                row.find("StatId").stream().mapToInt(Value::asInt).findFirst(),
                EthernetHeader.mac(row.get("DSTFE")),
                EthernetHeader.mac(row.get("SRCFE")),
                row.find("MetaFilterList").stream()
                        .flatMap(ids -> ids.asArray().values().stream())
                        .mapToInt(Value::asInt)
                        .sorted()
                        .toArray());
    }

    boolean allows(int metadataId) {
        return filter.length == 0 || Arrays.binarySearch(filter, metadataId) >= 0;
    }
}

package org.forces.engine.core;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.engine.Metadata;

/** Counts the packets dropped at one port by the value of a metadata. Its node's thread counts, and any may read. */
public final class Reasons {
    public record Count(Metadata metadata, long value, long packets) {}

    /** RFC 6956 defines 16. Packets with further values are still counted as dropped, but with no reason. */
    private static final int MOST_VALUES = 64;

    private final Metadata metadata;
    private final long[] values = new long[MOST_VALUES];
    private final long[] packets = new long[MOST_VALUES];
    private volatile int size;

    Reasons(Metadata metadata) {
        this.metadata = metadata;
    }

    /** Counts each whole packet once, by the first of these metadata that it has. */
    static void count(List<Reasons> kinds, PacketList dropped) {
        if (kinds.isEmpty()) {
            return;
        }
        for (int i = 0; i < dropped.size; i++) {
            Descriptor packet = PacketStore.packet(dropped.ids[i]);
            for (int k = 0; k < kinds.size() && !packet.isPart(); k++) {
                Reasons kind = kinds.get(k);
                if (packet.has(kind.metadata)) {
                    kind.add(packet.get(kind.metadata));
                    break;
                }
            }
        }
    }

    Stream<Count> counts() {
        return IntStream.range(0, size).mapToObj(i -> new Count(metadata, values[i], packets[i]));
    }

    private void add(long value) {
        int known = size;
        for (int i = 0; i < known; i++) {
            if (values[i] == value) {
                packets[i]++;
                return;
            }
        }
        if (known < MOST_VALUES) {
            values[known] = value;
            packets[known] = 1;
            size = known + 1;
        }
    }
}

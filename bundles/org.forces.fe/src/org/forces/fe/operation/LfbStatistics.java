package org.forces.fe.operation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.forces.fe.state.FeState;
import org.forces.fe.store.Store;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.Tlv;

/** The LFB properties of RFC 7408, 2.5: the LFBselects, and their bytes, that each instance has exchanged with CEs. */
public final class LfbStatistics implements Store.Follower {
    private static final int SENT = 0;
    private static final int RECEIVED = 4;

    /** In the order of the properties: packets, failed packets, bytes and failed bytes; first sent, then received. */
    private final Map<LfbId, int[]> counts = new HashMap<>();

    @Override
    public void follow(FeState before, FeState now) {
        counts.keySet().removeIf(lfb -> !now.has(lfb));
    }

    public void sent(FeState state, Message message) {
        count(state, message, SENT, Set.of());
    }

    void received(FeState state, Message message, Set<LfbId> failed) {
        count(state, message, RECEIVED, failed);
    }

    StructValue of(LfbId lfb) {
        return StructValue.of(
                PropertyTypes.LFB,
                Arrays.stream(counts.getOrDefault(lfb, new int[8]))
                        .mapToObj(Value::unsigned)
                        .toArray(Value[]::new));
    }

    private void count(FeState state, Message message, int first, Set<LfbId> failed) {
        for (Tlv.LfbSelect select : message.selects()) {
            LfbId lfb = new LfbId(select.classId(), select.instanceId());
            if (state.has(lfb)) {
                int[] row = counts.computeIfAbsent(lfb, _ -> new int[8]);
                int size = MessageCodec.size(select);
                row[first]++;
                row[first + 2] += size;
                if (failed.contains(lfb)) {
                    row[first + 1]++;
                    row[first + 3] += size;
                }
            }
        }
    }
}

package org.forces.fe.association;

import java.util.List;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.fe.store.Store;
import org.forces.model.value.Value;
import org.forces.protocol.Ids;
import org.forces.protocol.ResultCode;

/** Refuses values of the FEPO that fit their types and still make no sense. */
public final class ProtocolLimits implements Store.Follower {
    @Override
    public void check(FeState before, FeState next) throws Rejection {
        for (Slot interval : List.of(Core.CE_DEAD_INTERVAL, Core.FE_HEARTBEAT_INTERVAL)) {
            if (next.get(interval).asLong() == 0) {
                throw outOfRange("a heartbeat interval is at least 1 ms; the policies turn heartbeats off");
            }
        }
        for (Value id : next.get(Core.MULTICAST_IDS).asArray().values()) {
            if (!Ids.isMulticast(id.asInt())) {
                throw outOfRange(Ids.format(id.asInt()) + " is not a multicast ID");
            }
        }
    }

    private static Rejection outOfRange(String message) {
        return new Rejection(ResultCode.VALUE_OUT_OF_RANGE, message).on(Core.FEPO);
    }
}

package org.forces.fe.association;

import java.util.Optional;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.fe.store.Store;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.protocol.ResultCode;
import org.forces.validation.JavaFe;

/** Refuses values of the FEPO that fit their types and still make no sense. */
public final class ProtocolLimits implements Store.Follower {
    @Override
    public void check(FeState before, FeState next) throws Rejection {
        LfbClass type = next.classOf(Core.FEPO);
        for (Component component : type.components()) {
            Optional<String> why = next.find(Slot.value(Core.FEPO, component.id()))
                    .flatMap(value -> JavaFe.refusal(type.name(), component.name(), value));
            if (why.isPresent()) {
                throw new Rejection(ResultCode.VALUE_OUT_OF_RANGE, why.get()).on(Core.FEPO);
            }
        }
    }
}

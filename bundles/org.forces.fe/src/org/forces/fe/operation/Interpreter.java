package org.forces.fe.operation;

import java.util.Optional;
import org.forces.fe.state.Draft;
import org.forces.fe.state.Rejection;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.value.ValueException;
import org.forces.protocol.MessageType;
import org.forces.protocol.ResultCode;

/** Carries out one step on a draft, and notes on the step how that ended. */
final class Interpreter {
    private final Components components;
    private final LfbStatistics statistics;
    private final Reads reads;
    private final Writes writes;
    private final PropertyAccess properties;

    Interpreter(Components components, LfbStatistics statistics) {
        this.components = components;
        this.statistics = statistics;
        reads = new Reads(components);
        writes = new Writes(components);
        properties = new PropertyAccess(components);
    }

    /** @param room the most bytes in one piece of what is read */
    Optional<Rejection> run(Step step, Draft draft, int room) {
        Rejection failure;
        try {
            perform(step, Address.of(step, draft, components), draft, room);
            step.end(ResultCode.SUCCESS, "");
            return Optional.empty();
        } catch (Rejection rejection) {
            failure = rejection;
        } catch (ValueException fault) {
            failure = Rejection.of(fault);
        }
        step.end(failure.code(), String.valueOf(failure.getMessage()));
        return Optional.of(failure.on(step.lfb));
    }

    private void perform(Step step, Address address, Draft draft, int room) throws Rejection {
        if (!address.path().isEmpty() && address.path().get(0) == PropertyTypes.LFB_PROPERTIES_ID) {
            if (step.type.belongsIn(MessageType.CONFIG)) {
                throw new Rejection(ResultCode.READ_ONLY, "an LFB's properties are read-only");
            }
            step.data =
                    PropertyAccess.part(statistics.of(step.lfb), address.path().skip(1), room);
            return;
        }
        switch (step.type) {
            case GET -> step.data = reads.get(draft, address, room);
            case GET_PROP -> step.data = properties.get(draft, address, room);
            case SET ->
                writes.set(
                        draft,
                        NewRow.startedBy(step, address, draft, components).orElse(address));
            case SET_PROP -> properties.set(draft, address);
            case DEL -> writes.delete(draft, address);
            default -> throw new Rejection(ResultCode.INVALID_OP, step.type + " is not a request");
        }
    }
}

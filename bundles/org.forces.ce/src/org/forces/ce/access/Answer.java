package org.forces.ce.access;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;

/** What an FE said to one GET: a value, or the result that says why there is none. */
public record Answer(Optional<Value> value, Tlv.Outcome result) {
    private static final Set<ResultCode> ABSENT = EnumSet.of(
            ResultCode.LFB_UNKNOWN,
            ResultCode.LFB_NOT_FOUND,
            ResultCode.LFB_INSTANCE_ID_NOT_FOUND,
            ResultCode.INVALID_PATH,
            ResultCode.COMPONENT_DOES_NOT_EXIST,
            ResultCode.NOT_FOUND,
            ResultCode.NOT_SUPPORTED,
            ResultCode.EMPTY);

    /** Whether the FE has no such thing, as against failing to read it. */
    public boolean isAbsent() {
        return value.isEmpty() && ABSENT.contains(result.code());
    }
}

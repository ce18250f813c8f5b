package org.forces.fe.state;

import java.util.List;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.value.ValueException;
import org.forces.protocol.MalformedException;
import org.forces.protocol.ResultCode;

/** Why an operation or a commit fails: a result code for the CE, and reasons for a person. */
public final class Rejection extends Exception {
    private static final long serialVersionUID = 1;

    /** @param code a problem code of the validator, or the name of a result */
    public record Reason(LfbId lfb, String code, String message) {}

    private final ResultCode code;
    private final transient List<Reason> reasons;

    public Rejection(ResultCode code, String message) {
        this(code, List.of(new Reason(Core.NONE, code.toString(), message)));
    }

    public Rejection(ResultCode code, List<Reason> reasons) {
        super(reasons.getFirst().message(), null, false, false);
        this.code = code;
        this.reasons = List.copyOf(reasons);
    }

    public static Rejection of(ValueException fault) {
        ResultCode code = switch (fault.reason()) {
            case PATH -> ResultCode.INVALID_PATH;
            case NOT_FOUND -> ResultCode.NOT_FOUND;
            case RANGE -> ResultCode.VALUE_OUT_OF_RANGE;
            case TOO_LONG -> ResultCode.CONTENTS_TOO_LONG;
            case DUPLICATE_KEY -> ResultCode.EXISTS;
            case TYPE, REQUIRED -> ResultCode.INVALID_PARAMETERS;
        };
        return new Rejection(code, String.valueOf(fault.getMessage()));
    }

    public static Rejection of(MalformedException fault) {
        return new Rejection(fault.code(), String.valueOf(fault.getMessage()));
    }

    public ResultCode code() {
        return code;
    }

    public List<Reason> reasons() {
        return reasons;
    }

    /** The same, with an LFB for the reasons that name none. */
    public Rejection on(LfbId lfb) {
        return new Rejection(
                code,
                reasons.stream()
                        .map(reason ->
                                reason.lfb.equals(Core.NONE) ? new Reason(lfb, reason.code, reason.message) : reason)
                        .toList());
    }
}

package org.forces.protocol;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Bytes that are not a ForCES message, or not a value of the expected type. */
public final class MalformedException extends Exception {
    private static final long serialVersionUID = 1;

    private final ResultCode code;
    private final transient @Nullable Header header;

    public MalformedException(ResultCode code, String message) {
        this(code, message, null);
    }

    MalformedException(ResultCode code, String message, @Nullable Header header) {
        super(message, null, false, false);
        this.code = code;
        this.header = header;
    }

    /** The result with which to answer. */
    public ResultCode code() {
        return code;
    }

    /** The message's header, where enough of it was readable to address an answer. */
    public Optional<Header> header() {
        return Optional.ofNullable(header);
    }
}

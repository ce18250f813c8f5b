package org.forces.model.source;

import java.io.IOException;

/** A file that cannot be read at all. The message is one line: the file, the line and the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient Fault fault;

    public FormatException(String message, Origin origin) {
        this(Fault.error(Fault.SYNTAX, message, origin));
    }

    public FormatException(Fault fault) {
        super(fault.toString());
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}

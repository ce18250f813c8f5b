package org.forces.protocol;

import java.util.List;

/** An OPER-TLV. It holds paths, but for COMMIT and TRCOMP (nothing) and COMMIT-RESPONSE (results). */
public record Operation(OperationType type, List<Tlv> children) {
    public Operation {
        children = List.copyOf(children);
    }

    public static Operation of(OperationType type, Tlv... children) {
        return new Operation(type, List.of(children));
    }
}

package org.forces.cli.transport;

import org.forces.tml.ForcesIds;

/** Reads a ForCES ID, decimal or {@code 0x}. */
public final class IdConverter extends ParsingConverter<Integer> {
    public IdConverter() {
        super(ForcesIds::parse);
    }
}

package org.forces.fe.association;

import org.forces.protocol.Ids;
import org.forces.tml.Endpoint;
import org.forces.tml.ForcesIds;

/** @param id the CE's ID, or 0 to take whichever answers */
public record CeAddress(Endpoint endpoint, int id) {
    /** Reads {@code [ID@]HOST[:UDPPORT]}. */
    public static CeAddress parse(String text) {
        int at = text.indexOf('@');
        int id = at < 0 ? 0 : ForcesIds.parse(text.substring(0, at));
        if (at >= 0 && !Ids.isCe(id)) {
            throw new IllegalArgumentException("the ID of a CE is from 0x40000000 to 0x7fffffff");
        }
        return new CeAddress(Endpoint.parse(text.substring(at + 1)), id);
    }
}

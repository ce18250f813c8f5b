package org.forces.ce.runtime;

import java.util.List;
import java.util.stream.Collectors;
import org.forces.model.graph.Endpoint;
import org.forces.protocol.Bytes;

/**
 * A traced packet, or a part of one, as it leaves an LFB or ends in it.
 *
 * @param packet which of the traced packets
 * @param output the LFB, and the port by which it left; the port is empty if it went no further
 * @param next the LFB to which that port is linked; empty if there is none
 * @param parts empty for a whole packet; else its number in each section that it is in, the outermost first
 * @param outcome in the FE's words, such as the cause of a drop
 * @param length of the packet or part, of which {@code bytes} has at most the first 2048
 */
public record TraceStep(
        int packet,
        Endpoint output,
        String next,
        List<Integer> parts,
        String outcome,
        String metadata,
        int length,
        Bytes bytes) {
    public String lfb() {
        return output.lfb();
    }

    /** Its number in the innermost section, or -1. */
    public int part() {
        return parts.isEmpty() ? -1 : parts.getLast();
    }

    /** {@code 1.0} for part 0 of part 1; empty for a whole packet. */
    public String partName() {
        return parts.stream().map(String::valueOf).collect(Collectors.joining("."));
    }

    /** Whether it is one level below the other step's packet or part. */
    public boolean isPartOf(TraceStep whole) {
        return !parts.isEmpty() && parts.subList(0, parts.size() - 1).equals(whole.parts);
    }
}

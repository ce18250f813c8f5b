package org.forces.ce.runtime;

import org.forces.model.graph.Endpoint;
import org.forces.protocol.Bytes;

/**
 * A traced packet, or a part of one, as it leaves an LFB or ends in it.
 *
 * @param packet which of the traced packets
 * @param output the LFB, and the port by which it left; the port is empty if it went no further
 * @param part its number in a parallel task, or -1
 * @param outcome in the FE's words, such as the cause of a drop
 * @param length of the packet or part, of which {@code bytes} has at most the first 2048
 */
public record TraceStep(
        int packet, Endpoint output, int part, String outcome, String metadata, int length, Bytes bytes) {
    public String lfb() {
        return output.lfb();
    }
}

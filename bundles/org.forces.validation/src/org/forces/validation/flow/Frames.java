package org.forces.validation.flow;

import java.util.List;
import java.util.Map;

/** How the frame types of the RFCs relate. A library cannot state this, so other frames fit only by name. */
public final class Frames {
    public static final String CHUNK = "Chunk";

    /** Whether what an output produces is what an input expects. */
    public enum Fit {
        YES,
        /** The output's frame is wider than the input's. */
        MAYBE,
        NO
    }

    private static final Map<String, String> WIDER = Map.of(
            "EthernetII",
            "EthernetAll",
            "IPv4Unicast",
            "IPv4",
            "IPv4Multicast",
            "IPv4",
            "IPv6Unicast",
            "IPv6",
            "IPv6Multicast",
            "IPv6");

    /** RFC 8013's frame is Ethernet, and its LFB picks its own frames out of any. */
    private static final String INTER_FE = "InterFEFrame";

    private Frames() {}

    public static boolean isAny(List<String> frames) {
        return frames.isEmpty() || frames.contains("Arbitrary") || frames.contains("PacketAny");
    }

    /** The best fit of any produced frame to any expected one. */
    public static Fit fit(List<String> produced, List<String> expected) {
        if (isAny(produced) || isAny(expected)) {
            return Fit.YES;
        }
        Fit best = Fit.NO;
        for (String given : produced) {
            for (String wanted : expected) {
                String frame = given.equals(INTER_FE) ? "EthernetII" : given;
                String slot = wanted.equals(INTER_FE) ? "EthernetAll" : wanted;
                if (frame.equals(slot) || slot.equals(WIDER.get(frame))) {
                    return Fit.YES;
                }
                best = frame.equals(WIDER.get(slot)) ? Fit.MAYBE : best;
            }
        }
        return best;
    }
}

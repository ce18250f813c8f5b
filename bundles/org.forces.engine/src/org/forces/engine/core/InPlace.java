package org.forces.engine.core;

import org.forces.engine.Packet;

/** Lets a built-in LFB read a packet where it lies, as native code must. The answers hold while the LFB has it. */
public final class InPlace {
    /** The address of a chunk that has been moved out of its packet. */
    public static final long APART = 0;

    private InPlace() {}

    /** The packet from which a chunk was cut, or else the packet itself. It must only be read. */
    public static Packet whole(Packet packet) {
        Descriptor whole = (Descriptor) packet;
        for (Descriptor part = whole; part.isPart(); part = part.parent()) {
            whole = part.isCut() ? part.parent() : whole;
        }
        return whole;
    }

    /** The address of the first byte, around which lie the bytes before and after a chunk; or {@link #APART}. */
    public static long address(Packet packet) {
        Packet whole = whole(packet);
        for (Descriptor part = (Descriptor) packet; part != whole; part = part.parent()) {
            if (!part.liesInParent()) {
                return APART;
            }
        }
        return ((Descriptor) packet).address;
    }
}

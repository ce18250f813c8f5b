package org.forces.engine;

/** A packet in a parallel section, and what has come back of its parts. Tasks are recycled. */
final class Task {
    int original;
    int count;
    boolean split;
    int arrived;
    int invalid;
    boolean decided;
    long deadline;
    long exceptions;
    long validateErrors;

    /** The valid parts that the join needs, in their order of arrival: every chunk, but only copies that changed. */
    final IdList kept = new IdList();

    void start(Packet packet, int parts, boolean chunks, long until) {
        original = packet.id;
        count = parts;
        split = chunks;
        arrived = 0;
        invalid = 0;
        decided = false;
        deadline = until;
        exceptions = 0;
        validateErrors = 0;
    }

    Packet keptPart(int position) {
        return PacketStore.packet(kept.ids[position]);
    }
}

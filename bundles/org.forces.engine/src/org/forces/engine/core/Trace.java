package org.forces.engine.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;

/** The paths of chosen packets. Workers add steps; any thread reads them. */
public final class Trace {
    public static final int MAX_STEPS = 4096;
    public static final int MAX_BYTES = 9216;

    /** One level of a part's place in a task: RFC 7409's ParallelMetadataSet. */
    public record Part(boolean chunk, int task, int number, int count) {}

    /**
     * A packet as it left an LFB.
     *
     * @param packet which of the chosen packets, from 1
     * @param parts empty for a whole packet; else its place in each section, the outermost first
     * @param output the port, or empty if the LFB itself ended the path
     * @param next the LFB to which it went, or null if its path ended
     * @param dropped why it was dropped, or null if it was not
     */
    public record Step(
            int packet,
            List<Part> parts,
            Node node,
            String output,
            int outputIndex,
            @Nullable Node next,
            String input,
            int inputIndex,
            @Nullable DropCause dropped,
            Map<Integer, byte[]> metadata,
            byte[] bytes) {}

    private final int portId;
    private final List<Step> steps = new ArrayList<>();
    private final Set<Integer> underWay = new HashSet<>();
    private long toSkip;
    private int toChoose;
    private int chosen;

    /** Chooses {@code count} packets after the next {@code skip} that a port receives; port 0 stands for any. */
    public Trace(int portId, long skip, int count) {
        this.portId = portId;
        toSkip = skip;
        toChoose = count;
    }

    public synchronized List<Step> steps() {
        return List.copyOf(steps);
    }

    /** How many chosen packets have reached the end of their path. */
    public synchronized int finished() {
        return chosen - underWay.size();
    }

    synchronized void choose(int port, IdList received) {
        for (int i = 0; i < received.size && toChoose > 0 && (portId == 0 || portId == port); i++) {
            if (toSkip-- <= 0) {
                toChoose--;
                follow(received.get(i));
            }
        }
    }

    synchronized void follow(Descriptor packet) {
        packet.trace = ++chosen;
        underWay.add(chosen);
    }

    /** Whether any of the packets is traced. */
    static boolean follows(IdList packets) {
        for (int i = 0; i < packets.size; i++) {
            if (packets.get(i).trace != 0) {
                return true;
            }
        }
        return false;
    }

    void record(Node node, Outlet output) {
        for (int i = output.settled; i < output.size; i++) {
            Descriptor packet = output.get(i);
            if (packet.trace != 0) {
                add(node, output, output.target, output.cause, packet);
            }
        }
    }

    synchronized void add(Node node, Outlet output, @Nullable Node next, @Nullable DropCause cause, Descriptor packet) {
        if (next == null && !packet.isPart()) {
            underWay.remove(packet.trace);
        }
        if (steps.size() == MAX_STEPS || packet.trace > chosen) {
            return;
        }
        List<Part> parts = new ArrayList<>();
        for (Descriptor part = packet; part.isPart(); part = part.parent()) {
            parts.addFirst(new Part(part.chunk, part.task, part.number, part.count));
        }
        byte[] bytes = new byte[Math.min(packet.length, MAX_BYTES)];
        packet.read(0, bytes, 0, bytes.length);
        steps.add(new Step(
                packet.trace,
                parts,
                node,
                output.name,
                Math.max(0, output.index),
                next,
                next == null ? "" : output.input,
                output.inputIndex,
                next == null ? cause : null,
                packet.metadata(),
                bytes));
    }
}

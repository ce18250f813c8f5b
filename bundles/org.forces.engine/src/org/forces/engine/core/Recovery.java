package org.forces.engine.core;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.forces.engine.DropCause;

/** The slow path after an LFB has thrown, lost a packet or sent one twice: it leaves each packet in just one place. */
final class Recovery {
    private static final Logger LOG = System.getLogger(Recovery.class.getName());

    private final Node node;
    private long failures;
    private long doublings;

    Recovery(Node node) {
        this.node = node;
    }

    /** Logs the first failure, then ever fewer. */
    void report(Throwable failure) {
        if (Long.bitCount(++failures) == 1) {
            LOG.log(Level.WARNING, node + " failed (" + failures + " times so far): " + failure);
            LOG.log(Level.DEBUG, "where it failed", failure);
        }
    }

    /** How far into the batch the LFB got before it threw. What lies beyond can be offered again. */
    int reach(Delivery batch) {
        Set<Integer> placed = queuedPackets();
        for (Outlet output : node.outputs) {
            Arrays.stream(output.ids, output.settled, output.size).forEach(placed::add);
        }
        int reach = Math.clamp(batch.lastFetched, 0, batch.size - 1) + 1;
        for (int i = reach; i < batch.size; i++) {
            if (placed.contains(batch.ids[batch.from + i])) {
                reach = i + 1;
            }
        }
        return reach;
    }

    void rebalance(int[] given, int from, int count) {
        Set<Integer> owed = new LinkedHashSet<>();
        Arrays.stream(given, from, from + count).forEach(owed::add);
        Arrays.stream(node.taken.ids, 0, node.taken.size).forEach(owed::add);
        owed.removeAll(queuedPackets());
        // Drops come first, so that a filter's mistake lets nothing through.
        List<Outlet> outputs = new ArrayList<>(List.of(node.outputs));
        outputs.sort(Comparator.comparing(output -> !output.isDrain()));
        int surplus = 0;
        for (Outlet output : outputs) {
            int kept = output.settled;
            for (int i = kept; i < output.size; i++) {
                if (owed.remove(output.ids[i])) {
                    output.ids[kept++] = output.ids[i];
                }
            }
            surplus += output.size - kept;
            output.size = kept;
            output.measure();
        }
        if (surplus > 0 && Long.bitCount(++doublings) == 1) {
            LOG.log(
                    Level.WARNING,
                    node + " sent, dropped or queued a packet more than once (in " + doublings
                            + " batches so far); before sendAll, take the others out of the batch");
        }
        owed.forEach(id -> node.drop(PacketStore.packet(id), DropCause.LFB_FAILED));
    }

    private Set<Integer> queuedPackets() {
        Set<Integer> ids = new HashSet<>();
        for (HeldPackets queue : node.queues) {
            IntStream.range(0, queue.size()).map(queue::idAt).forEach(ids::add);
        }
        return ids;
    }
}

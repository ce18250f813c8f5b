package org.forces.protocol.capture;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.forces.protocol.Bytes;

/** Joins one direction's DATA chunks into messages: the fragments of a message have consecutive TSNs. */
final class Reassembly {
    /** A retransmission is known as such if its TSN is within this distance of the newest. */
    private static final int WINDOW = 1 << 16;

    /** What a waiting chunk costs beyond its bytes, so that tiny chunks cannot pile up uncounted. */
    private static final int OVERHEAD = 128;

    /** Chunks with consecutive TSNs that belong to one message. */
    private record Run(int first, int last, boolean begins, boolean ends) {}

    private final BitSet seen = new BitSet();
    private final Map<Integer, byte[]> waiting = new HashMap<>();
    private final Map<Integer, Run> runsByEnd = new HashMap<>();
    private boolean started;
    private int newest;
    private long waitingBytes;

    /** The message that this chunk completes, if any. */
    Optional<Bytes> add(int tsn, boolean begins, boolean ends, byte[] data) {
        if (!isNew(tsn) || waiting.putIfAbsent(tsn, data) != null) {
            return Optional.empty();
        }
        waitingBytes += data.length + OVERHEAD;
        Run run = new Run(tsn, tsn, begins, ends);
        Run before = runsByEnd.get(tsn - 1);
        if (before != null && !before.ends() && !begins) {
            run = join(before, run);
        }
        Run after = runsByEnd.get(tsn + 1);
        if (after != null && !after.begins() && !ends) {
            run = join(run, after);
        }
        if (run.begins() && run.ends()) {
            return Optional.of(take(run));
        }
        runsByEnd.put(run.first(), run);
        runsByEnd.put(run.last(), run);
        return Optional.empty();
    }

    long waitingBytes() {
        return waitingBytes;
    }

    long waitingChunks() {
        return waiting.size();
    }

    private Run join(Run left, Run right) {
        List.of(left.first(), left.last(), right.first(), right.last()).forEach(runsByEnd::remove);
        return new Run(left.first(), right.last(), left.begins(), right.ends());
    }

    private Bytes take(Run run) {
        var message = new ByteArrayOutputStream();
        for (int tsn = run.first(); tsn != run.last() + 1; tsn++) {
            byte[] part = Objects.requireNonNull(waiting.remove(tsn));
            waitingBytes -= part.length + OVERHEAD;
            message.writeBytes(part);
        }
        return Bytes.wrap(message.toByteArray());
    }

    private boolean isNew(int tsn) {
        long ahead = started ? tsn - newest : WINDOW;
        started = true;
        if (Math.abs(ahead) >= WINDOW) {
            seen.clear();
            newest = tsn;
        } else if (ahead > 0) {
            int from = Math.floorMod(newest + 1, WINDOW);
            seen.clear(from, from + (int) ahead);
            seen.clear(0, Math.max(0, from + (int) ahead - WINDOW));
            newest = tsn;
        }
        int slot = Math.floorMod(tsn, WINDOW);
        boolean fresh = !seen.get(slot);
        seen.set(slot);
        return fresh;
    }
}

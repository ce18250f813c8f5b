package org.forces.ce;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.forces.protocol.Header;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.Operation;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;

/** When to send heartbeats and when to expect them, by the policies in the FE's FEPO (RFC 5810, 4.3.3 and 7.3.1). */
final class Heartbeats {
    private static final int CE_POLICY = 4;
    private static final int CE_DEAD_INTERVAL = 5;
    private static final int FE_POLICY = 6;
    private static final int FE_INTERVAL = 7;
    private static final long LONGEST_MILLIS = 1000;

    private final Map<Integer, Long> policies =
            new HashMap<>(Map.of(CE_POLICY, 0L, CE_DEAD_INTERVAL, 30_000L, FE_POLICY, 0L, FE_INTERVAL, 500L));
    private boolean stale = true;
    private boolean changing;
    private long query;
    private long lastSent = System.nanoTime();
    private long lastHeartbeat = lastSent;

    synchronized void sent(Message message) {
        lastSent = System.nanoTime();
        if (message.type() == MessageType.HEARTBEAT) {
            lastHeartbeat = lastSent;
        } else if (message.type() == MessageType.CONFIG) {
            changing |= message.selects().stream().anyMatch(select -> select.classId() == LfbId.FEPO.classId());
            // What a transaction sets takes effect only at its end.
            if (changing && !message.header().flags().atomic()) {
                stale = true;
                changing = false;
            }
        }
    }

    /** A query for the policies, if they may have changed since the last. */
    synchronized Optional<Message> policyQuery(Supplier<Header> headers) {
        if (!stale) {
            return Optional.empty();
        }
        stale = false;
        Header header = headers.get();
        query = header.correlator();
        List<Tlv> paths = new ArrayList<>();
        IntStream.rangeClosed(CE_POLICY, FE_INTERVAL).forEach(id -> paths.add(Tlv.PathData.of(List.of(id))));
        return Optional.of(
                Message.of(header, Tlv.LfbSelect.of(LfbId.FEPO.classId(), 1, new Operation(OperationType.GET, paths))));
    }

    /** Takes the answer to {@link #policyQuery}; false for any other message. */
    synchronized boolean take(Message response) {
        if (response.header().correlator() != query) {
            return false;
        }
        for (Leaf leaf : Leaf.of(response)) {
            leaf.data()
                    .filter(data -> leaf.path().size() == 1 && data.bytes().size() <= Integer.BYTES)
                    .ifPresent(data -> policies.replace(
                            leaf.path().get(0), new BigInteger(1, data.bytes().toArray()).longValue()));
        }
        return true;
    }

    /** Whether either side needs a sign of life: the FE since we have been quiet, or we since it has. */
    synchronized boolean isDue(Duration sinceReceived, Duration patience) {
        long interval = Math.min(LONGEST_MILLIS, Math.min(policy(CE_DEAD_INTERVAL), patience.toMillis()) / 3);
        boolean unheard = sinceReceived.toMillis() >= interval && millisSince(lastHeartbeat) >= interval;
        return policy(CE_POLICY) == 0 && (unheard || millisSince(lastSent) >= interval);
    }

    /** Whether silence for that long means death: so it does if we ask for heartbeats, or the FE sends them unasked. */
    synchronized boolean expectsLife(Duration patience) {
        return policy(CE_POLICY) == 0 || policy(FE_POLICY) == 1 && policy(FE_INTERVAL) * 2 < patience.toMillis();
    }

    private long policy(int component) {
        return policies.getOrDefault(component, 0L);
    }

    private static long millisSince(long nanos) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
    }
}

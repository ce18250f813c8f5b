package org.forces.fe.association;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.StructType;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Ids;

/** A CE that the FE knows: a row of FEPO.AllCEs. Any thread may count. */
public final class Peer {
    /** RFC 7121's CEStatusType, in wire order. */
    enum Status {
        DISCONNECTED,
        CONNECTED,
        ASSOCIATED,
        IS_MASTER,
        LOST_CONNECTION,
        UNREACHABLE
    }

    private static final int RECEIVED = 0;
    private static final int SENT = 4;

    final CeAddress address;
    volatile int id;
    volatile Status status = Status.DISCONNECTED;
    volatile @Nullable Session session;

    /** In the order of StatisticsType: packets, failed packets, bytes and failed bytes; first received, then sent. */
    private final AtomicLongArray counts = new AtomicLongArray(8);

    Peer(CeAddress address) {
        this.address = address;
        id = address.id();
    }

    public void countReceived(int bytes, boolean good) {
        count(RECEIVED, bytes, good);
    }

    void countSent(int bytes, boolean good) {
        count(SENT, bytes, good);
    }

    Optional<Session> association() {
        Session now = session;
        return now != null && now.isAssociated() ? Optional.of(now) : Optional.empty();
    }

    Value toRow(StructType type, boolean master) {
        Value[] statistics = IntStream.range(0, counts.length())
                .mapToObj(i -> Value.of(counts.get(i)))
                .toArray(Value[]::new);
        StructType statisticsType =
                (StructType) type.field("Statistics").orElseThrow().type().actual();
        return StructValue.of(
                type,
                Value.unsigned(id),
                StructValue.of(statisticsType, statistics),
                Value.of((master ? Status.IS_MASTER : status).ordinal()));
    }

    @Override
    public String toString() {
        return (id == 0 ? "the CE" : "CE " + Ids.format(id)) + " at " + address.endpoint();
    }

    private void count(int first, int bytes, boolean good) {
        counts.incrementAndGet(first);
        counts.addAndGet(first + 2, bytes);
        if (!good) {
            counts.incrementAndGet(first + 1);
            counts.addAndGet(first + 3, bytes);
        }
    }
}

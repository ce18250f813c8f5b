package org.forces.fe.association;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.model.schema.StructType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.Ids;
import org.forces.protocol.ResultCode;
import org.forces.tml.TmlException;

/**
 * Which CEs the FE talks to, and which is the master (RFC 7121). Changes are only noted; {@link #settle} acts on them.
 * It is called under the FE's lock, unless a method says otherwise.
 */
public final class Associations {
    /** Is told when the master comes and goes. */
    public interface Listener {
        void masterFound();

        void masterLost();
    }

    /** How long an FE with no master tries one CE before the next. */
    private static final long TURN_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final int COLD_STANDBY = 1;

    private final AtomicInteger feId;
    private final Function<Peer, Session> sessions;
    private final Dialer dialer;
    private final Listener listener;
    private final Map<Integer, Peer> rows = new TreeMap<>(Integer::compareUnsigned);

    /** The master or the CE whose turn it is, then the backups. */
    private final List<Peer> order = new CopyOnWriteArrayList<>();

    private final List<Thread> closing = new ArrayList<>();
    private volatile @Nullable Session master;
    private @Nullable Peer chosen;
    private long turnStart = System.nanoTime();
    private int masterId;
    private int lastMasterId;

    public Associations(int feId, Dialer dialer, Session.Inbox inbox, Listener listener, FeLog log) {
        AtomicInteger id = new AtomicInteger(feId);
        this.feId = id;
        this.dialer = dialer;
        this.listener = listener;
        sessions = peer -> new Session(peer, id, inbox, log);
    }

    /** Any thread may ask. */
    public int feId() {
        return feId.get();
    }

    /** Any thread may ask. */
    public Optional<Session> master() {
        Session now = master;
        return now != null && now.isAssociated() ? Optional.of(now) : Optional.empty();
    }

    /** The master and the backups that are associated. Any thread may ask. */
    public List<Session> associated() {
        return order.stream().flatMap(peer -> peer.association().stream()).toList();
    }

    public void add(int row, CeAddress address) {
        Peer peer = new Peer(address);
        rows.put(row, peer);
        order.add(peer);
    }

    public void remove(int row) {
        rows.remove(row);
    }

    /** Starts on the CE of the lowest row (RFC 7121, 3.2), and throws if no retry could reach that. */
    public void start(Map<Integer, CeAddress> ces) throws TmlException {
        rows.clear();
        ces.forEach((row, address) -> rows.put(row, new Peer(address)));
        order.clear();
        order.addAll(rows.values());
        Session first = sessions.apply(order.getFirst());
        first.peer().session = first;
        first.dial(dialer);
    }

    /** The timer calls this without the lock, so heartbeats go on during a long commit. */
    public void checkLiveness(FeState state) {
        for (Peer peer : order) {
            Session session = peer.session;
            if (session != null) {
                session.checkLiveness(state);
            }
        }
    }

    /** Finds a master if there is none, and opens and closes sessions. */
    public void settle(FeState state) {
        for (Peer peer : order) {
            if (!rows.containsValue(peer)) {
                hangUp(peer);
                order.remove(peer);
            }
        }
        Session old = master;
        if (old != null && (!old.isAssociated() || chosen != null)) {
            master = null;
            lastMasterId = masterId;
            passTurn(old.peer());
            listener.masterLost();
        }
        if (master == null) {
            elect();
        }
        boolean cold = state.get(Core.HA_MODE).asInt() == COLD_STANDBY;
        for (Peer peer : order) {
            if (peer == order.getFirst()
                    || !cold && (master != null || peer.association().isPresent())) {
                dial(peer);
            } else {
                hangUp(peer);
            }
        }
    }

    /** Tears every association down, and gives the threads to wait for. */
    public List<Thread> close() {
        order.forEach(this::hangUp);
        return List.copyOf(closing);
    }

    /** Adds the components of the FEPO that tell of CEs. */
    public void addTo(Controls controls) {
        controls.add(Core.FEPO, "CEID", () -> Value.unsigned(masterId), this::known, id -> choose(id.asInt()));
        controls.add(
                Core.FEPO, "LastCEID", () -> Value.unsigned(lastMasterId), _ -> {}, id -> lastMasterId = id.asInt());
        controls.add(Core.FEPO, "BackupCEs", this::backups, this::allKnown, this::prefer);
        StructType type = Core.rowType(Core.slot(Core.FEPO, "AllCEs"));
        controls.add(Core.FEPO, "AllCEs", () -> {
            ArrayValue.Builder all = ArrayValue.builder();
            rows.forEach((row, peer) -> all.put(row, peer.toRow(type, master != null && peer.session == master)));
            return all.build();
        });
    }

    /** The first associated CE becomes the master; but one that the last master chose first has its turn. */
    private void elect() {
        Peer wanted = chosen;
        if (wanted != null && order.remove(wanted)) {
            order.addFirst(wanted);
        }
        for (Peer peer : order) {
            Optional<Session> association = peer.association();
            if (association.isPresent() && (wanted == null || peer == wanted)) {
                order.remove(peer);
                order.addFirst(peer);
                master = association.get();
                masterId = peer.id;
                chosen = null;
                listener.masterFound();
                return;
            }
        }
        Peer first = order.getFirst();
        Session trying = first.session;
        if (System.nanoTime() - turnStart > TURN_NANOS && (trying == null || !trying.isConnected())) {
            first.status = Peer.Status.UNREACHABLE;
            chosen = null;
            passTurn(first);
        }
    }

    private void passTurn(Peer from) {
        if (order.size() > 1 && order.remove(from)) {
            order.add(from);
        }
        turnStart = System.nanoTime();
    }

    private void dial(Peer peer) {
        if (peer.session == null) {
            Session session = sessions.apply(peer);
            peer.session = session;
            try {
                session.dial(dialer);
            } catch (TmlException hopeless) {
                peer.status = Peer.Status.UNREACHABLE;
                session.warnOnce("cannot reach " + peer + ": " + hopeless.getMessage());
            }
        }
    }

    private void hangUp(Peer peer) {
        Session session = peer.session;
        if (session != null) {
            peer.session = null;
            closing.removeIf(thread -> !thread.isAlive());
            closing.add(session.end());
        }
    }

    private Optional<Peer> withId(int id) {
        return order.stream().filter(peer -> id != 0 && peer.id == id).findFirst();
    }

    private void known(Value id) throws Rejection {
        if (withId(id.asInt()).isEmpty()) {
            throw new Rejection(
                    ResultCode.INVALID_PARAMETERS,
                    "the FE has no address for CE " + Ids.format(id.asInt()) + ": add it to SM.CEs first");
        }
    }

    private void allKnown(Value ids) throws Rejection {
        for (Value id : ids.asArray().values()) {
            known(id);
        }
    }

    private void choose(int id) {
        chosen = id == masterId ? null : withId(id).orElse(null);
    }

    private Value backups() {
        return ArrayValue.of(order.stream()
                .skip(1)
                .filter(peer -> peer.id != 0)
                .map(peer -> Value.unsigned(peer.id))
                .toList());
    }

    /** The listed CEs come first among the backups. The others stay, since only SM.CEs removes a CE. */
    private void prefer(Value ids) {
        for (Value id : ids.asArray().values().reversed()) {
            withId(id.asInt()).filter(peer -> peer != order.getFirst()).ifPresent(peer -> {
                order.remove(peer);
                order.add(1, peer);
            });
        }
    }
}

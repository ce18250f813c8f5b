package org.forces.fe.association;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.tml.Connection;
import org.forces.tml.ConnectionHandler;
import org.forces.tml.Connector;
import org.forces.tml.TmlException;

/** The connections to one CE, one after another, for as long as the FE wants it. Any thread may send. */
public final class Session implements ConnectionHandler {
    /** Takes what happens on a session, on the thread of its connection. */
    public interface Inbox {
        void received(Session from, byte[] message);

        /** An association has begun or ended. */
        void changed();
    }

    private static final long SETUP_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Peer peer;
    private final AtomicInteger feId;
    private final Inbox inbox;
    private final FeLog log;
    private final AtomicBoolean associated = new AtomicBoolean();
    private volatile @Nullable Connection connection;
    private volatile @Nullable Connector connector;
    private volatile boolean awaitingSetup;
    private volatile boolean ended;
    private volatile long lastSent;
    private volatile String lastWarning = "";

    Session(Peer peer, AtomicInteger feId, Inbox inbox, FeLog log) {
        this.peer = peer;
        this.feId = feId;
        this.inbox = inbox;
        this.log = log;
    }

    public Peer peer() {
        return peer;
    }

    public int ceId() {
        return peer.id;
    }

    public boolean isAssociated() {
        return associated.get() && !ended;
    }

    public int maxMessageSize() {
        Connection now = connection;
        return now == null ? Message.MAX_SIZE : now.maxMessageSize();
    }

    /** The header of a message that the FE sends of its own accord. */
    public Header header(MessageType type) {
        return Header.of(type, feId.get(), peer.id, 0);
    }

    /** Sends, waiting for room. Never call this under the FE's lock. */
    public void send(Message message) {
        Connection now = connection;
        byte[] bytes = MessageCodec.encode(message);
        try {
            if (now != null) {
                now.send(bytes);
                sent(bytes, true);
            }
        } catch (TmlException closed) {
            sent(bytes, false);
        }
    }

    /** Sends if there is room, without waiting. */
    public boolean offer(Message message) {
        Connection now = connection;
        byte[] bytes = MessageCodec.encode(message);
        return sent(bytes, now != null && bytes.length <= now.maxMessageSize() && now.offer(bytes));
    }

    @Override
    public void opened(Connection opened) {
        connection = opened;
        peer.status = Peer.Status.CONNECTED;
        int ce = peer.address.id() != 0
                ? peer.address.id()
                : opened.authenticatedPeer().orElse(Ids.FIRST_CE);
        Header header = Header.of(MessageType.ASSOCIATION_SETUP, feId.get(), ce, 1);
        send(Message.of(header.withFlags(header.flags().withAck(Flags.Ack.ALWAYS))));
        awaitingSetup = true;
    }

    @Override
    public void received(Connection from, byte[] message) {
        if (!ended) {
            inbox.received(this, message);
        }
    }

    @Override
    public void closed(Connection closed, String reason) {
        connection = null;
        awaitingSetup = false;
        lose(reason);
        peer.status = peer.status == Peer.Status.CONNECTED ? Peer.Status.DISCONNECTED : peer.status;
        inbox.changed();
    }

    /** Takes an AssociationSetupResponse, and says whether one was due. */
    public boolean setUp(Message response) {
        Header header = response.header();
        List<Tlv.SetupResult> results = response.all(Tlv.SetupResult.class);
        if (!awaitingSetup || results.size() != 1) {
            return false;
        }
        awaitingSetup = false;
        if (!results.getFirst().equals(Tlv.SetupResult.SUCCESS)) {
            hangUp(peer + " refused the association: " + results.getFirst().describe());
        } else if (!Ids.isCe(header.source()) || peer.address.id() != 0 && header.source() != peer.address.id()) {
            hangUp("refused " + peer + ", which answered as " + Ids.format(header.source()));
        } else if (!Ids.isFe(header.destination())
                || header.destination() != feId.updateAndGet(id -> id == Ids.UNASSIGNED ? header.destination() : id)) {
            hangUp("refused " + peer + ", which answered " + Ids.format(header.destination()) + " and not this FE");
        } else {
            peer.id = header.source();
            peer.status = Peer.Status.ASSOCIATED;
            lastWarning = "";
            log.setId(feId.get());
            associated.set(true);
            inbox.changed();
            log.info("associated with " + peer);
        }
        return true;
    }

    /** Takes an AssociationTeardown. */
    public void tornDown(Message teardown) {
        lose(teardown.all(Tlv.TeardownReason.class).stream()
                .map(Tlv.TeardownReason::describe)
                .findFirst()
                .orElse("teardown"));
        close();
        inbox.changed();
    }

    /** Says something once, however often a retry meets it. */
    public void warnOnce(String text) {
        if (!text.equals(lastWarning)) {
            lastWarning = text;
            log.warn(text);
        }
    }

    void dial(Dialer dialer) throws TmlException {
        connector = dialer.connect(feId.get(), peer.address.endpoint(), this);
    }

    boolean isConnected() {
        return connection != null;
    }

    /** Sends a heartbeat if one is due, and gives up on a silent CE (RFC 5810, 7.3.1). The timer calls this. */
    void checkLiveness(FeState state) {
        Connection now = connection;
        if (now == null) {
            Connector dialing = connector;
            if (dialing != null) {
                dialing.lastFailure().filter(why -> !why.equals(lastWarning)).ifPresent(why -> {
                    lastWarning = why;
                    log.info("waiting for " + peer + ": " + why);
                });
            }
            return;
        }
        long quiet = System.nanoTime() - lastSent;
        if (awaitingSetup && quiet > SETUP_NANOS) {
            awaitingSetup = false;
            hangUp(peer + " did not answer the association setup");
        } else if (!isAssociated()) {
            return;
        } else if (state.get(Core.CE_HEARTBEAT_POLICY).asInt() == 0
                && now.sinceLastReceived().toMillis()
                        > state.get(Core.CE_DEAD_INTERVAL).asLong()) {
            tearDown(Tlv.TeardownReason.LOSS_OF_HEARTBEATS);
            close();
        } else if (state.get(Core.FE_HEARTBEAT_POLICY).asInt() == 1
                && TimeUnit.NANOSECONDS.toMillis(quiet)
                        >= state.get(Core.FE_HEARTBEAT_INTERVAL).asLong()) {
            offer(Message.of(header(MessageType.HEARTBEAT)));
        }
    }

    /** Ends the association and stops retrying. That takes a while, so it is done on the thread that this returns. */
    Thread end() {
        tearDown(Tlv.TeardownReason.NORMAL);
        ended = true;
        Connector dialing = connector;
        return Thread.ofVirtual().start(() -> {
            if (dialing != null) {
                dialing.close();
            }
        });
    }

    private void tearDown(Tlv.TeardownReason reason) {
        if (isAssociated()) {
            offer(Message.of(header(MessageType.ASSOCIATION_TEARDOWN), reason));
            lose(reason.describe());
        }
    }

    private void lose(String reason) {
        if (associated.getAndSet(false)) {
            peer.status = Peer.Status.LOST_CONNECTION;
            log.info("the association with " + peer + " has ended: " + reason);
        }
    }

    private void hangUp(String why) {
        warnOnce(why);
        close();
    }

    private void close() {
        Connection now = connection;
        if (now != null) {
            now.close();
        }
    }

    private boolean sent(byte[] message, boolean good) {
        lastSent = System.nanoTime();
        peer.countSent(message.length, good);
        return good;
    }
}

package org.forces.ce;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.tml.Connection;
import org.forces.tml.ConnectionHandler;

/** Turns connections into associations (RFC 5810, 4.4.1 and 7.5), and hands each message to its association. */
final class Sessions implements ConnectionHandler {
    private static final Logger LOG = System.getLogger(Sessions.class.getName());

    /** An FE that was heard this lately is alive, so a second one with its ID is not the same FE after a restart. */
    private static final Duration ALIVE = Duration.ofSeconds(3);

    private final int ceId;
    private final Listeners listeners;
    private final Map<Connection, Long> unassociatedSince = new ConcurrentHashMap<>();
    private final Map<Connection, Association> byConnection = new ConcurrentHashMap<>();
    private final Map<Integer, Association> byId = new ConcurrentHashMap<>();
    private volatile Duration patience = Controller.DEFAULT_PATIENCE;
    private boolean closed;

    Sessions(int ceId, Listeners listeners) {
        this.ceId = ceId;
        this.listeners = listeners;
    }

    void setPatience(Duration value) {
        patience = value;
    }

    List<Association> associations() {
        return byId.values().stream()
                .filter(Association::isOpen)
                .sorted(Comparator.comparingInt(Association::feId))
                .toList();
    }

    Optional<Association> find(int feId) {
        return Optional.ofNullable(byId.get(feId)).filter(Association::isOpen);
    }

    synchronized void awaitChange(long millis) throws CeException {
        try {
            wait(millis);
        } catch (InterruptedException e) {
            throw CeException.interrupted();
        }
    }

    /** Called by the timer. */
    void tick() {
        byConnection.values().forEach(Association::tick);
        unassociatedSince.forEach((connection, since) -> {
            if (System.nanoTime() - since > patience.toNanos()) {
                connection.abort();
            }
        });
    }

    synchronized void close() {
        closed = true;
        byConnection.values().forEach(Association::close);
    }

    @Override
    public void opened(Connection connection) {
        unassociatedSince.put(connection, System.nanoTime());
    }

    @Override
    public void received(Connection connection, byte[] bytes) {
        Association association = byConnection.get(connection);
        try {
            Message message = MessageCodec.decode(bytes);
            listeners.offer(listener -> listener.message(message, false));
            if (association != null) {
                association.received(message);
            } else if (message.type() == MessageType.ASSOCIATION_SETUP) {
                setUp(connection, message.header());
            }
        } catch (MalformedException e) {
            if (association != null) {
                association.malformed(e);
            } else {
                LOG.log(Level.WARNING, "Refused " + connection.remoteAddress() + ": " + e.getMessage());
                connection.abort();
            }
        }
    }

    @Override
    public void closed(Connection connection, String reason) {
        unassociatedSince.remove(connection);
        Association association = byConnection.remove(connection);
        if (association != null) {
            byId.remove(association.feId(), association);
            association.end(reason);
        }
    }

    private synchronized void setUp(Connection connection, Header setup) {
        if (closed) {
            connection.abort();
            return;
        }
        int feId = setup.source() == Ids.UNASSIGNED ? freeId() : setup.source();
        Optional<Association> old = find(feId);
        boolean taken = old.filter(fe -> fe.connection().sinceLastReceived().compareTo(ALIVE) < 0)
                .isPresent();
        Tlv.SetupResult result = taken || !Ids.isFe(feId) ? Tlv.SetupResult.INVALID_FE_ID : Tlv.SetupResult.SUCCESS;
        Header header = new Header(
                MessageType.ASSOCIATION_SETUP_RESPONSE,
                ceId,
                feId,
                setup.correlator(),
                setup.flags().withAck(Flags.Ack.NONE));
        Message response = Message.of(header, result);
        listeners.offer(listener -> listener.message(response, true));
        connection.offer(MessageCodec.encode(response));
        if (!result.equals(Tlv.SetupResult.SUCCESS)) {
            LOG.log(
                    Level.WARNING,
                    "Refused ID %s from %s: %s"
                            .formatted(
                                    Ids.format(feId),
                                    connection.remoteAddress(),
                                    taken ? "another FE has it" : result.describe()));
            connection.close();
            return;
        }
        old.ifPresent(fe -> fe.abort("it connected anew"));
        Association association = new Association(ceId, feId, connection, listeners, () -> patience);
        unassociatedSince.remove(connection);
        byConnection.put(connection, association);
        byId.put(feId, association);
        listeners.tell(listener -> listener.associated(association));
        notifyAll();
    }

    private int freeId() {
        int id = 1;
        while (byId.containsKey(id)) {
            id++;
        }
        return id;
    }
}

package org.forces.ce;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.tml.Connection;
import org.forces.tml.TmlException;

/** The CE's end of an association with one FE. Any thread may call any public method. */
public final class Association implements AutoCloseable {
    private static final Logger LOG = System.getLogger(Association.class.getName());

    private static final String CLOSED_HERE = "the CE closed the association";

    private final int ceId;
    private final int feId;
    private final Connection connection;
    private final Listeners listeners;
    private final Supplier<Duration> patience;
    private final Heartbeats heartbeats = new Heartbeats();
    private final AtomicLong correlators = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private final Map<Long, Exchange> pending = new ConcurrentHashMap<>();
    private final CompletableFuture<String> ended = new CompletableFuture<>();
    private volatile WorkNotice lastNotice = new WorkNotice("", System.nanoTime());

    Association(int ceId, int feId, Connection connection, Listeners listeners, Supplier<Duration> patience) {
        this.ceId = ceId;
        this.feId = feId;
        this.connection = connection;
        this.listeners = listeners;
        this.patience = patience;
    }

    public int feId() {
        return feId;
    }

    /** The channels, for their state and counters. */
    public Connection connection() {
        return connection;
    }

    public boolean isOpen() {
        return !ended.isDone();
    }

    /** Whether it ended because {@link #close} was called, on it or on the controller. */
    public boolean wasClosedHere() {
        return ended.getNow("").equals(CLOSED_HERE);
    }

    /** Completes with the reason when the association ends. */
    public CompletableFuture<String> ended() {
        return ended.copy();
    }

    /** How many of the FE's messages were malformed, misaddressed or out of place. */
    public long dropped() {
        return dropped.get();
    }

    /** Sends a Config or Query with AlwaysACK. The caller closes the exchange. */
    public Exchange request(MessageType type, Flags flags, List<Tlv> body) throws CeException {
        return requestTo(feId, type, flags.withAck(Flags.Ack.ALWAYS), body);
    }

    /**
     * Sends a Config or Query with the flags as given, to the FE's own ID or to a multicast or broadcast one. SCTP has
     * no multicast, so a group's message is sent on each association (RFC 5811, 4.2.2.4). No answer comes from an FE
     * outside the group, nor where the ACK mode asks for none.
     */
    public Exchange requestTo(int destination, MessageType type, Flags flags, List<Tlv> body) throws CeException {
        Header header = Header.of(type, ceId, destination, correlators.incrementAndGet())
                .withFlags(flags);
        Exchange exchange = new Exchange(this, header);
        pending.put(header.correlator(), exchange);
        try {
            transmit(new Message(header, body));
        } catch (CeException e) {
            exchange.close();
            throw e;
        }
        return exchange;
    }

    /** Sends a message that gets no answer. */
    public void send(MessageType type, Flags flags, List<Tlv> body) throws CeException {
        transmit(new Message(header(type, 0).withFlags(flags), body));
    }

    /** Hands a packet to the FE. Like any redirect it may be lost. */
    public void redirect(Tlv.Redirect packet) throws CeException {
        send(MessageType.PACKET_REDIRECT, Flags.of(MessageType.PACKET_REDIRECT), List.of(packet));
    }

    /** Tears the association down. An FE that wants to will connect again. */
    @Override
    public void close() {
        tearDown(Tlv.TeardownReason.NORMAL, CLOSED_HERE);
    }

    @Override
    public String toString() {
        return "FE " + feId;
    }

    Duration patience() {
        return patience.get();
    }

    WorkNotice lastNotice() {
        return lastNotice;
    }

    void forget(Header request) {
        pending.remove(request.correlator());
    }

    CeException gone() {
        return CeException.unreachable("lost " + this + ": " + ended.getNow("the connection closed"));
    }

    /** Called by the connection's thread. */
    void received(Message message) {
        Header header = message.header();
        boolean forUs =
                header.destination() == ceId || header.destination() >>> 30 == 3 && header.destination() != Ids.ALL_FES;
        if (!forUs || header.source() != feId && !Ids.isMulticast(header.source())) {
            dropped.incrementAndGet();
            return;
        }
        switch (message.type()) {
            case CONFIG_RESPONSE, QUERY_RESPONSE -> answered(message);
            case EVENT_NOTIFICATION -> {
                WorkNotice.in(message).ifPresent(notice -> lastNotice = notice);
                listeners.offer(listener -> listener.notified(this, message));
            }
            case PACKET_REDIRECT ->
                message.all(Tlv.Redirect.class)
                        .forEach(packet -> listeners.offer(listener -> listener.redirected(this, packet)));
            case ASSOCIATION_TEARDOWN -> {
                end("it ended the association"
                        + message.all(Tlv.TeardownReason.class).stream()
                                .map(reason -> " (" + reason.describe() + ")")
                                .findFirst()
                                .orElse(""));
                connection.close();
            }
            case HEARTBEAT -> {
                // A CE never answers one (RFC 5810, 7.10).
            }
            default -> dropped.incrementAndGet();
        }
    }

    void malformed(MalformedException fault) {
        dropped.incrementAndGet();
        LOG.log(Level.DEBUG, () -> this + " sent a malformed message: " + fault.getMessage());
        fault.header()
                .flatMap(this::exchangeOf)
                .ifPresent(exchange ->
                        exchange.fail(CeException.refused(this + " sent a malformed answer: " + fault.getMessage())));
    }

    /** Called by the controller's timer; it never waits. */
    void tick() {
        if (!isOpen()) {
            return;
        }
        if (heartbeats.expectsLife(patience()) && connection.sinceLastReceived().compareTo(patience()) > 0) {
            tearDown(Tlv.TeardownReason.LOSS_OF_HEARTBEATS, "no sign of life for " + seconds(patience()));
            return;
        }
        heartbeats
                .policyQuery(() -> header(MessageType.QUERY, correlators.incrementAndGet()))
                .ifPresent(this::offer);
        if (heartbeats.isDue(connection.sinceLastReceived(), patience())) {
            Header header = header(MessageType.HEARTBEAT, correlators.incrementAndGet());
            offer(Message.of(header.withFlags(header.flags().withAck(Flags.Ack.ALWAYS))));
        }
    }

    void abort(String reason) {
        end(reason);
        connection.abort();
    }

    void end(String reason) {
        if (ended.complete(reason)) {
            pending.values().forEach(exchange -> exchange.fail(gone()));
            listeners.tell(listener -> listener.lost(this, reason));
        }
    }

    static String seconds(Duration time) {
        return (time.toMillis() % 1000 == 0
                        ? Long.toString(time.toSeconds())
                        : Double.toString(time.toMillis() / 1000.0))
                + " s";
    }

    private void answered(Message response) {
        if (!heartbeats.take(response)) {
            exchangeOf(response.header()).ifPresentOrElse(exchange -> exchange.add(response), dropped::incrementAndGet);
        }
    }

    private Optional<Exchange> exchangeOf(Header response) {
        return Optional.ofNullable(pending.get(response.correlator()))
                .filter(exchange -> exchange.expects(response.type()));
    }

    private void tearDown(Tlv.TeardownReason code, String reason) {
        if (isOpen()) {
            offer(Message.of(header(MessageType.ASSOCIATION_TEARDOWN, 0), code));
            end(reason);
            connection.close();
        }
    }

    private Header header(MessageType type, long correlator) {
        return Header.of(type, ceId, feId, correlator);
    }

    private void transmit(Message message) throws CeException {
        if (!isOpen()) {
            throw gone();
        }
        try {
            listeners.offer(listener -> listener.message(message, true));
            connection.send(MessageCodec.encode(message));
            heartbeats.sent(message);
        } catch (TmlException e) {
            throw Thread.currentThread().isInterrupted() ? CeException.cancelled() : gone();
        }
    }

    private void offer(Message message) {
        listeners.offer(listener -> listener.message(message, true));
        connection.offer(MessageCodec.encode(message));
        heartbeats.sent(message);
    }
}

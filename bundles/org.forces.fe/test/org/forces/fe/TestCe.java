package org.forces.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.fe.association.CeAddress;
import org.forces.model.schema.DataType;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.StructType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Notation;
import org.forces.model.value.Value;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.Responses;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Assembly;
import org.forces.protocol.value.Leaf;
import org.forces.protocol.value.ValueCodec;
import org.forces.testing.Await;
import org.forces.tml.Connection;
import org.forces.tml.ConnectionHandler;
import org.forces.tml.Endpoint;
import org.forces.tml.Listener;
import org.forces.tml.Tml;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;

/** A CE on real SCTP that sends exactly what a test tells it to, and no heartbeats. */
final class TestCe implements ConnectionHandler, AutoCloseable {
    static final int FE = 2;
    static final Flags CONFIG = Flags.of(MessageType.CONFIG).withAck(Flags.Ack.ALWAYS);

    final int id;
    int fe = FE;
    final AtomicInteger associations = new AtomicInteger();
    volatile Tlv.SetupResult verdict = Tlv.SetupResult.SUCCESS;
    final AtomicInteger setups = new AtomicInteger();

    private final Listener listener;
    private final Map<MessageType, BlockingQueue<Message>> inbox = new ConcurrentHashMap<>();
    private volatile @Nullable Connection connection;
    private long correlator;

    TestCe(int id) throws IOException {
        this(id, 0);
    }

    TestCe(int id, int port) throws IOException {
        this.id = id;
        listener = Tml.listen(id, Endpoint.loopback(port), TmlOptions.DEFAULT, this);
    }

    CeAddress address() {
        return new CeAddress(listener.endpoint(), id);
    }

    int port() {
        return listener.endpoint().udpPort().orElseThrow();
    }

    boolean isAssociated() {
        return connection != null;
    }

    TestCe awaitFe() {
        Await.until("the FE associates with " + Ids.format(id), this::isAssociated);
        return this;
    }

    @Override
    public void opened(Connection opened) {}

    @Override
    public void received(Connection from, byte[] bytes) {
        try {
            Message message = MessageCodec.decode(bytes);
            if (message.type() != MessageType.ASSOCIATION_SETUP) {
                queue(message.type()).add(message);
                return;
            }
            int assigned =
                    message.header().source() == 0 ? FE : message.header().source();
            Tlv.SetupResult result = verdict;
            from.send(MessageCodec.encode(Message.of(
                    Header.of(
                            MessageType.ASSOCIATION_SETUP_RESPONSE,
                            id,
                            assigned,
                            message.header().correlator()),
                    result)));
            setups.incrementAndGet();
            if (result.equals(Tlv.SetupResult.SUCCESS)) {
                connection = from;
                associations.incrementAndGet();
            }
        } catch (MalformedException | TmlException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void closed(Connection closed, String reason) {
        if (connection == closed) {
            connection = null;
        }
    }

    @Override
    public void close() {
        listener.close();
    }

    /** Drops the connection with no teardown, as a crash does. The FE then comes back. */
    void crash() {
        int before = associations.get();
        Objects.requireNonNull(connection).abort();
        Await.until("the FE comes back", () -> associations.get() > before);
    }

    void send(byte[] message) {
        try {
            Objects.requireNonNull(connection).send(message);
        } catch (TmlException e) {
            throw new UncheckedIOException(e);
        }
    }

    void send(Message message) {
        send(MessageCodec.encode(message));
    }

    Message message(MessageType type, Flags flags, List<Op> ops) {
        return new Message(
                new Header(type, id, fe, ++correlator, flags),
                ops.stream().map(Op::toTlv).toList());
    }

    BlockingQueue<Message> queue(MessageType type) {
        return inbox.computeIfAbsent(type, _ -> new LinkedBlockingQueue<>());
    }

    Message next(MessageType type) {
        try {
            return Objects.requireNonNull(queue(type).poll(2, TimeUnit.MINUTES), "no " + type + " came");
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Every message of the answer. */
    List<Message> exchange(Message request) {
        send(request);
        List<Message> parts = new ArrayList<>();
        do {
            parts.add(next(request.type().response().orElseThrow()));
            assertEquals(request.header().correlator(), parts.getLast().header().correlator());
        } while (Responses.continues(request.header(), parts.getLast().header()));
        return parts;
    }

    List<Leaf> ask(Message request) {
        return exchange(request).stream()
                .flatMap(part -> Leaf.of(part).stream())
                .toList();
    }

    List<ResultCode> config(Flags flags, List<Op> ops) {
        return codes(ask(message(MessageType.CONFIG, flags, ops)));
    }

    /** The first result of an all-or-none message that is not success, else success. */
    ResultCode config(Op... ops) {
        return config(CONFIG, List.of(ops)).stream()
                .filter(code -> code != ResultCode.SUCCESS)
                .findFirst()
                .orElse(ResultCode.SUCCESS);
    }

    void must(List<Op> ops) {
        assertEquals(ResultCode.SUCCESS, config(ops.toArray(Op[]::new)), () -> get("Ext-Runtime.1", "Refusals"));
    }

    void must(Op... ops) {
        must(List.of(ops));
    }

    List<ResultCode> transaction(Flags.Phase phase, Op... ops) {
        return config(CONFIG.inTransaction(phase), List.of(ops));
    }

    List<Leaf> query(Op... ops) {
        return ask(message(MessageType.QUERY, Flags.of(MessageType.QUERY), List.of(ops)));
    }

    ResultCode failure(Op query) {
        return query(query).getFirst().outcome().orElseThrow().code();
    }

    Value value(String lfb, String path) {
        ComponentPath resolved = Op.path(lfb, path);
        return assemble(resolved.type(), resolved.ids().size(), query(Op.of(lfb, OperationType.GET, path)));
    }

    String get(String lfb, String path) {
        return Notation.format(Op.path(lfb, path).type(), value(lfb, path));
    }

    /** Plays the FE's captures to the end, and gives the state in which that ended. */
    String play() {
        must(Op.set("Ext-Runtime.1", "Play", "true"));
        Await.until(
                "playback ends", () -> !get("Ext-Runtime.1", "PlaybackState").equals("Playing"));
        return get("Ext-Runtime.1", "PlaybackState");
    }

    /** The next notification, as its path and its reports: {@code 61.1 {"LastCEID": 7}}. */
    String event() throws MalformedException {
        Leaf report = Leaf.of(next(MessageType.EVENT_NOTIFICATION)).getFirst();
        EventDef event = Op.CATALOG
                .lfbClass(report.classId())
                .orElseThrow()
                .event(report.path().get(1))
                .orElseThrow();
        StructType type = ValueCodec.reportType(event);
        Value first =
                ValueCodec.decode(type, report.data().orElseThrow()).asStruct().get(1);
        return event.name() + " " + report.path() + " "
                + Notation.format(event.reports().getFirst().type(), first);
    }

    static Value assemble(DataType type, int depth, List<Leaf> leaves) {
        Assembly assembly = new Assembly(type);
        try {
            for (Leaf leaf : leaves) {
                assertEquals("", leaf.failure().map(Tlv.Outcome::describe).orElse(""));
                if (leaf.data().isPresent()) {
                    assembly.add(leaf.path().skip(depth), leaf.data().get());
                }
            }
        } catch (MalformedException e) {
            throw new AssertionError(e);
        }
        return assembly.value().orElseThrow();
    }

    static List<ResultCode> codes(List<Leaf> leaves) {
        return leaves.stream().map(leaf -> leaf.outcome().orElseThrow().code()).toList();
    }
}

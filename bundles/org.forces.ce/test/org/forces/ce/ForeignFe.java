package org.forces.ce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.forces.ce.access.Target;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.Operation;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;
import org.forces.protocol.value.Pieces;
import org.forces.protocol.value.ValueCodec;
import org.forces.tml.Connection;
import org.forces.tml.ConnectionHandler;
import org.forces.tml.Connector;
import org.forces.tml.Tml;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;

/**
 * Somebody else's FE, over real SCTP: it has only the values that a test gives it, answers a table's rows and a
 * struct's fields as nested paths (RFC 6984's format 2), and takes every Config that the test does not stop.
 */
final class ForeignFe implements ConnectionHandler, AutoCloseable {
    private record Held(DataType type, Value value) {}

    final List<Message> received = new CopyOnWriteArrayList<>();
    volatile Predicate<Message> ignores = _ -> false;
    volatile Predicate<Message> vanishesAt = _ -> false;
    volatile Predicate<Message> refuses = _ -> false;
    volatile Predicate<Message> failsAt = _ -> false;
    private final Map<String, Held> values = new ConcurrentHashMap<>();
    private volatile int id;
    private Connector connector;

    ForeignFe(int id) {
        this.id = id;
    }

    ForeignFe with(String lfb, String component, String value) {
        Target target = Target.parse(Catalog.builtIn(), lfb).resolve(component);
        return with(target.lfb(), target.path().ids().get(0), target.type(), value);
    }

    ForeignFe with(LfbId lfb, int component, DataType type, String value) {
        values.put(lfb + "/" + component, new Held(type, Notation.parseSparse(type, value)));
        return this;
    }

    ForeignFe connect(Controller controller) throws TmlException {
        connector = Tml.connect(id, controller.transport().endpoint(), TmlOptions.DEFAULT, this);
        return this;
    }

    /** The Configs that it got, as their phase and operations. */
    List<String> configs() {
        return received.stream()
                .filter(message -> message.type() == MessageType.CONFIG)
                .map(message -> (message.header().flags().atomic()
                                ? message.header().flags().phase() + " "
                                : "")
                        + Leaf.of(message).stream()
                                .map(leaf -> leaf.operation().toString())
                                .collect(Collectors.joining(",")))
                .toList();
    }

    static Predicate<Message> phase(Flags.Phase phase) {
        return message ->
                message.header().flags().atomic() && message.header().flags().phase() == phase;
    }

    @Override
    public void opened(Connection connection) {
        connection.offer(
                MessageCodec.encode(Message.of(Header.of(MessageType.ASSOCIATION_SETUP, id, Ids.FIRST_CE, 1))));
    }

    @Override
    public void received(Connection connection, byte[] bytes) {
        try {
            Message message = MessageCodec.decode(bytes);
            received.add(message);
            if (message.type() == MessageType.ASSOCIATION_SETUP_RESPONSE) {
                id = message.header().destination();
            } else if (vanishesAt.test(message)) {
                connection.abort();
            } else if (failsAt.test(message)) {
                Tlv fault = Tlv.PathData.of(List.of(), Tlv.ExtendedResult.of(ResultCode.INTERNAL_ERROR, "broken"));
                connection.offer(MessageCodec.encode(Message.of(
                        message.header().response(id),
                        Tlv.LfbSelect.of(1, 1, Operation.of(OperationType.GET_RESPONSE, fault)))));
            } else if ((message.header().flags().ack() == Flags.Ack.ALWAYS || message.type() == MessageType.QUERY)
                    && !ignores.test(message)) {
                connection.offer(MessageCodec.encode(new Message(
                        message.header().response(id),
                        Leaf.of(message).stream()
                                .map(leaf -> answer(leaf, refuses.test(message)))
                                .toList())));
            }
        } catch (MalformedException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void closed(Connection connection, String reason) {}

    @Override
    public void close() {
        connector.close();
    }

    private Tlv answer(Leaf leaf, boolean refuse) {
        Tlv result = Tlv.Result.of(refuse ? ResultCode.MEMORY_ERROR : ResultCode.SUCCESS);
        if (leaf.operation() == OperationType.GET) {
            Held held = values.get(new LfbId(leaf.classId(), leaf.instanceId()) + "/" + leaf.path());
            result = held == null
                    ? Tlv.PathData.of(Pieces.ids(leaf.path()), Tlv.Result.of(ResultCode.COMPONENT_DOES_NOT_EXIST))
                    : nested(leaf.path().get(0), held.type(), held.value());
        } else if (leaf.operation() != OperationType.COMMIT) {
            result = Tlv.PathData.of(Pieces.ids(leaf.path()), result);
        }
        return Tlv.LfbSelect.of(
                leaf.classId(),
                leaf.instanceId(),
                Operation.of(leaf.operation().response().orElseThrow(), result));
    }

    private static Tlv nested(int id, DataType type, Value value) {
        List<Tlv> parts = new ArrayList<>();
        if (value instanceof ArrayValue table) {
            table.forEach((index, row) -> parts.add(nested(index, ((ArrayType) type.actual()).element(), row)));
        } else if (value instanceof StructValue struct) {
            struct.type()
                    .fields()
                    .forEach(field -> struct.find(field.id())
                            .ifPresent(part -> parts.add(nested(field.id(), field.type(), part))));
        }
        return Tlv.PathData.of(List.of(id), parts.isEmpty() ? List.of(ValueCodec.encode(type, value)) : parts);
    }
}

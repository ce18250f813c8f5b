package org.forces.fe.operation;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import org.forces.fe.event.Subscription;
import org.forces.fe.state.Configuration;
import org.forces.fe.state.Core;
import org.forces.fe.state.Draft;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.model.schema.Access;
import org.forces.model.schema.AliasType;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.EventPath;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.schema.StringType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;

/** GET-PROP and SET-PROP (RFC 5812, 4.8): of components, aliases and events. */
final class PropertyAccess {
    private final Components components;

    PropertyAccess(Components components) {
        this.components = components;
    }

    List<Tlv> get(Draft draft, Address address, int room) throws Rejection {
        if (isEvent(address)) {
            Slot slot = eventSlots(address).getFirst();
            return part(
                    Subscription.properties(draft, slot),
                    address.path().skip(slot.path().size()),
                    room);
        }
        int size = componentPart(address);
        return part(
                describe(draft, address.at(address.path().prefix(size))),
                address.path().skip(size),
                room);
    }

    void set(Draft draft, Address address) throws Rejection {
        if (isEvent(address)) {
            setEvent(draft, address);
            return;
        }
        int size = componentPart(address);
        Address component = address.at(address.path().prefix(size));
        if (size != 1 || !(component.described().type() instanceof AliasType alias)) {
            throw new Rejection(ResultCode.READ_ONLY, "the properties of " + component.described() + " are read-only");
        }
        StructValue properties = changed(
                describe(draft, component),
                address.path().skip(size),
                address.data().orElseThrow());
        checkTarget(draft, alias, Configuration.target(properties));
        draft.put(Slot.alias(address.lfb(), address.path().get(0)), properties);
    }

    static List<Tlv> part(StructValue properties, IdPath field, int room) throws Rejection {
        DataType type = Values.typeAt(properties.type(), field);
        return Wire.pieces(type, Values.get(properties, field).orElseGet(() -> Values.defaultOf(type)), room);
    }

    /** A path ends at a component, or goes one ID further, to one of its properties. The first reading wins. */
    private static int componentPart(Address address) {
        try {
            Values.typeAt(address.lfbClass().struct(), address.path());
            return address.path().size();
        } catch (ValueException notAComponent) {
            if (address.path().size() < 2) {
                throw notAComponent;
            }
            return address.path().size() - 1;
        }
    }

    private StructValue describe(Draft draft, Address address) throws Rejection {
        ComponentPath path = address.described();
        StructValue properties = Values.defaultOf(PropertyTypes.of(path.type())).asStruct();
        Value access = Value.of(PropertyTypes.accessibility(path.access()));
        if (address.path().isEmpty()) {
            return properties.with(1, access);
        }
        if (path.type() instanceof AliasType) {
            return draft.find(Slot.alias(address.lfb(), address.path().get(0)))
                    .orElse(properties)
                    .asStruct()
                    .with(1, access);
        }
        Value value = Values.get(
                        components.read(draft, address.slot()), address.path().skip(1))
                .orElse(null);
        if (value == null) {
            return properties;
        }
        return switch (path.type()) {
            case ArrayType _ -> rows(properties.with(1, access), value.asArray());
            case StringType type ->
                lengths(
                        properties.with(1, access),
                        value.asString().getBytes(StandardCharsets.UTF_8).length,
                        type.maxBytes());
            case BytesType type
            when !type.fixed() -> lengths(properties.with(1, access), value.asBytes().length, type.length());
            default -> properties.with(1, access);
        };
    }

    private static StructValue rows(StructValue properties, ArrayValue table) {
        int unused = table.isDense() ? table.size() : 0;
        while (table.find(unused).isPresent()) {
            unused++;
        }
        return properties
                .with(2, Value.of(table.size()))
                .with(3, Value.of(Math.max(0, table.nextIndex() - 1)))
                .with(4, Value.of(unused));
    }

    /** A string cannot be longer than the TLV that carries it. */
    private static StructValue lengths(StructValue properties, int length, int limit) {
        return properties.with(2, Value.of(length)).with(3, Value.of(Math.min(limit, Wire.MAX_SCALAR)));
    }

    private static void checkTarget(Draft draft, AliasType alias, Configuration.Target target) throws Rejection {
        if (!target.path().isEmpty()) {
            ComponentPath path = ComponentPath.of(draft.require(target.lfb()), target.path());
            if (!path.type().equals(alias.actual())
                    || path.access() != Access.READ_WRITE
                    || Core.ALL.contains(target.lfb())) {
                throw new Rejection(
                        ResultCode.INVALID_PARAMETERS,
                        "the target must be a read-write " + alias.actual().name() + " in the datapath, which " + path
                                + " is not");
            }
        }
    }

    private static boolean isEvent(Address address) {
        return !address.path().isEmpty()
                && address.lfbClass()
                        .eventBaseId()
                        .equals(OptionalInt.of(address.path().get(0)));
    }

    /** Any prefix of an event's path stands for all the events below it (RFC 5812, 4.7.6.4). */
    private static List<Slot> eventSlots(Address address) throws Rejection {
        IdPath path = address.path();
        if (path.size() == 1) {
            return address.lfbClass().events().stream()
                    .map(event -> new Slot(address.lfb(), Slot.Kind.EVENT, path.append(event.id())))
                    .toList();
        }
        EventDef event = address.lfbClass()
                .event(path.get(1))
                .orElseThrow(() -> new Rejection(
                        ResultCode.INVALID_PATH,
                        address.lfbClass().name() + " has no event " + Integer.toUnsignedString(path.get(1))));
        int subscripts = (int) event.target().parts().stream()
                .filter(EventPath.Part::subscript)
                .count();
        return List.of(new Slot(address.lfb(), Slot.Kind.EVENT, path.prefix(Math.min(path.size(), 2 + subscripts))));
    }

    private static void setEvent(Draft draft, Address address) throws Rejection {
        Tlv.Data data = address.data().orElseThrow();
        for (Slot slot : eventSlots(address)) {
            IdPath field = address.path()
                    .skip(Math.min(address.path().size(), slot.path().size()));
            // Real CEs send just the registration, on the event's own path.
            boolean bare = field.isEmpty()
                    && data instanceof Tlv.FullData
                    && data.bytes().size() == Integer.BYTES;
            StructValue properties = changed(
                    Subscription.properties(draft, slot), bare ? IdPath.of(Subscription.REGISTRATION) : field, data);
            if (properties.equals(Subscription.DEFAULTS)) {
                draft.clear(slot);
            } else {
                draft.put(slot, properties);
            }
        }
    }

    private static StructValue changed(StructValue properties, IdPath field, Tlv.Data data) throws Rejection {
        if (field.equals(IdPath.of(1))) {
            throw new Rejection(ResultCode.READ_ONLY, "accessibility is read-only");
        }
        DataType type = Values.typeAt(properties.type(), field);
        Value value = Sparse.apply(type, Values.get(properties, field), Wire.decode(type, data));
        return Values.with(properties.type(), properties, field, value)
                .asStruct()
                .with(1, properties.get(1));
    }
}

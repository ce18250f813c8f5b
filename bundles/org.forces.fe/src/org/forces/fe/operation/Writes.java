package org.forces.fe.operation;

import java.util.Optional;
import org.forces.fe.state.Draft;
import org.forces.fe.state.Rejection;
import org.forces.model.schema.Access;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.DataType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;

/** SET and DEL. An operation that throws leaves the draft as it was. */
final class Writes {
    private final Components components;

    Writes(Components components) {
        this.components = components;
    }

    void set(Draft draft, Address asked) throws Rejection {
        Address address = asked.throughAlias(draft);
        ComponentPath path = address.described();
        if (path.access() == Access.READ_ONLY) {
            throw readOnly(path);
        }
        Tlv.Data data = address.data().orElseThrow();
        Value given = Wire.decode(path.type(), data);
        boolean partial = data instanceof Tlv.SparseData;
        if (address.path().isEmpty()) {
            setComponents(draft, address, given.asStruct(), partial);
        } else {
            set(draft, address, path, given, partial);
        }
    }

    void delete(Draft draft, Address asked) throws Rejection {
        Address address = asked.throughAlias(draft);
        ComponentPath path = address.described();
        if (address.range().isPresent() && !(path.type().actual() instanceof ArrayType)) {
            throw new Rejection(ResultCode.INVALID_TFLAGS, "a range needs a table");
        }
        if (address.path().isEmpty()) {
            throw new Rejection(
                    ResultCode.INVALID_PATH, "an LFB is removed by deleting its row of FEObject.LFBSelectors");
        }
        if (path.access() == Access.READ_RESET && address.range().isEmpty()) {
            draft.resets().add(new Draft.Reset(address.lfb(), address.path()));
        } else if (!path.access().writable()) {
            throw readOnly(path);
        } else if (address.range().isPresent()
                || address.data().isPresent() && path.type().actual() instanceof ArrayType) {
            deleteRows(draft, address, (ArrayType) path.type().actual());
        } else if (address.path().size() == 1) {
            components.clear(draft, address.slot());
        } else {
            deletePart(draft, address);
        }
    }

    /** A FULLDATA of a whole LFB cannot leave out what is read-only, so that is passed over (RFC 5810, 7.1.9). */
    private void setComponents(Draft draft, Address lfb, StructValue given, boolean partial) throws Rejection {
        Runnable undo = draft.savepoint();
        try {
            for (Component component : lfb.lfbClass().struct().fields()) {
                Optional<Value> value = given.find(component.id());
                if (value.isPresent() && (partial || component.access().writable())) {
                    Address address = lfb.at(IdPath.of(component.id())).throughAlias(draft);
                    set(draft, address, address.described(), value.get(), partial);
                }
            }
        } catch (Rejection | ValueException failure) {
            undo.run();
            throw failure;
        }
    }

    private void set(Draft draft, Address address, ComponentPath path, Value given, boolean partial) throws Rejection {
        if (path.access() == Access.READ_RESET && (given.equals(Values.defaultOf(path.type())))) {
            draft.resets().add(new Draft.Reset(address.lfb(), address.path()));
            return;
        }
        if (!path.access().writable() && path.access() != Access.TRIGGER_ONLY) {
            throw readOnly(path);
        }
        IdPath inside = address.path().skip(1);
        // A faulty live value must not stand in the way of the SET that replaces it.
        Value component = inside.isEmpty() && !partial
                ? components.tryRead(draft, address.slot()).orElseGet(() -> draft.get(address.slot()))
                : components.read(draft, address.slot());
        if (!inside.isEmpty()) {
            checkRoom(draft, address);
        }
        Value value = given;
        if (partial) {
            value = Sparse.apply(path.type(), Values.get(component, inside), given);
        } else {
            Values.check(path.type(), given);
        }
        boolean wholeTable = !partial && inside.isEmpty() && given instanceof ArrayValue;
        if (wholeTable && draft.hasJustLoaded(address.slot()) && follows(component.asArray(), given.asArray())) {
            value = Sparse.fitting(
                    (ArrayType) path.type().actual(), component.asArray().withAll(given.asArray()));
        }
        replace(draft, address, component, value);
        if (wholeTable) {
            draft.noteLoaded(address.slot());
        }
    }

    /** The pieces of a table dump (RFC 7391, 3.3) can be sent back as SETs (RFC 5810, 7.1.9), and make one table. */
    private static boolean follows(ArrayValue soFar, ArrayValue piece) {
        return !piece.isEmpty()
                && Integer.toUnsignedLong(piece.rows().iterator().next().index()) >= soFar.nextIndex();
    }

    /** A SET makes a row or an optional field, but not the rows above it. */
    private void checkRoom(Draft draft, Address address) throws Rejection {
        Address above = address.at(address.path().parent());
        Value container = components.require(draft, above);
        if (container instanceof ArrayValue rows
                && Values.typeAt(address.lfbClass().struct(), above.path()).actual() instanceof ArrayType type
                && rows.size() >= type.length()
                && rows.find(address.path().last()).isEmpty()) {
            throw new Rejection(
                    ResultCode.INVALID_ARRAY_CREATION, above.described() + " holds at most " + type.length() + " rows");
        }
    }

    /** The rows of a range, or those that the operation's data lists. */
    private void deleteRows(Draft draft, Address address, ArrayType type) throws Rejection {
        ArrayValue table = components.require(draft, address).asArray();
        ArrayValue doomed = address.range().isPresent()
                ? Reads.within(table, address.range().get())
                : Wire.decode(type, address.data().orElseThrow()).asArray();
        for (int index : doomed.indexes()) {
            table = Values.without(type, table, IdPath.of(index)).asArray();
        }
        replace(draft, address, components.read(draft, address.slot()), table);
    }

    private void deletePart(Draft draft, Address address) throws Rejection {
        Value component = components.read(draft, address.slot());
        IdPath inside = address.path().skip(1);
        if (Values.get(component, inside).isEmpty()) {
            throw new Rejection(ResultCode.NOT_FOUND, address.described() + " does not exist");
        }
        DataType container = Values.typeAt(
                        address.lfbClass().struct(), address.path().parent())
                .actual();
        Optional<Component> field =
                container instanceof CompoundType compound ? compound.field(inside.last()) : Optional.empty();
        if (field.isPresent() && !field.get().optional()) {
            replace(draft, address, component, Values.defaultOf(field.get()));
        } else {
            components.write(draft, address.slot(), Values.without(componentType(address), component, inside));
        }
    }

    private void replace(Draft draft, Address address, Value component, Value part) throws Rejection {
        components.write(
                draft,
                address.slot(),
                Values.with(componentType(address), component, address.path().skip(1), part));
    }

    private static DataType componentType(Address address) {
        return Values.typeAt(address.lfbClass().struct(), address.path().prefix(1));
    }

    private static Rejection readOnly(ComponentPath path) {
        return new Rejection(ResultCode.READ_ONLY, path + " is " + path.access().text());
    }
}

package org.forces.fe.operation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.forces.fe.state.Configuration;
import org.forces.fe.state.Core;
import org.forces.fe.state.Draft;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;

/** What a step leads to, once its nested paths are joined and its keys looked up. */
record Address(LfbId lfb, LfbClass lfbClass, IdPath path, Optional<Tlv.TableRange> range, Optional<Tlv.Data> data) {
    /** F_SELKEY as RFC 5810's Figure 18 draws it. RFC 7391 counts the bits from the other end, and so do we. */
    private static final int SELECT_KEY_AS_DRAWN = 0x8000;

    static Address of(Step step, Draft draft, Components components) throws Rejection {
        LfbClass lfbClass = asksForCapability(step, draft) ? draft.classOf(step.lfb) : draft.require(step.lfb);
        Address address = new Address(
                step.lfb, lfbClass, IdPath.EMPTY, step.tlv.child(Tlv.TableRange.class), step.tlv.child(Tlv.Data.class));
        boolean writes = step.type == OperationType.SET || step.type == OperationType.SET_PROP;
        if (step.type != OperationType.DEL && writes != address.data.isPresent()) {
            throw new Rejection(ResultCode.INVALID_TLV, step.type + (writes ? " needs data" : " takes no data"));
        }
        return address.follow(step, step, draft, components);
    }

    Address at(IdPath other) {
        return new Address(lfb, lfbClass, other, range, data);
    }

    /** The slot of the component in which the path starts. */
    Slot slot() {
        return Slot.value(lfb, path.get(0));
    }

    /** The path's name, type and access. */
    ComponentPath described() {
        return ComponentPath.of(lfbClass, path);
    }

    /** The same place seen through an alias, if the path starts at one that has a target. */
    Address throughAlias(Configuration state) {
        return path.isEmpty()
                ? this
                : state.target(lfb, path.get(0))
                        .map(to -> new Address(
                                to.lfb(), state.classOf(to.lfb()), to.path().append(path.skip(1)), range, data))
                        .orElse(this);
    }

    /** A CE must know a class's limits before it makes the first instance. */
    private static boolean asksForCapability(Step step, Draft draft) {
        Step root = step;
        for (Step above = step.parent; above != null; above = above.parent) {
            root = above;
        }
        List<Integer> ids = root.tlv.ids();
        return step.type == OperationType.GET
                && !ids.isEmpty()
                && !Core.isCoreClass(step.lfb.classId())
                && draft.classes()
                        .find(step.lfb.classId())
                        .filter(found -> found.isCapability(ids.getFirst()))
                        .isPresent();
    }

    private Address follow(Step step, Step operation, Draft draft, Components components) throws Rejection {
        Step parent = step.parent;
        Address above = parent == null ? this : follow(parent, operation, draft, components);
        checkShape(step);
        Address here = at(above.path.append(
                IdPath.of(step.tlv.ids().stream().mapToInt(id -> id).toArray())));
        Optional<Tlv.KeyInfo> key = step.tlv.child(Tlv.KeyInfo.class);
        if (key.isPresent() && step.row.isEmpty()) {
            step.row = OptionalInt.of(here.throughAlias(draft).search(key.get(), draft, components));
            step.rowFoundFor = operation;
        }
        return step.row.isEmpty() ? here : at(here.path.append(step.row.getAsInt()));
    }

    private static void checkShape(Step step) throws Rejection {
        int selectors = 0;
        int data = 0;
        int announced = 0;
        for (Tlv child : step.tlv.children()) {
            switch (child) {
                case Tlv.KeyInfo _, Tlv.TableRange _ -> {
                    selectors++;
                    announced |= child instanceof Tlv.KeyInfo ? Tlv.PathData.SELECT_KEY : Tlv.PathData.SELECT_RANGE;
                }
                case Tlv.Data _ -> data++;
                case Tlv.PathData _ -> {}
                default -> throw new Rejection(ResultCode.INVALID_TLV, "a path holds a TLV that no request may have");
            }
        }
        int flags = step.tlv.flags() & (Tlv.PathData.SELECT_KEY | Tlv.PathData.SELECT_RANGE);
        if ((step.tlv.flags() & SELECT_KEY_AS_DRAWN) != 0) {
            flags |= announced & Tlv.PathData.SELECT_KEY;
        }
        if (flags != announced || selectors > 1) {
            throw new Rejection(ResultCode.INVALID_TFLAGS, "a path has one key or one range, as its flags say");
        }
        if (flags == Tlv.PathData.SELECT_RANGE
                && (!step.children.isEmpty() || step.type != OperationType.GET && step.type != OperationType.DEL)) {
            throw new Rejection(ResultCode.INVALID_TFLAGS, "a range ends the path of a GET or DEL");
        }
        if (data > (step.children.isEmpty() ? 1 : 0)) {
            throw new Rejection(ResultCode.INVALID_TLV, "a path holds one value, or further paths");
        }
    }

    private int search(Tlv.KeyInfo wanted, Draft draft, Components components) throws Rejection {
        ComponentPath table = described();
        if (!(table.type().actual() instanceof ArrayType type)) {
            throw new Rejection(ResultCode.COMPONENT_NOT_A_TABLE, table + " is not a table");
        }
        ArrayType.ContentKey key = type.key(wanted.keyId())
                .orElseThrow(() -> new Rejection(
                        ResultCode.INVALID_PATH, table + " has no key " + Integer.toUnsignedString(wanted.keyId())));
        List<Value> fields = Wire.decodeKey(type, key, wanted);
        for (ArrayValue.Row row : components.require(draft, this).asArray().rows()) {
            if (Values.keyOf(key, row.value()).equals(fields)) {
                return row.index();
            }
        }
        throw new Rejection(ResultCode.NOT_FOUND, "no row of " + table + " has that key");
    }
}

package org.forces.fe.operation;

import java.util.List;
import org.forces.fe.state.Draft;
import org.forces.fe.state.Rejection;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;

/** GET. */
final class Reads {
    private final Components components;

    Reads(Components components) {
        this.components = components;
    }

    /** The data at an address, in pieces of at most {@code room} bytes. */
    List<Tlv> get(Draft draft, Address asked, int room) throws Rejection {
        Address address = asked.throughAlias(draft);
        ComponentPath path = address.described();
        if (address.range().isPresent() && !(path.type().actual() instanceof ArrayType)) {
            throw new Rejection(ResultCode.INVALID_TFLAGS, "a range needs a table");
        }
        if (address.path().isEmpty()) {
            return Wire.pieces(path.type(), whole(draft, address), room);
        }
        if (!path.access().readable()) {
            throw new Rejection(ResultCode.PERM, path + " is " + path.access().text());
        }
        Value value = components.require(draft, address);
        if (address.range().isPresent()) {
            return Wire.sparseRows(
                    (ArrayType) path.type().actual(),
                    within(value.asArray(), address.range().get()),
                    room);
        }
        return Wire.pieces(path.type(), value, room);
    }

    /** The rows in a range, of which there must be one (RFC 7391, 3.1). */
    static ArrayValue within(ArrayValue table, Tlv.TableRange range) throws Rejection {
        ArrayValue.Builder chosen = ArrayValue.builder();
        for (ArrayValue.Row row : table.rowsFrom(range.start())) {
            if (!range.contains(row.index())) {
                break;
            }
            chosen.put(row.index(), row.value());
        }
        ArrayValue rows = chosen.build();
        if (rows.isEmpty()) {
            throw new Rejection(ResultCode.EMPTY, "no row is in that range");
        }
        return rows;
    }

    private Value whole(Draft draft, Address lfb) throws Rejection {
        StructValue all = StructValue.empty(lfb.lfbClass().struct());
        for (Component component : lfb.lfbClass().struct().fields()) {
            if (component.access().readable()) {
                all = all.with(
                        component.id(),
                        components.require(
                                draft, lfb.at(IdPath.of(component.id())).throughAlias(draft)));
            }
        }
        return all;
    }
}

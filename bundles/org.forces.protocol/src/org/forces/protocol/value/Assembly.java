package org.forces.protocol.value;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.DataType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.MalformedException;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;

/** Joins the pieces of one value, in whatever legal form a peer has cut it. For one thread. */
public final class Assembly {
    private final DataType type;
    private @Nullable Value value;

    public Assembly(DataType type) {
        this.type = type;
    }

    /** Adds data that stands at a path below the value's own. A table's rows add to those before. */
    public void add(IdPath below, Tlv.Data data) throws MalformedException {
        try {
            Value piece = ValueCodec.decode(Values.typeAt(type, below), data);
            for (int depth = below.size() - 1; depth >= 0; depth--) {
                int id = below.get(depth);
                piece = switch (Values.typeAt(type, below.prefix(depth)).actual()) {
                    case StructType struct -> StructValue.empty(struct).with(id, piece);
                    case UnionType _ -> new UnionValue(id, piece);
                    default -> ArrayValue.EMPTY.with(id, piece);
                };
            }
            Value before = value;
            value = before == null ? piece : ValueCodec.merge(before, piece);
        } catch (ValueException e) {
            throw new MalformedException(ResultCode.INVALID_PATH, String.valueOf(e.getMessage()));
        }
    }

    /** Empty until some data has been added. */
    public Optional<Value> value() {
        return Optional.ofNullable(value);
    }
}

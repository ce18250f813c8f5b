package org.forces.fe.operation;

import java.util.ArrayList;
import java.util.List;
import org.forces.fe.state.Rejection;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.DataType;
import org.forces.model.typed.IdPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Pieces;
import org.forces.protocol.value.ValueCodec;

/** The value codec in the terms of an operation: a fault is a rejection, and pieces stand below the path that was asked for. */
public final class Wire {
    /** The longest string that an answer can carry under any path. */
    public static final int MAX_SCALAR = 64_000;

    private Wire() {}

    public static Value decode(DataType type, Tlv.Data data) throws Rejection {
        try {
            return ValueCodec.decode(type, data);
        } catch (MalformedException malformed) {
            throw Rejection.of(malformed);
        }
    }

    static List<Value> decodeKey(ArrayType table, ArrayType.ContentKey key, Tlv.KeyInfo selector) throws Rejection {
        try {
            return ValueCodec.decodeKey(table, key, selector.key());
        } catch (MalformedException malformed) {
            throw Rejection.of(malformed);
        }
    }

    static List<Tlv> pieces(DataType type, Value value, int room) {
        List<Tlv> pieces = new ArrayList<>();
        collector(pieces, room).answer(IdPath.EMPTY, type, value);
        return pieces;
    }

    static List<Tlv> sparseRows(ArrayType type, ArrayValue rows, int room) {
        List<Tlv> pieces = new ArrayList<>();
        collector(pieces, room).rows(IdPath.EMPTY, type, rows.rows());
        return pieces;
    }

    private static Pieces collector(List<Tlv> pieces, int room) {
        return new Pieces(
                room, path -> pieces.add(path.ids().isEmpty() ? path.children().getFirst() : path));
    }
}

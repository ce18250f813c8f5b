package org.forces.protocol.value;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;
import org.forces.protocol.Tlv;
import org.forces.protocol.TlvTypes;

/**
 * Cuts a value into paths with data that each fit a TLV, for a {@code Batcher} to pack into messages. A small value
 * is one path. A table repeats its path with some rows each time, and a row or field that is too large alone follows
 * under a path of its own. {@link Assembly} joins them again.
 */
public final class Pieces {
    private final int maxPathSize;
    private final Consumer<Tlv.PathData> paths;

    /** @param maxPathSize as {@code Batcher.maxPathSize} gives it */
    public Pieces(int maxPathSize, Consumer<Tlv.PathData> paths) {
        this.maxPathSize = maxPathSize;
        this.paths = paths;
    }

    public static List<Integer> ids(IdPath path) {
        return IntStream.of(path.toArray()).boxed().toList();
    }

    public static IdPath path(List<Integer> ids) {
        return IdPath.of(ids.stream().mapToInt(Integer::intValue).toArray());
    }

    /** For a GET-RESPONSE: FULLDATA wherever it can be. */
    public void answer(IdPath path, DataType type, Value value) {
        cut(path, type, value, false);
    }

    /** For a SET. FULLDATA replaces a table, so only a table's first piece is that; the others add their rows. */
    public void replace(IdPath path, DataType type, Value value) {
        cut(path, type, value, true);
    }

    /** Rows as SPARSEDATA: for a SET that leaves the other rows alone, or to answer a table range. */
    public void rows(IdPath path, ArrayType type, Iterable<ArrayValue.Row> rows) {
        sparseRows(path, type, rows.iterator(), new ValueWriter(room(path)), false);
    }

    private void cut(IdPath path, DataType type, Value value, boolean replace) {
        if (type.actual() instanceof ArrayType table && !table.fixed()) {
            table(path, table, value.asArray(), replace);
            return;
        }
        Optional<Tlv.Data> data = ValueCodec.encode(type, value, room(path));
        if (data.isPresent()) {
            emit(path, data.get());
        } else if (type.actual() instanceof ArrayType table) {
            rows(path, table, value.asArray().rows());
        } else if (value instanceof StructValue struct) {
            fields(path, struct, replace);
        } else if (value instanceof UnionValue choice) {
            cut(
                    path.append(choice.fieldId()),
                    Values.typeAt(type, IdPath.of(choice.fieldId())),
                    choice.value(),
                    replace);
        } else {
            throw ValueCodec.tooLong(type, room(path));
        }
    }

    /** The fields that fit go first and together, since they may have to create the row that the others fill. */
    private void fields(IdPath path, StructValue struct, boolean replace) {
        ValueWriter out = new ValueWriter(room(path));
        List<Component> large = new ArrayList<>();
        for (Component field : struct.type().fields()) {
            Optional<Value> value = struct.find(field.id());
            if (value.isPresent() && !out.attempt(() -> out.ilv(field.id(), field.type(), value.get()))) {
                large.add(field);
            }
        }
        emit(path, new Tlv.SparseData(out.take()));
        large.forEach(field -> cut(path.append(field.id()), field.type(), struct.get(field.id()), replace));
    }

    private void table(IdPath path, ArrayType type, ArrayValue table, boolean replace) {
        ValueWriter out = new ValueWriter(room(path));
        if (!ValueWriter.isWhole(table)) {
            if (replace) {
                emit(path, new Tlv.FullData(Bytes.EMPTY));
            }
            sparseRows(path, type, table.rows().iterator(), out, replace);
            return;
        }
        for (ArrayValue.Row row : table.rows()) {
            Runnable write = () -> out.fullRow(type, row.index(), row.value());
            if (out.attempt(write)) {
                continue;
            }
            emit(path, new Tlv.FullData(out.take()));
            if (replace || !out.attempt(write)) {
                sparseRows(path, type, table.rowsFrom(row.index()).iterator(), out, replace);
                return;
            }
        }
        emit(path, new Tlv.FullData(out.take()));
    }

    private void sparseRows(
            IdPath path, ArrayType type, Iterator<ArrayValue.Row> rows, ValueWriter out, boolean replace) {
        while (rows.hasNext()) {
            ArrayValue.Row row = rows.next();
            Runnable write = () -> out.ilv(row.index(), type.element(), row.value());
            if (!out.attempt(write)) {
                flush(path, out);
                if (!out.attempt(write)) {
                    cut(path.append(row.index()), type.element(), row.value(), replace);
                }
            }
        }
        flush(path, out);
    }

    private void flush(IdPath path, ValueWriter out) {
        if (!out.isEmpty()) {
            emit(path, new Tlv.SparseData(out.take()));
        }
    }

    private void emit(IdPath path, Tlv.Data data) {
        paths.accept(Tlv.PathData.of(ids(path), data));
    }

    /** What is left for data after the path's header, flags and IDs and the data's header. */
    private int room(IdPath path) {
        return maxPathSize - 2 * TlvTypes.TLV_HEADER - Integer.BYTES * (1 + path.size()) & ~3;
    }
}

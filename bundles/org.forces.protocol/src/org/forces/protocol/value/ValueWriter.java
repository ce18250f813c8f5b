package org.forces.protocol.value;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;
import org.forces.protocol.TlvTypes;

/** Writes values into a buffer of bounded size. */
final class ValueWriter {
    private final ByteBuf out;

    ValueWriter(int room) {
        out = Unpooled.buffer(Math.min(64, room), room);
    }

    /** Whether FULLDATA can hold the value. */
    static boolean isWhole(Value value) {
        return switch (value) {
            case StructValue struct ->
                struct.isComplete()
                        && IntStream.range(0, struct.type().fields().size())
                                .allMatch(i -> isWhole(Objects.requireNonNull(struct.at(i))));
            case ArrayValue table -> allWhole(table.values());
            default -> !(value instanceof UnionValue);
        };
    }

    /** Rows with nothing nested, such as routes, need not be unpacked. */
    private static boolean allWhole(List<Value> rows) {
        boolean flat = !rows.isEmpty()
                && rows.getFirst() instanceof StructValue first
                && first.type().fields().stream().allMatch(field -> field.type().isScalar());
        return rows.stream().allMatch(row -> flat ? row.asStruct().isComplete() : isWhole(row));
    }

    /** Runs the writes; if they overflow the buffer, undoes them and returns false. */
    boolean attempt(Runnable writes) {
        int start = out.writerIndex();
        try {
            writes.run();
            return true;
        } catch (IndexOutOfBoundsException e) {
            out.writerIndex(start);
            return false;
        }
    }

    boolean isEmpty() {
        return !out.isReadable();
    }

    /** What has been written; the buffer is empty afterwards. */
    Bytes take() {
        byte[] bytes = new byte[out.readableBytes()];
        out.readBytes(bytes).clear();
        return Bytes.wrap(bytes);
    }

    /** The content of a FULLDATA TLV. */
    void full(DataType type, Value value) {
        switch (type.actual()) {
            case StructType struct -> {
                StructValue fields = value.asStruct();
                for (int i = 0; i < struct.fields().size(); i++) {
                    packed(struct.fields().get(i).type(), Objects.requireNonNull(fields.at(i)));
                }
            }
            case ArrayType array -> value.asArray().forEach((index, row) -> fullRow(array, index, row));
            default -> scalar(type.actual(), value);
        }
    }

    void fullRow(ArrayType table, int index, Value row) {
        out.writeInt(index);
        packed(table.element(), row);
    }

    /** The content of a SPARSEDATA TLV or of an ILV. */
    void sparse(DataType type, Value value) {
        switch (type.actual()) {
            case StructType struct -> {
                StructValue fields = value.asStruct();
                for (int i = 0; i < struct.fields().size(); i++) {
                    Value field = fields.at(i);
                    if (field != null) {
                        ilv(struct.fields().get(i).id(), struct.fields().get(i).type(), field);
                    }
                }
            }
            case UnionType union -> {
                UnionValue choice = (UnionValue) value;
                ilv(
                        choice.fieldId(),
                        union.field(choice.fieldId()).orElseThrow().type(),
                        choice.value());
            }
            case ArrayType array -> value.asArray().forEach((index, row) -> ilv(index, array.element(), row));
            default -> scalar(type.actual(), value);
        }
    }

    void ilv(int id, DataType type, Value value) {
        int start = out.writerIndex();
        out.writeLong((long) id << 32);
        sparse(type, value);
        out.setInt(start + 4, pad(start));
    }

    private void packed(DataType type, Value value) {
        if (ValueReader.isVariable(type.actual())) {
            // A TLV starts on a 32-bit boundary, also after a short field (RFC 5810, 7.1.8).
            pad(0);
            int start = out.writerIndex();
            out.writeInt(TlvTypes.FULL_DATA << 16);
            full(type, value);
            out.setShort(start + 2, pad(start));
        } else {
            full(type, value);
        }
    }

    /** Pads what was written since {@code start}, and returns its length without the padding. */
    private int pad(int start) {
        int length = out.writerIndex() - start;
        out.writeZero(TlvTypes.padded(length) - length);
        return length;
    }

    private void scalar(DataType type, Value value) {
        switch (type) {
            case IntType integer -> {
                long number = value.asLong();
                switch (integer.kind().bytes()) {
                    case 1 -> out.writeByte((int) number);
                    case 2 -> out.writeShort((int) number);
                    case 4 -> out.writeInt((int) number);
                    default -> out.writeLong(number);
                }
            }
            case BoolType _ -> out.writeBoolean(value.asBoolean());
            case FloatType real
            when real.bytes() == Float.BYTES -> out.writeFloat((float) ((FloatValue) value).value());
            case FloatType _ -> out.writeDouble(((FloatValue) value).value());
            case StringType _ -> out.writeBytes(value.asString().getBytes(StandardCharsets.UTF_8));
            default -> out.writeBytes(value.asBytes());
        }
    }
}

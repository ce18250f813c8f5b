package org.forces.fe.store;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.BoolValue;
import org.forces.model.value.BytesValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.IntValue;
import org.forces.model.value.StringValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;

/**
 * Values as the state file holds them. Unlike a TLV this has no limit of size, and it names fields by their IDs, so a
 * file outlives the addition of a field to a class.
 */
final class StoredValues {
    private StoredValues() {}

    static void write(DataType type, Value value, DataOutputStream out) throws IOException {
        switch (value) {
            case IntValue number -> writeNumber(number.value(), out);
            case BoolValue truth -> out.writeBoolean(truth.value());
            case FloatValue number -> out.writeDouble(number.value());
            case StringValue text -> writeBytes(text.value().getBytes(StandardCharsets.UTF_8), out);
            case BytesValue bytes -> writeBytes(bytes.toArray(), out);
            case UnionValue union -> {
                writeId(union.fieldId(), out);
                write(part(type, union.fieldId()), union.value(), out);
            }
            case StructValue struct -> {
                List<Component> fields = struct.type().fields();
                for (int i = 0; i < fields.size(); i++) {
                    Value field = struct.at(i);
                    if (field != null) {
                        out.writeBoolean(true);
                        writeId(fields.get(i).id(), out);
                        write(fields.get(i).type(), field, out);
                    }
                }
                out.writeBoolean(false);
            }
            case ArrayValue array -> {
                writeId(array.size(), out);
                for (ArrayValue.Row row : array.rows()) {
                    writeId(row.index(), out);
                    write(((ArrayType) type.actual()).element(), row.value(), out);
                }
            }
        }
    }

    static Value read(DataType type, ByteBuffer in) {
        return switch (type.actual()) {
            case IntType _ -> Value.of(readNumber(in));
            case BoolType _ -> Value.of(in.get() != 0);
            case FloatType _ -> new FloatValue(in.getDouble());
            case StringType _ -> Value.of(new String(readBytes(in), StandardCharsets.UTF_8));
            case UnionType _ -> {
                int id = readId(in);
                yield new UnionValue(id, read(part(type, id), in));
            }
            case StructType struct -> readStruct(struct, in);
            case ArrayType array -> {
                ArrayValue.Builder rows = ArrayValue.builder();
                for (int left = readId(in); left > 0; left--) {
                    rows.put(readId(in), read(array.element(), in));
                }
                yield rows.build();
            }
            default -> Value.of(readBytes(in));
        };
    }

    static void writeId(int id, DataOutputStream out) throws IOException {
        writeNumber(Integer.toUnsignedLong(id), out);
    }

    static int readId(ByteBuffer in) {
        return (int) readNumber(in);
    }

    private static Value readStruct(StructType type, ByteBuffer in) {
        @Nullable Value[] fields = new Value[type.fields().size()];
        while (in.get() != 0) {
            int id = readId(in);
            Value value = read(part(type, id), in);
            fields[type.indexOf(id)] = value;
        }
        for (int i = 0; i < fields.length; i++) {
            if (fields[i] == null && !type.fields().get(i).optional()) {
                fields[i] = Values.defaultOf(type.fields().get(i));
            }
        }
        return StructValue.of(type, fields);
    }

    private static DataType part(DataType type, int id) {
        return Values.typeAt(type, IdPath.of(id));
    }

    /** Seven bits in each byte, lowest first; the top bit says that more follow. */
    private static void writeNumber(long number, DataOutputStream out) throws IOException {
        long rest = number;
        while (rest >>> 7 != 0) {
            out.write((int) rest | 0x80);
            rest >>>= 7;
        }
        out.write((int) rest);
    }

    private static long readNumber(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        writeId(bytes.length, out);
        out.write(bytes);
    }

    private static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[Objects.checkIndex(readId(in), in.remaining() + 1)];
        in.get(bytes);
        return bytes;
    }
}

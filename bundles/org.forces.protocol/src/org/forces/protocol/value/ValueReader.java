package org.forces.protocol.value;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.schema.UnknownType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.BytesValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.protocol.Fields;
import org.forces.protocol.MalformedException;
import org.forces.protocol.ResultCode;
import org.forces.protocol.TlvTypes;

/** Reads values. The type bounds the depth, and the bytes bound the size. */
final class ValueReader {
    private ValueReader() {}

    /** Whether a field of this type stands in a FULLDATA TLV of its own (RFC 5810, 7.1.1). */
    static boolean isVariable(DataType type) {
        return switch (type) {
            case ArrayType array -> !array.fixed();
            case BytesType bytes -> !bytes.fixed();
            default -> type instanceof StringType || type instanceof UnknownType;
        };
    }

    /** The content of a FULLDATA TLV, all of which the value must use. */
    static Value whole(DataType type, ByteBuffer in) throws MalformedException {
        Value value = full(type.actual(), in);
        if (in.hasRemaining()) {
            throw invalid("the data is %d bytes too long for a %s".formatted(in.remaining(), type.name()));
        }
        return value;
    }

    /** The content of a SPARSEDATA TLV or of an ILV. */
    static Value sparse(DataType type, ByteBuffer in) throws MalformedException {
        if (type.actual() instanceof ArrayType array) {
            ArrayValue.Builder rows = ArrayValue.builder();
            while (in.hasRemaining()) {
                rows.put(identifier(in), sparse(array.element(), Fields.ilvValue(in)));
            }
            return rows.build();
        }
        return type.actual() instanceof CompoundType compound ? sparseFields(compound, in) : whole(type, in);
    }

    private static Value sparseFields(CompoundType type, ByteBuffer in) throws MalformedException {
        @Nullable Value[] fields = new Value[type.fields().size()];
        while (in.hasRemaining()) {
            int id = identifier(in);
            int position = type.indexOf(id);
            if (position < 0) {
                throw new MalformedException(
                        ResultCode.INVALID_PATH, type.name() + " has no field " + Integer.toUnsignedString(id));
            }
            Value value = sparse(type.fields().get(position).type(), Fields.ilvValue(in));
            if (type instanceof UnionType && !in.hasRemaining()) {
                return new UnionValue(id, value);
            } else if (type instanceof UnionType) {
                break;
            }
            fields[position] = value;
        }
        if (type instanceof StructType struct) {
            return StructValue.of(struct, fields);
        }
        throw invalid("the union " + type.name() + " needs exactly one field");
    }

    private static Value full(DataType type, ByteBuffer in) throws MalformedException {
        return switch (type) {
            case StructType struct -> {
                @Nullable Value[] fields = new Value[struct.fields().size()];
                for (int i = 0; i < fields.length; i++) {
                    fields[i] = packed(struct.fields().get(i).type().actual(), in);
                }
                yield StructValue.of(struct, fields);
            }
            case ArrayType array -> {
                ArrayValue.Builder rows = ArrayValue.builder();
                for (int i = 0; array.fixed() ? i < array.length() : in.hasRemaining(); i++) {
                    rows.put(
                            need(in, Integer.BYTES, type).getInt(),
                            packed(array.element().actual(), in));
                }
                yield rows.build();
            }
            case UnionType _ ->
                throw invalid("FULLDATA cannot say which field of the union " + type.name() + " it holds");
            case IntType integer ->
                Value.of(integer(integer.kind(), need(in, integer.kind().bytes(), type)));
            case BoolType _ -> truth(need(in, 1, type).get());
            case FloatType real -> real(real, need(in, real.bytes(), type));
            case StringType _ -> text(in);
            case BytesType bytes when bytes.fixed() -> bytes(bytes.length(), need(in, bytes.length(), type));
            default -> Value.of(Fields.rest(in));
        };
    }

    private static Value packed(DataType type, ByteBuffer in) throws MalformedException {
        if (!isVariable(type)) {
            return full(type, in);
        }
        // RFC 5810's examples show no padding before the TLV, so a peer may have left it out.
        if (need(in, TlvTypes.TLV_HEADER, type).getShort(in.position()) != TlvTypes.FULL_DATA) {
            in.position(TlvTypes.padded(in.position()));
        }
        if (need(in, TlvTypes.TLV_HEADER, type).getShort() != TlvTypes.FULL_DATA) {
            throw invalid("a " + type.name() + " inside FULLDATA needs a FULLDATA TLV of its own");
        }
        return whole(type, Fields.tlvValue(in));
    }

    private static long integer(IntKind kind, ByteBuffer in) {
        long value = switch (kind.bytes()) {
            case 1 -> in.get();
            case 2 -> in.getShort();
            case 4 -> in.getInt();
            default -> in.getLong();
        };
        return kind.signed() ? value : value & kind.max();
    }

    private static Value bytes(int length, ByteBuffer in) {
        if (length == Integer.BYTES) {
            return BytesValue.of(Integer.toUnsignedLong(in.getInt()), length);
        }
        byte[] content = new byte[length];
        in.get(content);
        return Value.of(content);
    }

    private static Value real(FloatType type, ByteBuffer in) {
        return new FloatValue(type.bytes() == Float.BYTES ? in.getFloat() : in.getDouble());
    }

    private static Value truth(byte value) throws MalformedException {
        if (value != 0 && value != 1) {
            throw new MalformedException(
                    ResultCode.VALUE_OUT_OF_RANGE, Byte.toUnsignedInt(value) + " is not a boolean");
        }
        return Value.of(value == 1);
    }

    private static Value text(ByteBuffer in) throws MalformedException {
        try {
            return Value.of(StandardCharsets.UTF_8.newDecoder().decode(in).toString());
        } catch (CharacterCodingException e) {
            throw invalid("a string is not UTF-8");
        }
    }

    private static int identifier(ByteBuffer in) throws MalformedException {
        Fields.require(in, TlvTypes.ILV_HEADER, "an ILV's header");
        return in.getInt();
    }

    private static ByteBuffer need(ByteBuffer in, int count, DataType type) throws MalformedException {
        if (in.remaining() < count) {
            throw invalid("the data ends inside a " + type.name());
        }
        return in;
    }

    private static MalformedException invalid(String why) {
        return new MalformedException(ResultCode.INVALID_PARAMETERS, why);
    }
}

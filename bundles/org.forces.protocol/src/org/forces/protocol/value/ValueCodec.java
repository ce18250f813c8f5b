package org.forces.protocol.value;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.EventPath;
import org.forces.model.schema.StructType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.Bytes;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Tlv;
import org.forces.protocol.TlvTypes;

/**
 * Encodes values by their type, on any thread. Fields of fixed size have no padding between them, as real peers do. What
 * does not fit one TLV is a {@link ValueException}: {@link Pieces} cuts it up.
 */
public final class ValueCodec {
    private static final int MAX_VALUE = Tlv.MAX_SIZE - TlvTypes.TLV_HEADER;

    private ValueCodec() {}

    /** FULLDATA, unless a field is absent or the value holds a union, which only SPARSEDATA can express. */
    public static Tlv.Data encode(DataType type, Value value) {
        return encode(type, value, MAX_VALUE).orElseThrow(() -> tooLong(type, MAX_VALUE));
    }

    /** Whether FULLDATA can hold the value. */
    public static boolean isWhole(Value value) {
        return ValueWriter.isWhole(value);
    }

    /** Every present field or row in an ILV. */
    public static Tlv.SparseData sparse(DataType type, Value value) {
        ValueWriter out = new ValueWriter(MAX_VALUE);
        if (!out.attempt(() -> out.sparse(type, value))) {
            throw tooLong(type, MAX_VALUE);
        }
        return new Tlv.SparseData(out.take());
    }

    /**
     * Reads a value. From SPARSEDATA, whatever was left out is absent: see {@link #merge}. Ranges and lengths are for
     * the caller to check, with {@link Values#check}.
     */
    public static Value decode(DataType type, Tlv.Data data) throws MalformedException {
        ByteBuffer in = data.bytes().buffer();
        return data instanceof Tlv.FullData ? ValueReader.whole(type, in) : ValueReader.sparse(type, in);
    }

    /** Lays the fields and rows of a partial value over another, all the way down. */
    public static Value merge(Value base, Value update) {
        if (base instanceof StructValue old && update instanceof StructValue fields) {
            StructValue merged = old;
            for (Component field : fields.type().fields()) {
                Optional<Value> value = fields.find(field.id());
                if (value.isPresent()) {
                    merged = merged.with(field.id(), over(old.find(field.id()), value.get()));
                }
            }
            return merged;
        }
        if (base instanceof ArrayValue old && update instanceof ArrayValue rows && !old.isEmpty()) {
            ArrayValue.Builder merged = ArrayValue.builder();
            rows.forEach((index, row) -> merged.put(index, over(old.find(index), row)));
            return old.withAll(merged.build());
        }
        if (base instanceof UnionValue old
                && update instanceof UnionValue choice
                && old.fieldId() == choice.fieldId()) {
            return new UnionValue(choice.fieldId(), merge(old.value(), choice.value()));
        }
        return update;
    }

    /** A selector for the row whose key fields have these values. */
    public static Tlv.KeyInfo encodeKey(ArrayType table, ArrayType.ContentKey key, List<Value> parts) {
        StructType fields = keyType(table, key);
        Tlv.Data data = parts.size() == 1
                ? encode(fields.fields().getFirst().type(), parts.getFirst())
                : encode(fields, StructValue.of(fields, parts.toArray(new Value[0])));
        return new Tlv.KeyInfo(key.id(), data.bytes());
    }

    /** The values in a selector, to compare with {@link Values#keyOf}. */
    public static List<Value> decodeKey(ArrayType table, ArrayType.ContentKey key, Bytes bytes)
            throws MalformedException {
        StructType fields = keyType(table, key);
        if (fields.fields().size() == 1) {
            return List.of(ValueReader.whole(fields.fields().getFirst().type(), bytes.buffer()));
        }
        StructValue parts = ValueReader.whole(fields, bytes.buffer()).asStruct();
        return fields.fields().stream().map(field -> parts.get(field.id())).toList();
    }

    /** A key's fields as one struct, each named by its path from the row. */
    public static StructType keyType(ArrayType table, ArrayType.ContentKey key) {
        List<Component> fields = new ArrayList<>();
        for (List<Integer> ids : key.fields()) {
            ComponentPath path = ComponentPath.root(table.element());
            for (int id : ids) {
                path = path.child(id);
            }
            fields.add(Component.field(fields.size() + 1, path.text(), path.type()));
        }
        return new StructType("key", fields);
    }

    /** What a notification carries: the event's reports as one struct, with IDs from 1 (RFC 5812, 4.7.6.3). */
    public static StructType reportType(EventDef event) {
        List<Component> fields = new ArrayList<>();
        for (EventPath report : event.reports()) {
            fields.add(Component.field(fields.size() + 1, report.text(), report.type()));
        }
        return new StructType(event.name(), fields);
    }

    /** Empty if the value takes more than that many bytes. */
    static Optional<Tlv.Data> encode(DataType type, Value value, int room) {
        ValueWriter out = new ValueWriter(room);
        if (ValueWriter.isWhole(value)) {
            return out.attempt(() -> out.full(type, value))
                    ? Optional.of(new Tlv.FullData(out.take()))
                    : Optional.empty();
        }
        return out.attempt(() -> out.sparse(type, value))
                ? Optional.of(new Tlv.SparseData(out.take()))
                : Optional.empty();
    }

    static ValueException tooLong(DataType type, int room) {
        return new ValueException(
                ValueException.Reason.TOO_LONG,
                "a %s of more than %d bytes does not fit a ForCES TLV".formatted(type.name(), room));
    }

    private static Value over(Optional<Value> base, Value update) {
        return base.isPresent() ? merge(base.get(), update) : update;
    }
}

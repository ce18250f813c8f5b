package org.forces.model.typed;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.DataType;
import org.forces.model.source.Origin;
import org.forces.model.source.RowLines;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;

/**
 * Values as text, the same in files, commands and property sheets. A scalar is plain text, a struct a JSON object, and
 * an array a JSON list or an object keyed by row index.
 */
public final class Notation {
    private Notation() {}

    /**
     * Reads and checks a value. Omitted fields take their default, else zero.
     *
     * @throws ValueException if the text is not a value of the type
     */
    public static Value parse(DataType type, String text) {
        return parse(type, text, false, (_, _) -> {});
    }

    /** As {@link #parse}, but omitted optional fields are absent, as in a profile. */
    public static Value parseSparse(DataType type, String text) {
        return parse(type, text, true, (_, _) -> {});
    }

    /** @param hosts is told of each address that has no prefix length, and how many lines of the text are above it */
    public static Value parse(DataType type, String text, boolean sparse, ObjIntConsumer<StructDraft.Host> hosts) {
        return type.isScalar() ? ScalarText.parse(type, text) : JsonValueReader.read(type, text, sparse, hosts);
    }

    /** The value as text, on one line unless it is a string that has several. Absent fields are left out. */
    public static String format(DataType type, Value value) {
        return value instanceof StructValue || value instanceof ArrayValue || value instanceof UnionValue
                ? toJson(type, value)
                : ScalarText.format(type, value);
    }

    /** As {@link #format}, but an absent field is {@code null}, so that {@link #parse} does not fill it in. */
    public static String formatKeepingAbsent(DataType type, Value value) {
        return type.isScalar() ? ScalarText.format(type, value) : JsonValueWriter.write(type, value, true);
    }

    /** The value as JSON, in which strings, names and addresses are quoted. */
    public static String toJson(DataType type, Value value) {
        return JsonValueWriter.write(type, value, false);
    }

    /** Where the rows of an array stand, whose text starts at a place and has been parsed. Worked out when first asked. */
    public static RowLines rowLines(String text, Origin start) {
        AtomicReference<@Nullable RowLines> known = new AtomicReference<>();
        return index -> Objects.requireNonNull(
                        known.updateAndGet(lines -> lines != null ? lines : JsonValueReader.rowLines(text, start)))
                .of(index);
    }
}

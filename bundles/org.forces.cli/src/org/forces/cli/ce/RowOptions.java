package org.forces.cli.ce;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.access.Target;
import org.forces.cli.Failure;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Numbers;
import org.forces.model.value.StructValue;
import org.forces.model.value.ValueException;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.ValueCodec;
import picocli.CommandLine.Option;

/** The mixin that selects rows of a table. */
final class RowOptions {
    private static final Pattern RANGE = Pattern.compile("(\\w*)(?:-|\\.\\.)(\\w*)");

    @Option(
            names = "--rows",
            paramLabel = "FIRST-LAST",
            description = "Only these rows of a table; either end may be left out.")
    private @Nullable String rows;

    @Option(names = "--key", paramLabel = "JSON", description = "Only the row whose content key has these fields.")
    private @Nullable String key;

    Optional<Tlv> selector(Target table) {
        String range = rows;
        String fields = key;
        if (range != null && fields != null) {
            throw Failure.usage("give --rows or --key, not both");
        }
        return range != null
                ? Optional.of(range(range))
                : fields != null ? Optional.of(key(table, fields)) : Optional.empty();
    }

    private static Tlv range(String text) {
        Matcher ends = RANGE.matcher(text.strip());
        boolean two = ends.matches();
        return new Tlv.TableRange(
                index(two ? ends.group(1) : text, 0), index(two ? ends.group(2) : text, Tlv.TableRange.ALL.end()));
    }

    private static int index(String text, int open) {
        return text.isEmpty()
                ? open
                : (int) Numbers.parse(text, IntKind.UINT32)
                        .orElseThrow(
                                () -> Failure.usage("--rows needs FIRST-LAST, and '" + text + "' is no row's index"));
    }

    /** The first of the table's keys that has exactly the fields given. */
    private static Tlv key(Target table, String text) {
        ValueException fault = new ValueException(ValueException.Reason.PATH, table + " has no content key");
        for (ArrayType.ContentKey key : table.tableType().keys()) {
            StructType type = ValueCodec.keyType(table.tableType(), key);
            try {
                StructValue parts = Notation.parse(type, text).asStruct();
                return ValueCodec.encodeKey(
                        table.tableType(),
                        key,
                        type.fields().stream()
                                .map(field -> parts.get(field.id()))
                                .toList());
            } catch (ValueException e) {
                fault = e;
            }
        }
        throw fault;
    }
}

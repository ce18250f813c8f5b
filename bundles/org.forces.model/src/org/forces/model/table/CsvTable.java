package org.forces.model.table;

import java.nio.file.Path;
import java.util.List;
import org.forces.model.schema.ArrayType;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.TextFile;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;

/**
 * The rows of a CSV file whose header names the row's fields.
 *
 * @param rows numbered from 0, or by the file's {@code #} column
 * @param indexed whether the file has that column
 * @param faults warnings about what had to be guessed
 */
public record CsvTable(ArrayType type, ArrayValue rows, boolean indexed, List<Fault> faults) {
    /** The code of a fault in a cell. */
    public static final String BAD_VALUE = "lfb.value";

    public CsvTable {
        faults = List.copyOf(faults);
    }

    /** Reads a file; the exception names the first bad line. Omitted fields take their default, else zero. */
    public static CsvTable read(Path file, ArrayType type) throws FormatException {
        return read(TextFile.read(file), type, false);
    }

    /** With {@code sparse}, omitted optional fields are absent, as in a profile. */
    public static CsvTable read(TextFile file, ArrayType type, boolean sparse) throws FormatException {
        return new CsvTableReader(file, type, sparse).read();
    }

    /**
     * The table that has these rows after its highest one, or at their own indexes if the file gives them.
     *
     * @throws ValueException if the result is too long, or two rows have the same content key
     */
    public ArrayValue appendTo(ArrayValue before) {
        if (before.isEmpty() && !type.fixed()) {
            return rows;
        }
        ArrayValue.Builder builder = before.toBuilder();
        rows.forEach(indexed ? builder::put : (_, row) -> builder.add(row));
        ArrayValue table = builder.build();
        if (type.fixed()) {
            table = Values.defaultOf(type).asArray().withAll(table);
        }
        Values.checkRows(type, table);
        return table;
    }
}

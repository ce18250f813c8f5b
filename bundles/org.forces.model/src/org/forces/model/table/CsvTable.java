package org.forces.model.table;

import java.nio.file.Path;
import java.util.List;
import org.forces.model.schema.ArrayType;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.Limits;
import org.forces.model.source.RowLines;
import org.forces.model.source.TextFile;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.ValueException;

/**
 * The rows of a CSV file whose header names the row's fields, or of a plain list of strings.
 *
 * @param rows numbered from 0, or by the file's {@code #} column
 * @param indexed whether the file has that column
 * @param faults warnings about what had to be guessed
 */
public record CsvTable(ArrayType type, ArrayValue rows, boolean indexed, List<Fault> faults, RowLines lines) {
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
        return LineListReader.takes(file, type)
                ? LineListReader.read(file, type, sparse)
                : new CsvTableReader(file, type, sparse).read();
    }

    static void checkCount(int rows) {
        if (rows > Limits.ROWS) {
            throw new ValueException(
                    ValueException.Reason.TOO_LONG, "the table has more rows than the limit of " + Limits.ROWS);
        }
    }

    /** Where the rows were written, by the indexes that {@link #appendTo} gives them. */
    public RowLines linesAfter(ArrayValue before) {
        return indexed ? lines : lines.shiftedBy((int) before.nextIndex());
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

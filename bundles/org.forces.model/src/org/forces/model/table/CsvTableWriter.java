package org.forces.model.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.source.AtomicFile;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StringValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** Writes a table as CSV that {@link CsvTable} reads back the same. One with gaps gets a {@code #} column of indexes. */
public final class CsvTableWriter {
    private CsvTableWriter() {}

    /** Saves atomically. */
    public static void save(Path file, ArrayType type, ArrayValue table) throws IOException {
        AtomicFile.write(file, out -> write(out, type, table));
    }

    /** Leaves the writer open. */
    @SuppressWarnings("resource") // Closing the CSV writer would close the caller's.
    public static void write(Writer out, ArrayType type, ArrayValue table) throws IOException {
        List<Component> fields = Columns.of(type);
        boolean indexed = !table.isDense();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            csv.writeRecord(Stream.concat(
                            indexed ? Stream.of(Columns.INDEX) : Stream.<String>empty(),
                            fields.stream().map(Component::name))
                    .toList());
            List<String> cells = new ArrayList<>();
            table.forEach((index, row) -> {
                cells.clear();
                if (indexed) {
                    cells.add(Integer.toUnsignedString(index));
                }
                for (int i = 0; i < fields.size(); i++) {
                    cells.add(cell(fields.get(i).type(), row instanceof StructValue struct ? struct.at(i) : row));
                }
                csv.writeRecord(cells);
            });
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        csv.flush();
    }

    private static String cell(DataType type, @Nullable Value value) {
        return value == null
                ? Columns.ABSENT
                : value instanceof StringValue(String text) ? Columns.protect(text) : Notation.format(type, value);
    }
}

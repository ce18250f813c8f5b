package org.forces.model.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.StringType;
import org.forces.model.source.FormatException;
import org.forces.model.source.Limits;
import org.forces.model.source.TextFile;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StringValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** Writes a table as CSV that {@link CsvTable} reads back the same. One with gaps gets a {@code #} column of indexes. */
public final class CsvTableWriter {
    private CsvTableWriter() {}

    public static void save(Path file, ArrayType type, ArrayValue table) throws IOException {
        Output.save(file, FileKind.TABLE, toBytes(file, type, table));
    }

    /** What to save in a file, by its name a plain list or CSV; refuses what could not be read back. */
    public static byte[] toBytes(Path file, ArrayType type, ArrayValue table) throws IOException {
        if (table.size() > Limits.ROWS) {
            throw new IOException(
                    "cannot write " + file + ": the table has more rows than the limit of " + Limits.ROWS);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
            Optional<String> list = asList(file.toString(), type, table);
            if (list.isPresent()) {
                out.write(list.get());
            } else {
                write(out, type, table);
            }
        }
        TextFile.requireReadable(file, bytes.size());
        return bytes.toByteArray();
    }

    /** Leaves the writer open. */
    @SuppressWarnings("resource") // Closing the CSV writer would close the caller's.
    public static void write(Writer out, ArrayType type, ArrayValue table) throws IOException {
        List<Component> fields = Columns.of(type);
        boolean indexed = !table.isDense();
        List<String> names = fields.stream().map(Component::name).toList();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            csv.writeRecord(Stream.concat(indexed ? Stream.of(Columns.INDEX) : Stream.<String>empty(), names.stream())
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
                // Reading skips a row that repeats the header.
                for (int i = 0; cells.equals(names) && i < fields.size(); i++) {
                    if (fields.get(i).type().actual() instanceof StringType) {
                        cells.set(i, Columns.escape(names.get(i)));
                    }
                }
                csv.writeRecord(cells);
            });
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        csv.flush();
    }

    /** One row a line, if a file of this name is read so and would give the same rows. A header always would. */
    private static Optional<String> asList(String name, ArrayType type, ArrayValue table) {
        if (!LineListReader.takes(new TextFile(name, "", List.of()), type)) {
            return Optional.empty();
        }
        String list = table.values().stream().map(row -> row.asString() + "\n").collect(Collectors.joining());
        try {
            CsvTable back = CsvTable.read(TextFile.of(name, list), type, false);
            return Optional.of(list)
                    .filter(_ -> back.faults().isEmpty() && back.rows().equals(table));
        } catch (FormatException unreadable) {
            return Optional.empty();
        }
    }

    private static String cell(DataType type, @Nullable Value value) {
        return value == null
                ? Columns.ABSENT
                : value instanceof StringValue(String text)
                        ? Columns.protect(text)
                        : Notation.formatKeepingAbsent(type, value);
    }
}

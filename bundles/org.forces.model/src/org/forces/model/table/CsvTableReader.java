package org.forces.model.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.source.Blanks;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.Origin;
import org.forces.model.source.Repeats;
import org.forces.model.source.RowLines;
import org.forces.model.source.TextFile;
import org.forces.model.typed.Notation;
import org.forces.model.typed.StructDraft;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;

/** Reads one CSV file into rows. For one use. */
final class CsvTableReader {
    private static final int INDEX_COLUMN = -1;
    private static final int UNNAMED_COLUMN = -2;
    private static final int IGNORED_COLUMN = -3;
    private static final Pattern REMARKS = Pattern.compile("(?i)(remark|comment|note|description)s?");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(total|sum)s?:?");
    /** A last line that no text holds. The parser closes a quote silently at the end, but then this is in the cell. */
    private static final String END_MARK = "\n\0";

    private final TextFile file;
    private final ArrayType type;
    private final StructType rowType;
    private final List<Component> fields;
    private final CsvHeader header;
    /** For each column, the place of its field. */
    private final int[] positions;

    private final ArrayValue.Builder rows = ArrayValue.builder();
    private final RowLines.Builder lines = new RowLines.Builder();
    private final List<Fault> faults;
    private final StructDraft draft;
    private final Repeats<Map.Entry<StructDraft.Host, Integer>> hosts = new Repeats<>();
    private final Repeats<Map.Entry<Component, Integer>> blanks = new Repeats<>();
    private int namedColumns;
    private int count;
    private long nextIndex;

    CsvTableReader(TextFile file, ArrayType type, boolean sparse) throws FormatException {
        this.file = file;
        this.type = type;
        fields = Columns.of(type);
        rowType = type.element().actual() instanceof StructType struct ? struct : new StructType("row", fields);
        draft = new StructDraft(rowType, sparse);
        faults = new ArrayList<>(file.faults());
        header = CsvHeader.find(file, rowType);
        positions = new int[header.cells().size()];
        for (int column = 0; column < positions.length; column++) {
            positions[column] = position(column);
            namedColumns = positions[column] < INDEX_COLUMN ? namedColumns : column + 1;
        }
    }

    int headerLine() {
        return header.line();
    }

    CsvTable read() throws FormatException {
        int line = header.line();
        CsvRecord last = null;
        try (CsvReader<CsvRecord> reader =
                CsvHeader.reader(file.text().substring(header.offset()) + END_MARK, header.separator())) {
            for (CsvRecord row : reader) {
                line = header.line() - 1 + (int) row.getStartingLineNumber();
                if (row.getField(row.getFieldCount() - 1).endsWith(END_MARK)) {
                    throw new FormatException("a quote is opened and never closed", new Origin(file.name(), line));
                }
                if (line > header.line() && !isFiller(row)) {
                    add(row, line);
                    last = row;
                }
            }
            if (last != null
                    && positions.length > 1
                    && TOTAL.matcher(Blanks.strip(last.getField(0))).matches()) {
                faults.add(Fault.warning(
                        Fault.SYNTAX,
                        "the last row looks like a spreadsheet's totals, but is taken as a row",
                        new Origin(file.name(), header.line() - 1 + (int) last.getStartingLineNumber())));
            }
            warnOfRoutes();
            line = header.line();
            ArrayValue table = rows.build();
            if (table.size() < count) {
                throw new ValueException(ValueException.Reason.TYPE, "two rows have the same index in column #");
            }
            Values.checkRows(type, table);
            return new CsvTable(type, table, header.cells().contains(Columns.INDEX), faults, lines.build(file.name()));
        } catch (ValueException e) {
            throw new FormatException(
                    Fault.error(CsvTable.BAD_VALUE, String.valueOf(e.getMessage()), new Origin(file.name(), line)));
        } catch (FormatException e) {
            throw e;
        } catch (CsvParseException | IOException e) {
            throw new FormatException(
                    "the next row is not CSV; look for a stray or missing quote", new Origin(file.name(), line));
        }
    }

    private void warnOfRoutes() {
        hosts.forEach((host, more) -> faults.add(Fault.warning(
                StructDraft.HOST_ROUTE, host.getKey().message() + more, new Origin(file.name(), host.getValue()))));
        blanks.forEach((blank, more) -> faults.add(Fault.warning(
                "table.no-address",
                "the row has no " + blank.getKey().name() + ", which is then taken as zero, as in the default route;"
                        + " give the prefix, or write default" + more,
                new Origin(file.name(), blank.getValue()))));
    }

    private int position(int column) throws FormatException {
        String cell = header.cells().get(column);
        int position = cell.equals(Columns.INDEX)
                ? INDEX_COLUMN
                : cell.isEmpty() ? UNNAMED_COLUMN : CsvHeader.position(rowType, cell);
        Origin origin = new Origin(file.name(), header.line());
        if (position == INDEX_COLUMN && REMARKS.matcher(cell).matches()) {
            return IGNORED_COLUMN;
        }
        if (position == INDEX_COLUMN && !cell.equals(Columns.INDEX)) {
            throw new FormatException(
                    "the column " + ValueException.quote(cell)
                            + " is not a field of the row; remove it, or name it Comment or one of "
                            + fields.stream().map(Component::name).collect(Collectors.joining(", ")),
                    origin);
        }
        if (position != UNNAMED_COLUMN
                && Arrays.stream(positions, 0, column).anyMatch(earlier -> earlier == position)) {
            throw new FormatException(
                    "the column " + ValueException.quote(cell) + " stands twice in the header", origin);
        }
        return position;
    }

    /** An empty row, or the header again where two files were joined. */
    private boolean isFiller(CsvRecord row) {
        boolean empty = true;
        boolean repeated = positions.length > 1 && row.getFieldCount() == positions.length;
        for (int column = 0; column < row.getFieldCount() && (empty || repeated); column++) {
            String cell = Blanks.strip(row.getField(column));
            empty &= cell.isEmpty() || cell.equals("\0");
            repeated = repeated && cell.equals(header.cells().get(column));
        }
        return empty || repeated;
    }

    private void add(CsvRecord row, int line) {
        CsvTable.checkCount(++count);
        if (row.getFieldCount() < namedColumns) {
            throw new ValueException(
                    ValueException.Reason.REQUIRED,
                    "the row has " + row.getFieldCount() + " of the header's " + namedColumns
                            + " cells; an empty cell takes its default");
        }
        Value index = null;
        for (int column = 0; column < row.getFieldCount(); column++) {
            String cell = row.getField(column);
            int position = column < positions.length ? positions[column] : UNNAMED_COLUMN;
            if (position == IGNORED_COLUMN || Blanks.strip(cell).isEmpty()) {
                continue;
            }
            if (position == UNNAMED_COLUMN) {
                throw new ValueException(
                        ValueException.Reason.PATH,
                        ValueException.quote(cell) + " stands in column " + (column + 1)
                                + ", which the header does not name");
            } else if (position == INDEX_COLUMN) {
                index = index(cell);
            } else if (fields.get(position).optional() && Blanks.strip(cell).equals(Columns.ABSENT)) {
                draft.put(position, null);
            } else {
                read(position, cell);
            }
        }
        draft.missingAddress().ifPresent(field -> blanks.add(Map.entry(field, line)));
        StructValue struct = draft.finish(host -> hosts.add(Map.entry(host, line)));
        Value value = type.element().actual() instanceof StructType ? struct : struct.get(1);
        lines.add(index == null ? (int) nextIndex : index.asInt(), line);
        nextIndex = Math.max(nextIndex, (index == null ? nextIndex : index.asLong()) + 1);
        if (index == null) {
            rows.add(value);
        } else {
            rows.put(index.asInt(), value);
        }
    }

    private void read(int position, String cell) {
        Component field = fields.get(position);
        try {
            draft.read(position, field.type().actual() instanceof StringType ? Columns.unprotect(cell) : cell);
        } catch (ValueException e) {
            throw e.in(field.name());
        }
    }

    private static Value index(String cell) {
        try {
            return Notation.parse(IntType.UINT32, cell);
        } catch (ValueException e) {
            throw e.in("column #");
        }
    }
}

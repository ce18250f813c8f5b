package org.forces.model.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.StringType;
import org.forces.model.source.Blanks;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.Origin;
import org.forces.model.source.RowLines;
import org.forces.model.source.TextFile;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.ValueException;

/** Reads a table of strings from a plain list: one row a line, as it stands, with no header and no quoting. */
final class LineListReader {
    private LineListReader() {}

    static boolean takes(TextFile file, ArrayType type) {
        return type.element().actual() instanceof StringType
                && !file.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv");
    }

    static CsvTable read(TextFile file, ArrayType type, boolean sparse) throws FormatException {
        CsvTableReader csv;
        try {
            csv = new CsvTableReader(file, type, sparse);
        } catch (FormatException noHeader) {
            return readLines(file, type);
        }
        // Designs of format 1 may name a CSV file with any ending.
        CsvTable table = csv.read();
        List<Fault> faults = new ArrayList<>(table.faults());
        faults.add(Fault.warning(
                Fault.SYNTAX,
                "this line is taken as a CSV header, so the rows are those below it; if that is meant, name the file"
                        + " .csv, and if the line is a row, give it in a <set> instead",
                new Origin(file.name(), csv.headerLine())));
        return new CsvTable(type, table.rows(), table.indexed(), faults, table.lines());
    }

    private static CsvTable readLines(TextFile file, ArrayType type) throws FormatException {
        ArrayValue.Builder rows = ArrayValue.builder();
        RowLines.Builder lines = new RowLines.Builder();
        int line = 0;
        int count = 0;
        try {
            for (Iterator<String> texts = file.text().lines().iterator(); texts.hasNext(); ) {
                String text = texts.next();
                line++;
                if (!Blanks.strip(text).isEmpty()) {
                    lines.add(count, line);
                    CsvTable.checkCount(++count);
                    rows.add(Notation.parse(type.element(), text));
                }
            }
            ArrayValue table = rows.build();
            Values.checkRows(type, table);
            return new CsvTable(type, table, false, file.faults(), lines.build(file.name()));
        } catch (ValueException e) {
            throw new FormatException(
                    Fault.error(CsvTable.BAD_VALUE, String.valueOf(e.getMessage()), new Origin(file.name(), line)));
        }
    }
}

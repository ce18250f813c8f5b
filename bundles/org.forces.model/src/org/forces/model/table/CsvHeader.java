package org.forces.model.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.forces.model.schema.Component;
import org.forces.model.schema.Names;
import org.forces.model.schema.Prefix;
import org.forces.model.schema.StructType;
import org.forces.model.source.Blanks;
import org.forces.model.source.FormatException;
import org.forces.model.source.Origin;
import org.forces.model.source.TextFile;
import org.forces.model.typed.Numbers;
import org.forces.model.typed.PrefixText;

/**
 * The line that names the columns, found below any title lines, and the separator that it uses.
 *
 * @param line counted from 1
 * @param offset where it starts in the text
 * @param cells its cells, trimmed
 */
record CsvHeader(int line, int offset, char separator, List<String> cells) {
    private static final String SEPARATORS = ",;\t|";
    private static final int MOST_TITLE_LINES = 50;
    private static final int LONGEST_LINE = 1 << 16;

    // What people call the columns of a row's one prefix.
    private static final Pattern ADDRESS = Pattern.compile("(?i)prefix|network|subnet|destination|cidr");
    private static final Pattern LENGTH = Pattern.compile("(?i)(net|subnet|gen)?mask|(prefix)?length");

    /** The first of the top lines that names the most fields. */
    static CsvHeader find(TextFile file, StructType row) throws FormatException {
        String text = file.text();
        CsvHeader best = null;
        long bestScore = 0;
        int offset = 0;
        int seen = 0;
        for (int line = 1; offset < text.length() && seen <= MOST_TITLE_LINES; line++) {
            int end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
            String content = text.substring(offset, Math.min(end, offset + LONGEST_LINE));
            for (int i = 0; i < SEPARATORS.length() && !content.isBlank(); i++) {
                List<String> cells = split(content, SEPARATORS.charAt(i));
                long score = cells.stream()
                        .mapToInt(cell -> position(row, cell))
                        .filter(position -> position >= 0)
                        .distinct()
                        .count();
                if (score > bestScore) {
                    best = new CsvHeader(line, offset, SEPARATORS.charAt(i), cells);
                    bestScore = score;
                }
            }
            seen += content.isBlank() ? 0 : 1;
            offset = end + 1;
        }
        if ((best == null || text.startsWith("Kernel IP"))
                && !row.prefixes().isEmpty()
                && PrefixText.isRouteListing(text.substring(0, Math.min(offset, text.length())))) {
            throw new FormatException(listingAdvice(row), new Origin(file.name(), 1));
        }
        if (best == null) {
            throw new FormatException(
                    (text.isBlank()
                                    ? "the file is empty; it needs a header line"
                                    : "no header line names the row's fields")
                            + ", such as "
                            + row.fields().stream().map(Component::name).collect(Collectors.joining(",")),
                    new Origin(file.name(), 1));
        }
        best.refuseRowsAbove(file);
        return best;
    }

    private static String listingAdvice(StructType row) {
        return "this is the output of ip route or route, which names gateways and devices where the table needs numbers;"
                + " write a CSV file with one route a line, such as 10.0.0.0/8 or default in the column "
                + row.fields().get(row.prefixes().getFirst().address()).name() + ", and a header that names the"
                + " fields you need of "
                + row.fields().stream().map(Component::name).collect(Collectors.joining(","));
    }

    /** Sorting in a spreadsheet can sink the header among the rows, which must not pass for titles. */
    private void refuseRowsAbove(TextFile file) throws FormatException {
        long columns = cells.stream().filter(cell -> !cell.isEmpty()).count();
        for (String above : file.text().substring(0, offset).lines().toList()) {
            List<String> row = split(above, separator).stream()
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (columns > 1
                    && row.size() == columns
                    && row.stream().anyMatch(cell -> Numbers.parse(cell).isPresent())) {
                throw new FormatException(
                        "rows stand above the header; move this line to the top", new Origin(file.name(), line));
            }
        }
    }

    /** The place of the field that a header cell names, or -1. Letter case, spaces and underscores do not matter. */
    static int position(StructType row, String cell) {
        List<Component> fields = row.fields();
        return Names.find(fields, Component::name, cell)
                .or(() -> Names.find(fields, field -> squeeze(field.name()), squeeze(cell)))
                .map(fields::indexOf)
                .orElseGet(() ->
                        row.prefixes().size() == 1 ? position(row.prefixes().getFirst(), squeeze(cell)) : -1);
    }

    private static int position(Prefix prefix, String name) {
        return ADDRESS.matcher(name).matches()
                ? prefix.address()
                : LENGTH.matcher(name).matches() ? prefix.length() : -1;
    }

    static CsvReader<CsvRecord> reader(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(text.contains(" \"") || text.contains("\" "))
                .ofCsvRecord(text);
    }

    private static String squeeze(String name) {
        return name.replace(" ", "").replace("_", "").replace("-", "").replace("\u00A0", "");
    }

    private static List<String> split(String line, char separator) {
        try (CsvReader<CsvRecord> reader = reader(line, separator)) {
            return reader.stream()
                    .limit(1)
                    .flatMap(row -> row.getFields().stream())
                    .map(Blanks::strip)
                    .toList();
        } catch (CsvParseException | IOException e) {
            return List.of();
        }
    }
}

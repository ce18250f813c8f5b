package org.forces.model.table;

import java.util.List;
import java.util.function.IntPredicate;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.StructType;
import org.forces.model.source.Blanks;
import org.forces.model.source.Escapes;

/** The columns of a table's CSV file: one for each field of a struct row, else one named {@code Value}. */
final class Columns {
    /** The optional column of row indexes. No field can have this name. */
    static final String INDEX = "#";

    static final String VALUE = "Value";
    /** The cell of an optional field that is absent. */
    static final String ABSENT = "null";

    /** Starts a cell whose string is spelled with {@link Escapes}. */
    private static final String ESCAPED = "escaped:";

    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Columns() {}

    static List<Component> of(ArrayType type) {
        return type.element().actual() instanceof StructType struct
                ? struct.fields()
                : List.of(new Component(1, VALUE, "", "", type.element(), List.of(), false, type.elementDefault()));
    }

    /**
     * An apostrophe in front keeps a string as it is: where a spreadsheet would run it as a formula, and where reading
     * would trim it or take it for no value.
     */
    static String protect(String text) {
        // Reading takes a NUL for a binary file, a CR for a line's end, and such a line for a Git conflict.
        if (text.indexOf(0) >= 0 || text.indexOf('\r') >= 0 || text.contains("<<<<<<<") || isEscaped(text)) {
            return escape(text);
        }
        return needsProtection(text) ? "'" + text : text;
    }

    /** A cell that holds any string but the empty one. */
    static String escape(String text) {
        IntPredicate awkward = c -> c < ' ' || c == '<' || Blanks.isBlank((char) c);
        // With no escape in it, the cell would be taken as it stands.
        boolean marked = text.chars().anyMatch(awkward.or(c -> c == '\\'));
        return ESCAPED + Escapes.escape(text, marked ? awkward : c -> c == text.charAt(0));
    }

    /** The string that a cell stands for. */
    static String unprotect(String cell) {
        if (isEscaped(cell)) {
            return Escapes.unescape(Blanks.strip(cell).substring(ESCAPED.length()));
        }
        return cell.startsWith("'") && needsProtection(cell.substring(1)) ? cell.substring(1) : Blanks.strip(cell);
    }

    private static boolean isEscaped(String cell) {
        return cell.startsWith(ESCAPED) && cell.contains("\\u");
    }

    private static boolean needsProtection(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        String rest = text.substring(start);
        return rest.isEmpty()
                || rest.equals(ABSENT)
                || FORMULA_STARTS.indexOf(rest.charAt(0)) >= 0
                || Blanks.strip(rest).length() < rest.length();
    }
}

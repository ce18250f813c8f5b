package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forces.model.files.Libraries;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.Library;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.Limits;
import org.forces.model.source.TextFile;
import org.forces.model.table.CsvTable;
import org.forces.model.xml.XmlDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits on counts. Each input is one past its limit, and the refusal must name the line of that last one. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void elementsOfAFile() {
        String text = "<datapath>" + "<a/>".repeat(Limits.ELEMENTS - 1) + "\n<a/></datapath>";
        FormatException refusal = assertThrows(FormatException.class, () -> XmlDocument.parse(TextFile.of("d", text)));
        assertSays("more elements than the limit of 2000000", refusal);
        assertEquals(2, refusal.fault().origin().line());
    }

    @Test
    void rowsOfATable() {
        ArrayType table = new ArrayType("Table", IntType.UCHAR, false, Integer.MAX_VALUE, List.of(), "");
        String text = "Value\n" + "1\n".repeat(Limits.ROWS + 1);
        FormatException refusal =
                assertThrows(FormatException.class, () -> CsvTable.read(TextFile.of("t.csv", text), table, false));
        assertSays("more rows than the limit of 10000000", refusal);
        assertEquals(Limits.ROWS + 2, refusal.fault().origin().line());
    }

    @Test
    void librariesThatOneLoads() throws IOException {
        for (int i = 0; i <= Limits.LIBRARIES; i++) {
            String load = i < Limits.LIBRARIES ? "<load library='L%d' location='%<d.xml'/>".formatted(i + 1) : "";
            Files.writeString(
                    folder.resolve(i + ".xml"), "<LFBLibrary provides='L" + i + "'>" + load + "</LFBLibrary>");
        }
        List<Library> atTheLimit = Libraries.read(folder.resolve("1.xml"));
        assertEquals(Limits.LIBRARIES, atTheLimit.size());
        assertEquals(List.of(), faults(atTheLimit));

        List<Fault> past = faults(Libraries.read(folder.resolve("0.xml")));
        assertEquals(1, past.size(), past::toString);
        assertSays("more libraries are loaded than the limit of 500", past);
    }

    private static List<Fault> faults(List<Library> libraries) {
        return libraries.stream().flatMap(library -> library.faults().stream()).toList();
    }
}

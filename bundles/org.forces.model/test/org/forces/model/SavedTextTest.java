package org.forces.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.forces.model.files.GraphWriter;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.source.Origin;
import org.forces.model.source.TextFile;
import org.forces.model.table.CsvTable;
import org.forces.model.table.CsvTableWriter;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;
import org.forces.model.xml.XmlWriter;
import org.forces.testing.AwkwardText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is saved reads back exactly. */
class SavedTextTest {
    private static final ArrayType STRINGS = ArrayType.of(StringType.STRING);
    private static final StructType PAIR = new StructType(
            "Pair",
            List.of(Component.field(1, "Name", StringType.STRING), Component.field(2, "Note", StringType.STRING)));

    private final Random random = new Random(15);

    @TempDir
    Path folder;

    @Test
    void aTableOfAnyStringsReadsBackUnderAnyName() throws IOException {
        for (int round = 0; round < 3000; round++) {
            boolean pairs = round % 3 == 0;
            ArrayValue.Builder rows = ArrayValue.builder();
            for (int row = random.nextInt(4), step = 1 + random.nextInt(2); row > 0; row--) {
                rows.put((row - 1) * step, pairs ? StructValue.of(PAIR, text(), text()) : text());
            }
            assertReadsBack(round % 2 == 0 ? "t.csv" : "t.txt", pairs ? ArrayType.of(PAIR) : STRINGS, rows.build());
        }
        assertReadsBack(
                "t.csv",
                ArrayType.of(PAIR),
                ArrayValue.of(List.of(StructValue.of(PAIR, Value.of("Name"), Value.of("Note")))));
    }

    @Test
    void plainStringsAreExportedOneALineWhereTheyAreReadSo() throws IOException {
        Path file = folder.resolve("patterns.txt");
        ArrayValue table = ArrayValue.of(List.of(Value.of("a,\"b\""), Value.of("=c ")));
        CsvTableWriter.save(file, STRINGS, table);
        assertEquals("a,\"b\"\n=c \n", Files.readString(file));
    }

    @Test
    void aCellWithNoEscapeIsTakenAsItStands() throws IOException {
        TextFile file = TextFile.of("t.csv", "Value\nescaped:x\n\\u0041\nescaped:MZ\\u0000\n");
        assertEquals(
                ArrayValue.of(List.of(Value.of("escaped:x"), Value.of("\\u0041"), Value.of("MZ\0"))),
                CsvTable.read(file, STRINGS, false).rows());
    }

    @Test
    void aDesignHoldsAnyTextInAValueAndInAnAttribute() throws IOException {
        for (int round = 0; round < 3000; round++) {
            XmlElement set =
                    XmlElement.of("set").with("path", AwkwardText.next(random)).withText(AwkwardText.next(random));
            String saved = XmlWriter.toText(FileFormat.DESIGN.newRoot().withChildren(List.of(set)));
            XmlElement back = XmlDocument.parse(TextFile.of("d.datapath", saved))
                    .root()
                    .children()
                    .getFirst();
            assertEquals(set.attributes(), back.attributes(), saved);
            assertEquals(set.text(), back.text(), saved);
        }
    }

    @Test
    void aDesignThatCannotBeSavedLeavesItsOldTablesToo() throws IOException {
        Path file = Files.writeString(folder.resolve("d.datapath"), "<profile/>");
        Path csv = Files.writeString(folder.resolve("d.Ext-Regex-1.Patterns.csv"), "Value\nold\n");
        Instance lfb = Instance.of("r", Catalog.builtIn().require("Ext-Regex"), 1)
                .with("Patterns", "[" + "\"a\",".repeat(GraphWriter.MOST_INLINE_ROWS + 1) + "]");
        Graph graph = new Graph("d", Catalog.builtIn(), List.of(lfb), List.of(), Origin.NONE);
        assertThrows(IOException.class, () -> GraphWriter.save(graph, file));
        assertEquals("Value\nold\n", Files.readString(csv));
        Files.delete(file);
        GraphWriter.save(graph, file);
        assertEquals(GraphWriter.MOST_INLINE_ROWS + 2, Files.readAllLines(csv).size());
    }

    private Value text() {
        return Value.of(AwkwardText.next(random));
    }

    private static void assertReadsBack(String name, ArrayType type, ArrayValue table) throws IOException {
        byte[] saved = CsvTableWriter.toBytes(Path.of(name), type, table);
        assertEquals(
                table,
                CsvTable.read(TextFile.read(name, new ByteArrayInputStream(saved)), type, false)
                        .rows(),
                () -> name + ":\n" + new String(saved, StandardCharsets.UTF_8));
    }
}

package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.forces.model.files.Designs;
import org.forces.model.graph.Instance;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.StringType;
import org.forces.model.source.Origin;
import org.forces.model.source.TextFile;
import org.forces.model.table.CsvTable;
import org.forces.model.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowLinesTest {
    private static final ArrayType STRINGS = ArrayType.of(StringType.STRING);

    @TempDir
    Path folder;

    @Test
    void aListHasOneRowALineAsItStands() throws IOException {
        CsvTable table = read("p.txt", "a,b\r\n\r\n\"quoted\r\n'=x \r\nvalue|other\r\n");
        assertEquals(List.of("a,b", "\"quoted", "'=x ", "value|other"), texts(table));
        assertEquals(List.of(), table.faults());
    }

    @Test
    void aCsvFileWithAnotherEndingKeepsItsMeaningAndSaysSo() throws IOException {
        CsvTable table = read("p.txt", "A title\nValue\n\"a,b\"\n");
        assertEquals(List.of("a,b"), texts(table));
        assertSays("p.txt:2: this line is taken as a CSV header", table.faults());
    }

    @Test
    void everyRowKnowsItsLineWhereverItWasWritten() throws IOException {
        Files.writeString(folder.resolve("list.txt"), "d\n\ne\n");
        Files.writeString(folder.resolve("indexed.csv"), "#,Value\n9,f\n\n0,g\n");
        Path design = Files.writeString(folder.resolve("d.datapath"), """
                <datapath><lfb name="scan" class="Ext-Regex">
                  <set path="Patterns">
                    ["a",
                     "b", "c"]</set>
                  <table path="Patterns" file="list.txt"/>
                  <table path="Patterns" file="indexed.csv"/>
                  <set path="Patterns[2]">h</set>
                </lfb></datapath>
                """);
        Instance scan = Designs.read(design).graph().instances().getFirst();
        IntFunction<Origin> origins = scan.rowOrigins("Patterns");
        assertEquals(
                List.of("indexed.csv:4", "d.datapath:4", "d.datapath:7", "list.txt:1", "list.txt:3", "indexed.csv:2"),
                IntStream.of(scan.value("Patterns").orElseThrow().asArray().indexes())
                        .mapToObj(origins)
                        .map(origin -> Path.of(origin.file()).getFileName() + ":" + origin.line())
                        .toList());
    }

    private static CsvTable read(String name, String text) throws IOException {
        return CsvTable.read(TextFile.of(name, text), STRINGS, false);
    }

    private static List<String> texts(CsvTable table) {
        return table.rows().values().stream().map(Value::asString).toList();
    }
}

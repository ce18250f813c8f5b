package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.forces.model.files.Designs;
import org.forces.model.files.GraphWriter;
import org.forces.model.graph.Assignment;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.StringType;
import org.forces.model.source.FormatException;
import org.forces.model.source.Origin;
import org.forces.model.source.TextFile;
import org.forces.model.table.CsvTable;
import org.forces.model.table.CsvTableWriter;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvTableTest {
    private static final String CLEAN = "IPv4Address,Prefixlen,ECMPFlag\n10.0.0.0,8,true\n192.168.1.0,24,\n";

    @TempDir
    Path folder;

    private static ArrayValue read(String text) throws FormatException {
        return CsvTable.read(TextFile.of("r.csv", text), Samples.routes(), false)
                .rows();
    }

    private static String refusal(String text) {
        return assertThrows(FormatException.class, () -> read(text)).getMessage();
    }

    @Test
    void whatSpreadsheetsSaveGivesTheCleanResult() throws IOException {
        Value expected = Notation.parse(
                Samples.routes(),
                "[{IPv4Address: '10.0.0.0', Prefixlen: 8, ECMPFlag: true}, {IPv4Address: '192.168.1.0', Prefixlen: 24}]");
        for (String text : List.of(
                CLEAN,
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                "sep=;\n" + CLEAN.replace(',', ';'),
                "Routes, as of today,,\n,,\n\n" + CLEAN + ",,\n \n",
                CLEAN.toUpperCase(Locale.ROOT),
                CLEAN.replace("Flag", "Flag,Remarks").replace("true", "true,the core"),
                CLEAN.replace(",8,", ",8.0,"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",\r\n"),
                CLEAN.replaceAll("([\\w.]+)", " \"$1\""),
                CLEAN.replace("IPv4Address", "ipv4 address").strip(),
                CLEAN.replace("true\n", "true\nIPv4Address,Prefixlen,ECMPFlag\n"))) {
            assertEquals(expected, read(text), text);
        }
    }

    @Test
    void whatIsAmbiguousNamesTheLineAndCause() throws IOException {
        assertSays("r.csv:5: Prefixlen: 33 is out of range", refusal("Title\n\n" + CLEAN.replace("24", "33")));
        assertSays("r.csv:1: the column \"Prefixln\" is not a field", refusal(CLEAN.replace("Prefixlen", "Prefixln")));
        assertSays("no header line", refusal("10.0.0.0,8\n"));
        assertSays("rows stand above the header", refusal("1.0.0.0,8,true\n" + CLEAN));
        assertSays("r.csv:4: the row has 1 of the header's 3 cells", refusal(CLEAN + "172.16.0.0"));
        assertSays("r.csv:2: \"5\" stands in column 4", refusal(CLEAN.replace("true", "true,5")));
        assertSays("is not a whole number", refusal("HopSelector\n1.000\n"));
        assertSays(
                "t.csv:3: the last row looks like",
                CsvTable.read(
                                TextFile.of("t.csv", "Label,Hits\na,1\nTotal,1\n"),
                                Samples.table(Samples.acme("Marker"), "Rules"),
                                false)
                        .faults());
        assertSays("twice", refusal("Prefixlen,prefixlen\n"));
        ArrayType patterns = ArrayType.of(StringType.STRING);
        assertSays(
                "p.csv:3: a quote",
                assertThrows(
                        FormatException.class,
                        () -> CsvTable.read(TextFile.of("p.csv", "Value\na\n\"b\nc\n"), patterns, false)));
    }

    @Test
    void writeThenReadIsTheIdentityAndNoCellIsAFormula() throws IOException {
        Random random = new Random(4);
        for (ArrayType type : List.of(
                Samples.routes(), ArrayType.of(StringType.STRING), Samples.table(Samples.acme("Marker"), "Rules"))) {
            for (int i = 0; i < 300; i++) {
                ArrayValue table = Samples.random(type, random).asArray();
                StringWriter text = new StringWriter();
                CsvTableWriter.write(text, type, table);
                assertEquals(
                        table,
                        CsvTable.read(TextFile.of("t.csv", text.toString()), type, false)
                                .rows(),
                        text::toString);
            }
        }
        StringWriter text = new StringWriter();
        CsvTableWriter.write(
                text,
                ArrayType.of(StringType.STRING),
                ArrayValue.of(List.of(Value.of("=1+1"), Value.of("@a"), Value.of("it's"))));
        assertEquals("Value\n'=1+1\n'@a\nit's\n", text.toString());
    }

    @Test
    void rowsFollowTheHighestSetRowAndTheFileIsReadAgainWhenItChanges() throws IOException {
        Path csv = Files.writeString(folder.resolve("routes.csv"), CLEAN);
        Path file = Files.writeString(
                folder.resolve("d.datapath"),
                Samples.design(
                        "<lfb name='r' class='IPv4UcastLPM'><set path='IPv4PrefixTable[4]'>{}</set><table path='IPv4PrefixTable' file='routes.csv'/></lfb>"));
        assertArrayEquals(
                new int[] {4, 5, 6},
                Designs.read(file)
                        .graph()
                        .instances()
                        .getFirst()
                        .values()
                        .get(1)
                        .asArray()
                        .indexes());

        Files.writeString(csv, CLEAN + "oops,8,\n");
        Assignment bad =
                Designs.read(file).graph().instances().getFirst().assignments().getLast();
        assertEquals(new Origin(csv.toString(), 4), bad.origin());
        assertSays("is not an IPv4 address", bad.error());
    }

    @Test
    void aLargeTableIsSavedBesideItsDesign() throws IOException {
        StringBuilder text = new StringBuilder("HopSelector\n");
        IntStream.range(0, 5000).forEach(i -> text.append(i).append('\n'));
        LfbClass lpm = Catalog.builtIn().require("IPv4UcastLPM");
        Instance routes = Instance.of("r", lpm, 1)
                .with(
                        ComponentPath.parse(lpm, "IPv4PrefixTable"),
                        read(text.toString()).without(7));
        Path file = folder.resolve("d.datapath");
        GraphWriter.save(new Graph("d", Catalog.builtIn(), List.of(routes), List.of(), Origin.NONE), file);

        assertSays("file=\"d.IPv4UcastLPM-1.IPv4PrefixTable.csv\"", Files.readString(file));
        assertEquals(
                routes.values(),
                Designs.read(file).graph().instances().getFirst().values());
    }
}

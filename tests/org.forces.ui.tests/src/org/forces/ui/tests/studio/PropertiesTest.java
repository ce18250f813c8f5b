package org.forces.ui.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.forces.ui.tests.canvas.Drawing;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class PropertiesTest {
    @Test
    void aValueIsCheckedStoredUndoneAndReset() {
        Drawing drawing = Studio.example("split");
        String original = drawing.text();
        Mouse.click(drawing.node("split"));
        Studio.enter("ChunkSize", "many");
        Studio.awaitLabel("many");
        assertEquals(original, drawing.text());

        Studio.enter("ChunkSize", "0x40");
        awaitText(drawing, original.replace(">128<", ">64<"));
        Screen.capture("properties");
        Mouse.click(Widgets.tool("Undo"));
        awaitText(drawing, original);
        Text field = Studio.field(Text.class, "ChunkSize");
        assertEquals("128", UiThread.call(field::getText));

        Mouse.click(Widgets.tool("Restore the default of ChunkSize"));
        UiThread.until("the default", () -> field.getText().equals("256"));
        assertFalse(drawing.text().contains("ChunkSize"));
    }

    @Test
    void choicesSetValuesAndARenameKeepsTheLinks() {
        Drawing drawing = Studio.example("split");
        Mouse.click(Widgets.centre(Widgets.find(
                Item.class, "merge in the Outline", item -> item.getText().startsWith("merge  ·"))));
        Combo action = Studio.field(Combo.class, "InvalidAction");
        assertEquals(List.of("DropAll", "Continue"), UiThread.call(() -> List.of(action.getItems())));
        Studio.choose("InvalidAction", "Continue");
        Studio.choose("MergeWaitType", "false");
        Studio.enter("Name", "join");

        drawing.until("the rename", _ -> drawing.document().text().contains("from=\"join.MergerOut\""));
        assertTrue(drawing.text().contains("<set path=\"InvalidAction\">Continue</set>"));
        assertTrue(drawing.text().contains("<set path=\"MergeWaitType\">false</set>"));
        assertEquals(List.of(), drawing.problems());
    }

    @Test
    void aNewClassGetsEditorsForItsRangesStructsAndUnions(@TempDir Path folder) throws IOException {
        Path library = Files.writeString(folder.resolve("acme.lfb"), """
        <LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="Acme">
          <LFBClassDefs><LFBClassDef LFBClassID="70001"><name>Shaper</name><version>1.0</version><components>
            <component componentID="1"><name>Limits</name><struct>
              <component componentID="1"><name>Percent</name><synopsis>Share of the link</synopsis>
                <atomic><baseType>uchar</baseType>
                  <rangeRestriction><allowedRange min="0" max="100"/></rangeRestriction></atomic></component>
            </struct></component>
            <component componentID="2"><name>Key</name><union>
              <component componentID="1"><name>Number</name><typeRef>uint32</typeRef></component>
              <component componentID="2"><name>Label</name><typeRef>string</typeRef></component>
            </union></component>
          </components></LFBClassDef></LFBClassDefs>
        </LFBLibrary>
        """);
        Drawing drawing = Drawing.of("<lfb name=\"shape\" class=\"Shaper\"/>");
        Studio.enter("Libraries", library.toString());
        Mouse.click(drawing.node("shape"));
        Studio.awaitLabel("Share of the link (0 to 100)");
        Studio.enter("Percent", "101");
        Studio.awaitLabel("101");
        Studio.enter("Percent", "40");
        Studio.choose("Key", "Label");
        Studio.enter("Value", "gold");

        drawing.until("the union", _ -> drawing.document().text().contains("{\"Label\": \"gold\"}"));
        assertTrue(drawing.text().contains("<set path=\"Limits.Percent\">40</set>"));
    }

    @Test
    void statisticsAreNotOfferedInADesign() {
        Drawing drawing = Drawing.of("<lfb name=\"valid\" class=\"IPv4Validator\"/>");
        Mouse.click(drawing.node("valid"));
        Studio.awaitLabel("valid  ·  IPv4Validator");
        Studio.field(Text.class, "Instance");
        assertFalse(UiThread.call(() -> Widgets.all(Label.class).stream()
                .anyMatch(label -> label.getText().contains("IPv4ValidatorStats"))));
    }

    @Test
    void rowsAreAddedEditedAndRemoved() {
        Drawing drawing = Drawing.of("<lfb name=\"routes\" class=\"IPv4UcastLPM\"/>");
        Mouse.click(drawing.node("routes"));
        Mouse.click(Widgets.tool("Add a row to IPv4PrefixTable"));
        awaitCellEditor();
        Keyboard.type("10.1.0.0\t16");
        Keyboard.press("Return");
        drawing.until(
                "the row",
                _ -> drawing.document().text().contains("{\"IPv4Address\": \"10.1.0.0\", \"Prefixlen\": 16"));
        Screen.capture("properties-table");

        Mouse.click(Widgets.tool("Remove the selected rows of IPv4PrefixTable"));
        drawing.until("no row", _ -> !drawing.document().text().contains("IPv4PrefixTable"));
    }

    @Test
    void aCellTakesAWholePrefixAndARouteGivenTwiceIsAWarning() {
        Drawing drawing = Drawing.of("<lfb name=\"routes\" class=\"IPv6UcastLPM\"/>");
        Mouse.click(drawing.node("routes"));
        List<String> typed = List.of("2001:db8::/32", "2001:db8::7", "2001:db8::7/128");
        for (int i = 0; i < typed.size(); i++) {
            String row = "[" + i + "]\">{\"IPv6Address\": "
                    + (i == 0 ? "\"2001:db8::\", \"Prefixlen\": 32" : "\"2001:db8::7\", \"Prefixlen\": 128");
            Mouse.click(Widgets.tool("Add a row to IPv6PrefixTable"));
            awaitCellEditor();
            Keyboard.type(typed.get(i));
            Keyboard.press("Return");
            drawing.until("the row " + row, _ -> drawing.document().text().contains(row));
        }
        Studio.awaitLabel("3 rows");
        assertEquals(List.of("table.duplicate"), drawing.problems());
        Screen.capture("properties-prefixes");
    }

    @Test
    void aMillionRowsAreShownThroughAFewItemsAndOneIsEditedWithOneLine(@TempDir Path folder) throws IOException {
        Path csv = folder.resolve("routes.csv");
        Files.write(
                csv,
                Stream.concat(
                                Stream.of("IPv4Address,Prefixlen,HopSelector"),
                                IntStream.range(0, 1_000_000)
                                        .mapToObj(n ->
                                                "10." + (n >> 16) + "." + (n >> 8 & 255) + "." + (n & 255) + ",32,1"))
                        .toList());
        Drawing drawing =
                Drawing.of("<lfb name=\"routes\" class=\"IPv4UcastLPM\"><table path=\"IPv4PrefixTable\" file=\"" + csv
                        + "\"/></lfb>");
        Mouse.click(drawing.node("routes"));
        Studio.awaitLabel("1,000,000 rows");
        Table table = Studio.field(Table.class, "IPv4PrefixTable");
        assertTrue(UiThread.call(table::getItemCount) < 20);

        Mouse.click(Widgets.centre(table));
        Keyboard.press("End");
        UiThread.until(
                "the last row",
                () -> table.getSelectionCount() == 1
                        && table.getSelection()[0].getText(1).equals("10.15.66.63"));
        Keyboard.press("Return");
        awaitCellEditor();
        Keyboard.type("192.0.2.1");
        Keyboard.press("Return");
        UiThread.until(
                "the edited row",
                () -> table.getItem(table.getItemCount() - 1).getText(1).equals("192.0.2.1"));
        assertTrue(drawing.text().contains("<set path=\"IPv4PrefixTable[999999]\">"));
    }

    @Test
    void aTableIsImportedAndExportedWithFormulasKeptAsText(@TempDir Path folder) throws IOException {
        Drawing drawing = Drawing.of(
                "<lfb name=\"scan\" class=\"Ext-Regex\"><set path=\"Patterns\">[\"=SUM\", \"plain\"]</set></lfb>");
        Path csv = folder.resolve("patterns.csv");
        Mouse.click(drawing.node("scan"));
        chooseFile("Export Patterns", csv);
        UiThread.until("the file", () -> Files.exists(csv));
        assertTrue(Files.readString(csv).contains("'=SUM"));

        Mouse.click(Widgets.tool("Restore the default of Patterns"));
        Studio.awaitLabel("0 rows");
        chooseFile("Import Patterns", csv);
        drawing.until("the rows", _ -> drawing.document().text().contains("<set path=\"Patterns[0]\">=SUM</set>"));
        assertTrue(drawing.text().contains("<set path=\"Patterns[1]\">plain</set>"));
    }

    /** The file dialog is the system's own, so all that shows it to be open is that the window has lost the keyboard. */
    private static void chooseFile(String tool, Path file) {
        Mouse.click(Widgets.tool(tool));
        UiThread.until("the file dialog", () -> Display.getCurrent().getActiveShell() == null);
        Keyboard.press("ctrl+l", "ctrl+a");
        Keyboard.type(file.toString());
        UiThread.settle();
        Keyboard.press("Return");
        UiThread.until("the file dialog to close", () -> Display.getCurrent().getActiveShell() != null);
    }

    private static void awaitCellEditor() {
        UiThread.until(
                "a cell editor",
                () -> Display.getCurrent().getFocusControl() instanceof Text text && text.getParent() instanceof Table);
    }

    private static void awaitText(Drawing drawing, String text) {
        drawing.until("the text " + text, _ -> drawing.document().text().equals(text));
    }
}

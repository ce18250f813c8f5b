package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.files.Libraries;
import org.forces.model.graph.Instance;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.Limits;
import org.forces.model.source.TextFile;
import org.forces.model.typed.Values;
import org.forces.model.xml.XmlDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** XML files as people, editors and other systems save them. */
class SavedFormsTest {
    private static final String CLEAN = Samples.design("""
          <lfb name="entrée" class="EtherPHYCop" instance="1">
            <set path="AdminStatus">Up</set>
          </lfb>
        """);

    @TempDir
    Path folder;

    private String outcome(byte[] bytes) throws IOException {
        Design design = Designs.read(Files.write(folder.resolve("d.datapath"), bytes));
        Instance lfb = design.graph().instances().getFirst();
        return lfb + " " + lfb.className() + " " + lfb.values() + " "
                + design.faults().stream().map(Fault::message).toList();
    }

    private String refusal(String text) {
        return assertThrows(FormatException.class, () -> outcome(text.getBytes(StandardCharsets.UTF_8)))
                .getMessage();
    }

    @Test
    void encodingsAndSpellingsGiveTheCleanResult() throws IOException {
        String expected = "entrée EtherPHYCop {\"AdminStatus\": \"Up\"} []";
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                assertEquals(expected, outcome((mark + CLEAN).getBytes(encoding)), encoding);
            }
        }
        for (String encoding : List.of("ISO-8859-1", "windows-1252", "IBM850", "x-MacRoman")) {
            assertEquals(expected, outcome(CLEAN.replace("UTF-8", encoding).getBytes(encoding)), encoding);
        }
        for (String text : List.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r') + "\u001A",
                "\n  " + CLEAN,
                CLEAN.replace("UTF-8", "UTF-16"),
                CLEAN.replace("EtherPHYCop", " etherphycop ")
                        .replace("Up<", "\n UP\u00A0<")
                        .replace("AdminStatus", "adminstatus"),
                CLEAN.replaceAll("<(/?)(?=\\w)", "<$1f:").replace("xmlns", "xmlns:f"),
                CLEAN.replace("?>", "?><!DOCTYPE datapath SYSTEM 'missing.dtd'>"))) {
            assertEquals(expected, outcome(text.getBytes(StandardCharsets.UTF_8)), text);
        }
    }

    @Test
    void anUndeclaredCodePageIsReadAsWesternAndSaysSo() throws IOException {
        assertSays(
                "entrée EtherPHYCop {\"AdminStatus\": \"Up\"} [the file is not UTF-8",
                outcome(CLEAN.getBytes("windows-1252")));
    }

    @Test
    void whatCannotBeReadNamesItsCause() {
        assertSays(
                "d.datapath:4: the file has Git conflict markers",
                refusal(CLEAN.replace("    <set", "<<<<<<< HEAD\n=======\n>>>>>>> theirs\n<set")));
        assertSays("the file is empty", refusal("\n"));
        assertSays("cut short", refusal(CLEAN.substring(0, CLEAN.length() - 12)));
        assertSays("this is not XML", refusal("{\"datapath\": 1}"));
        assertSays("zip archive", refusal("PK\u0003\u0004\0\0"));
        assertSays("this is an FE profile, not a design", refusal("<profile/>"));
        assertSays("version of the format", refusal(CLEAN.replace("datapath:1", "datapath:2")));
        assertSays("no such file", assertThrows(FormatException.class, () -> Designs.read(folder.resolve("gone"))));
        assertSays("a folder", assertThrows(FormatException.class, () -> Designs.read(folder)));
    }

    @Test
    void entitiesAreNeverResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Up");
        for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'Up'")) {
            assertSays(
                    "entities are never resolved",
                    refusal(CLEAN.replace("?>", "?><!DOCTYPE datapath [<!ENTITY e " + entity + ">]>")
                            .replace("Up<", "&e;<")));
        }
    }

    @Test
    void limitsRefuseOnlyWhatIsPastThem() throws IOException {
        assertSays("deeper than the limit of 100", refusal("<datapath>" + "<a>".repeat(100_000)));
        assertSays(
                "entrée",
                outcome(CLEAN.replace("name=\"d\"", "name=\"" + "&amp;".repeat(200_000) + "\"")
                        .getBytes(StandardCharsets.UTF_8)));
        try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            huge.setLength(Limits.FILE_BYTES + 1L);
        }
        assertSays(
                "larger than the limit of 256 MiB",
                assertThrows(FormatException.class, () -> Designs.read(folder.resolve("huge"))));
    }

    @Test
    void damagedFilesGiveAResultOrARefusalButNeverACrash() throws IOException {
        Random random = new Random(3);
        List<String> lines = Files.readAllLines(Samples.ACME);
        List<String> words =
                List.of("", "0", "-1", "4294967296", "Rule", "Marker", "FancyMarker", "byte[0]", "*", "a b");
        int read = 0;
        for (int round = 0; round < 400; round++) {
            List<String> damaged = new ArrayList<>(lines);
            for (int i = 0; i < 4; i++) {
                int at = 3 + random.nextInt(lines.size() - 3);
                String line = damaged.get(at);
                damaged.set(
                        at,
                        random.nextInt(4) == 0 && line.matches(".*(<\\w.*</|/>).*")
                                ? ""
                                : line.replaceFirst(
                                        "(?<=[>\"])[\\w.]+(?=[<\"])", words.get(random.nextInt(words.size()))));
            }
            XmlDocument document = XmlDocument.parse(TextFile.of("a", String.join("\n", damaged)));
            for (LfbClass lfbClass : Libraries.resolve(document, folder.resolve("a"), Catalog.builtIn())
                    .getFirst()
                    .classes()) {
                read += Values.defaultOf(lfbClass).toString().isEmpty() ? 0 : 1;
            }
            assertSays("LFBLibrary", ModelFiles.toText(ModelFiles.toModel(document)));
        }
        assertTrue(read > 400, "most classes survive");
    }
}

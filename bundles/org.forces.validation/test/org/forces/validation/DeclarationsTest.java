package org.forces.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forces.model.files.Libraries;
import org.forces.model.resolve.BuiltInLibraries;
import org.forces.model.resource.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's library declares what its values mean, as the built-in ones do. */
class DeclarationsTest {
    private static final String LIBRARY = """
            <LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="Acme">
            <load library="BaseLFBLibrary"/>
            <LFBClassDefs>
            <LFBClassDef LFBClassID="70010"><name>Acl</name><synopsis>s</synopsis><version>1.0</version>
              <inputPorts><inputPort><name>In</name></inputPort></inputPorts>
              <outputPorts><outputPort group="true"><name>Out</name></outputPort></outputPorts>
              <components>
                <component componentID="1"><name>Rules</name><array><struct>
                  <component componentID="1"><name>Net</name><typeRef>IPv6Addr</typeRef></component>
                  <component componentID="2"><name>Bits</name><typeRef>uchar</typeRef></component>
                  <component componentID="3"><name>Action</name><typeRef>uint32</typeRef></component>
                  <?forces prefix address="Net" length="Bits"?>
                </struct></array></component>
                <component componentID="2"><name>Actions</name><array><typeRef>uint32</typeRef></array></component>
                <component componentID="3"><name>Otherwise</name><typeRef>uint32</typeRef></component>
              </components>
              <?forces refers field="rules.action" table="Actions"?>
              <?forces refers field="Otherwise" table="Actions"?>
              <?forces output field="Actions" port="Out"?>
              <?forces unique table="Rules" fields="Net"?>
            </LFBClassDef>
            <LFBClassDef LFBClassID="70011"><name>Lpm</name><synopsis>s</synopsis><version>1.0</version>
              <derivedFrom>IPv4UcastLPM</derivedFrom>
            </LFBClassDef>
            </LFBClassDefs></LFBLibrary>
            """;

    @TempDir
    Path folder;

    private List<String> problems(String library, String lfbs) throws IOException {
        Files.writeString(folder.resolve("acme.lfb"), library);
        Path design = Files.writeString(
                folder.resolve("d.datapath"), "<datapath><library location='acme.lfb'/>\n" + lfbs + "</datapath>");
        return FileValidator.check(design).stream()
                .map(problem -> problem.line() + " " + problem.code())
                .toList();
    }

    @Test
    void aUsersClassGetsTheNotationAndTheWarnings() throws IOException {
        assertEquals(
                List.of(
                        "2 fe.plugin",
                        "4 table.missing-row",
                        "4 table.duplicate",
                        "6 table.unlinked-output",
                        "7 table.missing-row"),
                problems(LIBRARY, """
                        <lfb name="acl" class="Acl">
                        <set path="Rules[0]">{Net: "2001:db8::/32", Action: 1}</set>
                        <set path="Rules[1]">{Net: "2001:db8::", Bits: 32, Action: 3}</set>
                        <set path="Actions[1]">0</set>
                        <set path="Actions[2]">1</set>
                        <set path="Otherwise">9</set></lfb>
                        <lfb name="ce" class="RedirectOut"/><link from="acl.Out[0]" to="ce.PktsIn"/>"""));
    }

    @Test
    void aDerivedClassInheritsThem() throws IOException {
        assertEquals(
                List.of("2 fe.plugin", "3 table.duplicate"),
                problems(
                        LIBRARY,
                        "<lfb name='r' class='Lpm'><set path='IPv4PrefixTable'>[{},\n{IPv4Address: 'default'}]</set></lfb>"));
    }

    @Test
    void theRfcsOwnXmlTakesThoseOfTheBuiltInClasses() throws IOException {
        for (String name : List.of("BaseTypeLibrary", "BaseLFBLibrary")) {
            String plain = BuiltInLibraries.text(name + ".xml").text().replaceAll("<\\?forces.*", "");
            Files.writeString(
                    folder.resolve(name + ".xml"),
                    plain.replace(
                            "<load library=\"BaseTypeLibrary\"",
                            "<load library=\"BaseTypeLibrary\" location=\"BaseTypeLibrary.xml\""));
        }
        assertEquals(
                List.of("3 table.duplicate"),
                problems(
                        Files.readString(folder.resolve("BaseLFBLibrary.xml")),
                        "<lfb name='r' class='IPv4UcastLPM'><set path='IPv4PrefixTable'>[{},\n{IPv4Address: 'default'}]</set></lfb>"));
    }

    @Test
    void aFaultyDeclarationIsAWarningThatNamesTheCause() throws IOException {
        for (String line : """
                rules.action | Rules.Acton | "Acton"; it has Net, Bits, Action
                rules.action | Rules.Net | neither a whole number nor a boolean
                field="Actions" | field="Rules" | name one of its fields
                port="Out" | port="In" | no such port group
                unique table="Rules" | unique table="Otherwise" | is not a table
                unique table | uniq table | a class can declare
                fields="Net" | fields="Net" key="x" | but not key
                fields="Net" | fields=Net | is not like name="value"
                fields="Net" | field="Net" | it lacks fields
                address="Net" | address="Action" | 4 or 16 bytes
                <components> | <components><?forces needed table="Rules"?> | must stand directly in""".split("\n")) {
            String[] parts = line.split(" \\| ");
            List<Problem> problems = FileValidator.check(
                    Files.writeString(folder.resolve("a.lfb"), LIBRARY.replace(parts[0], parts[1])));
            assertEquals(
                    List.of("library.declaration"),
                    problems.stream().map(Problem::code).toList(),
                    line);
            assertFalse(problems.getFirst().isError());
            Expect.mentions(problems.getFirst(), parts[2]);
        }
    }

    @Test
    void theLibraryEditorKeepsThem() throws IOException {
        Path file = Files.writeString(folder.resolve("a.lfb"), LIBRARY);
        ModelFiles.save(ModelFiles.loadLibrary(file), file);
        assertEquals(5, Files.readString(file).split("<\\?forces").length - 1);
        assertEquals(
                4,
                Libraries.read(file).getFirst().classes().getFirst().relations().size());
    }
}

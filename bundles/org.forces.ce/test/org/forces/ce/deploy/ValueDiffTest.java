package org.forces.ce.deploy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import org.forces.model.files.Designs;
import org.forces.model.typed.Notation;
import org.forces.model.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables of a user's own class, of which the CE cannot know how they are searched. */
class ValueDiffTest {
    private static final String LIBRARY = """
            <LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="Acme">
              <LFBClassDefs><LFBClassDef LFBClassID="70000">
                <name>Ext-Acl</name><synopsis>s</synopsis><version>1.0</version>
                <components><component componentID="1" access="%s">
                  <name>Rules</name><synopsis>s</synopsis>
                  <array>
                    <struct><component componentID="1">
                      <name>ID</name><synopsis>s</synopsis><typeRef>uint32</typeRef>
                    </component></struct>
                    <contentKey contentKeyID="1"><contentKeyField>ID</contentKeyField></contentKey>
                  </array>
                </component></components>
              </LFBClassDef></LFBClassDefs>
            </LFBLibrary>""";

    @TempDir
    Path folder;

    private final List<Change> changes = new ArrayList<>();
    private final List<Write> writes = new ArrayList<>();

    @Test
    void rowsWithAContentKeyAreStillPutInTheDesignsOrder() throws IOException {
        Target table = table("read-write");
        Value before = rows(table, IntStream.range(0, 20));
        ValueDiff.plan(
                "acl",
                table,
                Optional.of(before),
                rows(table, IntStream.range(0, 20).map(i -> 19 - i)),
                changes,
                writes);
        assertEquals(
                List.of("acl.Rules: 20 rows set, 0 deleted"),
                changes.stream().map(Change::text).toList());
    }

    @Test
    void aTableThatCannotBeReadIsReplacedWhole() throws IOException {
        Target table = table("write-only");
        Value wanted = rows(table, IntStream.of(1, 2));
        ValueDiff.plan("acl", table, Optional.empty(), wanted, changes, writes);
        assertEquals(List.of(new Write.Replace(table, wanted)), writes);
    }

    private Target table(String access) throws IOException {
        Files.writeString(folder.resolve("acme.lfb"), LIBRARY.formatted(access));
        String design = "<datapath name='d'><library location='acme.lfb'/></datapath>";
        return Target.parse(
                        Designs.parse(design, folder.resolve("d.datapath"))
                                .graph()
                                .catalog(),
                        "Ext-Acl.1")
                .resolve("Rules");
    }

    private static Value rows(Target table, IntStream ids) {
        return Notation.parseSparse(
                table.type(), ids.mapToObj("{\"ID\": %d}"::formatted).collect(Collectors.joining(",", "[", "]")));
    }
}

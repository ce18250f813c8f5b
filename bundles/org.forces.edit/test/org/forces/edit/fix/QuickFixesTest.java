package org.forces.edit.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.forces.model.design.Datapath;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.testing.Checkout;
import org.forces.validation.FileValidator;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.junit.jupiter.api.Test;

/** Spoils a shipped design's text, then expects a fix to leave no problem, and undo to bring the text back. */
class QuickFixesTest {
    private static final Path FILE = Checkout.path("examples/npu/police.datapath");
    private static final String NO_PROFILE = " profile=\"npu.feprofile\"";

    @Test
    void wiresExceptionPorts() throws IOException {
        assertMends("Wire ttl.ExceptionOut to merge.InvalidIn", spoil("<link from=\"ttl.Exc.*", ""));
        assertMends("Wire all 2 exception ports to InvalidIn", spoil("<link .*InvalidIn.*", ""));
        assertMends("Wire ttl.ExceptionOut to merge.InvalidIn", spoil("InvalidIn\\[1]", "MergerIn[5]"));
    }

    @Test
    void addsTheMissingMergerAndLeadsItOn() throws IOException {
        String mended = assertMends(
                "Add the missing Merger",
                spoil("(?s)<lfb name=\"merge\".*?</lfb>", "")
                        .replaceAll("merge.MergerIn\\[.]", "out.EtherPHYIn")
                        .replaceAll("<link .*merge.*", ""));
        assertTrue(mended.contains("<link from=\"merge.MergerOut\" to=\"out.EtherPHYIn\"/>"), mended);
        assertMends("End the branches at merge", spoil("<link .*to=\"merge.*", ""));
        assertMends("Link ttl.PktsOut to merge", spoil("<link from=\"ttl.PktsOut.*", ""));
        assertMends("Lead the link to merge.MergerIn[1]", spoil("merge.MergerIn\\[1]", "out.EtherPHYIn"));
    }

    @Test
    void clampsTheChunkSizeAndSwapsTheOrder() throws IOException {
        assertMends("Set ChunkSize to 512", Files.readString(FILE.resolveSibling("fails-chunk-size.datapath")));
        assertMends("Swap meter and classify", Files.readString(FILE.resolveSibling("fails-order.datapath")));
        assertMends("Make split flood whole packets", spoil(">Flood<", ">Split<"));
    }

    @Test
    void swapsToTheNestedClasses() throws IOException {
        assertMends("Swap to the nested classes", spoil(NO_PROFILE, "").replace("</datapath>", """
            <lfb name="s" class="Ext-Splitter"/><lfb name="m" class="Ext-Merger"/>
            <link from="split.SplitterOut[2]" to="s.SplitterIn"/><link from="s.SplitterOut[0]" to="m.MergerIn[0]"/>
            <link from="m.MergerOut" to="merge.MergerIn[2]"/></datapath>"""));
    }

    @Test
    void takesTheNearestNameForATypo() throws IOException {
        assertMends("Change the class to Ext-Meter", spoil("Ext-Meter", "Ext-Metre"));
        assertMends("Change the port to PktsOut", spoil("ttl.PktsOut", "ttl.PktOut"));
        assertMends("Change clasify to classify", spoil("from=\"classify", "from=\"clasify"));
        assertMends("Change the path to ParallelType", spoil("ParallelType", "ParalelType"));
        assertMends("Change the value to Flood", spoil(">Flood<", ">Flod<"));
    }

    @Test
    void mendsLinksNamesAndValues() throws IOException {
        assertMends(
                "Turn the link round",
                spoil("from=\"(classify.PktsOut)\" to=\"(meter.PktsIn)\"", "from=\"$2\" to=\"$1\""));
        assertMends("Remove the link to ttl.PktsIn", spoil("<link .*ttl.PktsIn.*", "$0$0"));
        assertMends("Remove the link", spoil("</datapath>", "<link from=\"out.EtherPHYOut\" to=\"ttl.PktsIn\"/>$0"));
        assertMends("Rename the second one to ttl2", spoil("</datapath>", "<lfb name=\"ttl\" class=\"Ext-Drop\"/>$0"));
        assertMends("Make out instance 2", spoil("instance=\"2\"", "instance=\"1\""));
        assertMends(
                "Remove the value of InvalidTotalCounter", spoil("InvalidAction\">DropAll", "InvalidTotalCounter\">1"));
        assertMends("Set AdminStatus to Up", Files.readString(FILE).replaceFirst(">Up<", ">Down<"));
    }

    @Test
    void aStaleFixChangesNothing() throws IOException {
        Datapath design = ModelFiles.parseDesign(spoil("<link from=\"ttl.Exc.*", ""), "test");
        Fix fix = problems(design).getFirst().fixes().getFirst();
        CommandStack stack = new BasicCommandStack();
        stack.execute(QuickFixes.command(fix, design, Catalog.builtIn()));
        String once = ModelFiles.toText(design);
        stack.execute(QuickFixes.command(fix, design, Catalog.builtIn()));
        assertEquals(once, ModelFiles.toText(design));
    }

    private static String spoil(String pattern, String replacement) throws IOException {
        return Files.readString(FILE).replaceAll(pattern, replacement);
    }

    private static String assertMends(String label, String text) throws IOException {
        Datapath design = ModelFiles.parseDesign(text, "test");
        String before = ModelFiles.toText(design);
        List<Fix> offered = problems(design).stream()
                .flatMap(problem -> problem.fixes().stream())
                .toList();
        Fix fix = offered.stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseGet(() -> fail(label + " is not offered for " + problems(design)));
        CommandStack stack = new BasicCommandStack();
        stack.execute(QuickFixes.command(fix, design, Catalog.builtIn()));
        assertEquals(List.of(), problems(design), label);
        String after = ModelFiles.toText(design);
        stack.undo();
        assertEquals(before, ModelFiles.toText(design), label);
        stack.redo();
        assertEquals(after, ModelFiles.toText(design), label);
        return after;
    }

    private static List<Problem> problems(Datapath design) {
        return FileValidator.check(ModelFiles.resolve(design, FILE));
    }
}

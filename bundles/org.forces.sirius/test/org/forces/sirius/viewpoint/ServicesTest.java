package org.forces.sirius.viewpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.forces.edit.paint.Theme;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.model.resource.ModelFiles;
import org.junit.jupiter.api.Test;

/** Calls the services as the odesign does. */
class ServicesTest {
    private final LookServices look = new LookServices();
    private final EditServices edit = new EditServices();
    private final ProblemServices problems = new ProblemServices();
    private PlainHost host = new PlainHost("police");

    @Test
    void showsPortsLinksAndSections() {
        assertEquals(
                List.of("SplitterOut[0]", "SplitterOut[1]", "SplitterOut[2]"),
                captions(look.outputPorts(lfb("split"))));
        assertEquals(List.of("Flood · 2 branches"), captions(look.sections(host.mirror.root())));
        assertSame(port("ttl", "PktsOut"), look.fromPort(link("ttl.PktsOut")));
        assertSame(port("merge", "MergerIn[1]"), look.toPort(link("ttl.PktsOut")));
    }

    @Test
    void aGroupGrowsAsItsSparePortIsLinkedAndTheRestKeepsItsIdentity() {
        EObject spare = port("split", "SplitterOut[2]");
        assertTrue(edit.mayStartLink(spare));
        assertTrue(edit.mayLinkTo(spare, port("merge", "MergerIn[2]")));
        edit.linkTo(spare, port("merge", "MergerIn[2]"));
        assertSame(spare, look.fromPort(link("split.SplitterOut[2]")));
        assertEquals(4, look.outputPorts(lfb("split")).size());
    }

    @Test
    void aForbiddenLinkIsRefusedWithTheReason() {
        edit.addLfb(host.mirror.root(), "65605");
        assertTrue(text().contains("<node lfb=\"counter\" x=\"300\" y=\"500\"/>"), text());
        assertFalse(edit.mayLinkTo(port("split", "SplitterOut[2]"), port("counter", "PktsIn")));
        assertTrue(host.told.endsWith("[parallel.class]"), host.told);
        assertFalse(edit.mayStartLink(port("ttl", "PktsIn")));
    }

    @Test
    void eitherEndOfALinkMoves() {
        assertFalse(edit.mayReconnect(link("ttl.PktsOut"), port("out", "EtherPHYIn")));
        assertTrue(edit.mayReconnect(link("ttl.PktsOut"), port("merge", "MergerIn[2]")));
        edit.reconnect(link("ttl.PktsOut"), port("merge", "MergerIn[2]"));
        edit.reconnect(link("in.EtherPHYOut"), port("out", "EtherPHYOut"));
        assertEquals("merge.MergerIn[2]", link("ttl.PktsOut").getTo());
        assertEquals("split.SplitterIn", link("out.EtherPHYOut").getTo());
    }

    @Test
    void renamingKeepsLinksAndCommentsAndRefusesATakenName() {
        edit.renameTo(lfb("ttl"), "meter");
        assertEquals("Another LFB is named meter.", host.told);
        edit.renameTo(lfb("ttl"), "age");
        assertEquals("age\nExt-IPv4TTLDecrement", look.caption(lfb("age")));
        assertEquals(List.of(), host.problems());
        assertTrue(text().contains("<!-- Fits the NPU"));
    }

    @Test
    void aProblemShowsAtOnceAndItsFixClearsIt() {
        edit.removeFromDesign(link("ttl.ExceptionOut"));
        assertEquals("error", problems.severity(lfb("ttl")));
        assertEquals(Theme.LIGHT.error().red(), look.lineColour(lfb("ttl"), "red"));
        assertTrue(look.tooltip(lfb("ttl")).contains("parallel.invalid-unwired"));
        assertTrue(problems.hasFix(lfb("ttl")));
        problems.chooseFix(lfb("ttl"));
        assertEquals("", problems.severity(lfb("ttl")));
    }

    @Test
    void validateReportsEachProblemOnce() {
        host = new PlainHost("fails-order");
        assertEquals("error", problems.severity(link("meter.PktsOut")));
        assertEquals("", problems.findings(link("meter.PktsOut"), "error", true));
        assertEquals("", problems.findings(lfb("meter"), "error", false));
        assertTrue(problems.findings(lfb("meter"), "error", true).endsWith("[parallel.after]"));
        int meterAt = host.mirror
                .diagram()
                .node((Lfb) host.mirror.original(lfb("meter")).orElseThrow())
                .orElseThrow()
                .bounds()
                .x();
        problems.applyFirstFix(lfb("meter"), "error");
        assertEquals(List.of(), host.problems());
        assertTrue(text().contains("<node lfb=\"classify\" x=\"" + meterAt + "\""), text());
    }

    @Test
    void wrapsAndLaysOut() {
        edit.removeFromDesign(lfb("split"));
        edit.removeFromDesign(lfb("merge"));
        edit.wrap(lfb("ttl"), List.of(lfb("ttl"), lfb("classify"), lfb("meter")), true);
        assertEquals(List.of(), host.problems());
        assertEquals(List.of("Flood · 2 branches"), captions(look.sections(host.mirror.root())));
        edit.autoLayout(host.mirror.root());
        host.mirror
                .diagram()
                .links()
                .forEach(link ->
                        assertTrue(link.route().start().x() < link.route().end().x()));
    }

    private String text() {
        return ModelFiles.toText(host.design());
    }

    private List<String> captions(List<EObject> copies) {
        return copies.stream().map(look::caption).toList();
    }

    private Lfb lfb(String name) {
        return host.mirror.root().getLfbs().stream()
                .filter(lfb -> lfb.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Link link(String from) {
        return host.mirror.root().getLinks().stream()
                .filter(link -> link.getFrom().equals(from))
                .findFirst()
                .orElseThrow();
    }

    private EObject port(String lfb, String label) {
        return Stream.concat(look.inputPorts(lfb(lfb)).stream(), look.outputPorts(lfb(lfb)).stream())
                .filter(port -> look.caption(port).equals(label))
                .findFirst()
                .orElseThrow();
    }
}

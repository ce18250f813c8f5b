package org.forces.validation;

import static org.forces.validation.Draft.flood;
import static org.forces.validation.Draft.ports;
import static org.forces.validation.Draft.router;
import static org.forces.validation.Expect.clean;
import static org.forces.validation.Expect.error;
import static org.forces.validation.Expect.mentions;
import static org.forces.validation.Expect.warning;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.forces.model.files.Designs;
import org.forces.model.graph.Graph;
import org.forces.model.source.FormatException;
import org.junit.jupiter.api.Test;

/** LFBs, ports, loops, frames and metadata. */
class LinkRulesTest {
    @Test
    void anUnknownClassIsOneProblemWhereverItStands() {
        mentions(error("lfb.class", "meter", flood().retype("meter", "Ext-Metre")), "did you mean Ext-Meter");
        mentions(error("lfb.class", "split", flood().retype("split", "Splitter")), "did you mean Ext-Splitter");
        error("lfb.class", "merge", flood().retype("merge", "Acme"));
        error("lfb.class", "phy", router().retype("phy", "Acme"));
        error("lfb.class", "lpm", router().retype("lpm", "Acme"));
        clean(flood().retype("meter", "ext-meter"));
    }

    @Test
    void anUnknownVersionNamesThoseThatExist() throws FormatException {
        Graph graph = Designs.parse(
                        "<datapath><lfb name='m' class='Ext-Meter' version='2.0'/></datapath>", Path.of("x"))
                .graph();
        mentions(Validator.check(graph, Fes.java()).getFirst(), "Ext-Meter 2.0", "only version 1.0");
    }

    @Test
    void namesAndInstanceIdsAreUnique() throws FormatException {
        error("lfb.duplicate", "ttl", flood().add("ttl:Ext-Counter"));
        Graph twins = Designs.parse(
                        flood().xml().replace("class=\"EtherPHYCop\"", "class=\"EtherPHYCop\" instance=\"7\""),
                        Path.of("x"))
                .graph();
        assertEquals(
                "[x:5: error: out and in are both instance 7 of EtherPHYCop; give one another instance ID [lfb.duplicate]]",
                Validator.check(twins, Fes.java()).toString());
    }

    @Test
    void valuesFitTheirPathTypeRangeAndAccess() {
        clean(router().set("lpm", "IPv4PrefixTable[0].Prefixlen", "32"));
        error("lfb.value", "lpm", router().set("lpm", "IPv4PrefixTable[0].Prefixlen", "33"));
        error("lfb.value", "split", flood().set("split", "ChunkSise", "64"));
        error("lfb.value", "split", flood().set("split", "ChunkSize", "big"));
        error("lfb.value", "in", flood().set("in", "AdminStatus", "Upp"));
        mentions(error("lfb.value", "in", flood().set("in", "PHYPortID", "1")), "read-only");
        error("lfb.value", "split", flood().set("split", "MinMaxChunkSize.MaxChunkSize", "1"));
    }

    @Test
    void aLinkedLfbThatIsDownIsAWarning() {
        warning("lfb.down", "in", flood().set("in", "AdminStatus", "Down"));
        clean(flood().add("spare:EtherPHYCop"));
    }

    @Test
    void aLinkNamesPortsThatExistAndPointItsWay() {
        mentions(
                error("link.port", "ttl", flood().cut("ttl.PktsOut").link("ttl.PktOut > merge")),
                "PktsOut and ExceptionOut");
        error("link.port", "ttl", flood().cut("ttl.Exc").link("ttl.PktsIn > merge.InvalidIn"));
        error("link.port", "ttl", flood().cut("ttl.PktsOut").link("ttl.PktsOut[1] > merge"));
        error("link.port", "classify", flood().cut("classify").link("meter.PktsIn > classify.PktsOut"));
        mentions(error("link.port", "classify", flood().cut("classify").link("classify > metre.PktsIn")), "\"metre\"");
        clean(flood().cut("ttl.PktsOut").link("ttl.pktsout > merge"));
    }

    @Test
    void allLinksOfADeletedLfbAreOneProblem() {
        for (String name : List.of("split", "meter", "merge")) {
            Draft design = flood();
            design.lfbs.remove(design.lfb(name));
            assertEquals(
                    List.of("link.port"),
                    Expect.ofShape(design.graph(), Fes.java()).stream()
                            .map(Problem::code)
                            .toList());
        }
    }

    @Test
    void anOutputHasOneLinkAndAnInputAnyNumber() {
        error("link.fan-out", "in", flood().link("in > out"));
        error("link.fan-out", "in", flood().link("in > ttl"));
        error("link.fan-out", "ttl", flood().link("ttl > out"));
        error("link.fan-out", "split", flood().link("split.SplitterOut[0] > ttl"));
        clean(flood().link("out > split"));
    }

    @Test
    void aLoopIsAnErrorOnlyInASection() {
        warning("link.cycle", "b", ports().add("a:Ext-Counter", "b:Ext-Counter").link("in > a > b > a"));
        warning("link.cycle", "merge", flood().cut("merge").link("merge > split"));
        error("link.cycle", "meter", flood().cut("meter.PktsOut").link("meter > classify"));
        error("link.cycle", "ttl", flood().cut("ttl.PktsOut").link("ttl > split"));
    }

    @Test
    void leavingByTheLfbThatAPacketCameInByIsNoLoop() {
        clean(router());
        clean(ports().add("ife:IFE", "n:Ext-Counter")
                .link("in > ife.IngressInGroup", "ife.OUT2 > n > ife.EgressInGroup", "ife.OUT1 > in"));
    }

    @Test
    void framesAreFollowedThroughWhatPassesThemOn() {
        error("link.frame", "lpm", ports().add("lpm:IPv4UcastLPM").link("in > lpm"));
        mentions(
                error(
                        "link.frame",
                        "lpm",
                        flood().add("lpm:IPv4UcastLPM").cut("merge").link("merge > lpm")),
                "EthernetAll from in");
        error(
                "link.frame",
                "lpm",
                Draft.split().add("lpm:IPv4UcastLPM").cut("merge").link("merge > lpm"));
        error("link.frame", "lpm", router().cut("check.").link("check.IPv4MulticastOut > lpm"));
        clean(router().remove("check").link("sort > lpm"));
    }

    @Test
    void everyPathMustBringTheRightFrame() {
        Draft design =
                router().add("n:Ext-Counter", "v6:IPv6Validator").cut("check.").link("check > n > lpm", "sort > v6");
        clean(design);
        mentions(error("link.frame", "lpm", design.link("v6 > n")), "IPv6Unicast from v6");
    }

    @Test
    void aWiderFrameThanExpectedIsAWarning() {
        warning("link.frame", "lpm", router().link("check.ExceptionOut > lpm"));
    }

    @Test
    void everyPathMustBringTheMetadata() {
        mentions(
                error("link.metadata", "hop", router().remove("lpm").link("check > hop")),
                "HopSelector",
                "IPv4UcastLPM");
        error("link.metadata", "hop", router().add("n:Ext-Counter").cut("lpm.").link("lpm > n > hop", "sort > n"));
        error("link.metadata", "merge", flood().cut("ttl.PktsOut").link("ttl > merge.InvalidIn"));
        clean(router().add("ce:RedirectIn").link("ce > hop"));
        error(
                "link.metadata",
                "hop",
                ports().add("n:Ext-Counter", "hop:IPv4NextHop").link("n > hop"));
    }

    @Test
    void oneBranchSuppliesMetadataForTheMergedPacket() {
        Draft design = router().add("s:Ext-Splitter", "n:Ext-Counter", "m:Ext-Merger")
                .cut("check.")
                .cut("lpm.")
                .link("check > s > n > m > hop", "s > lpm > m", "lpm.ExceptionOut > m.InvalidIn");
        clean(design);
        error("link.metadata", "hop", design.remove("lpm"));
    }

    @Test
    void pathsMayMeetAOneOfWithDifferentMetadata() {
        clean(flood().add("v:IPv4Validator", "n:Ext-Counter")
                .link("split > v > merge", "v.ExceptionOut > n", "v.FailOut > n", "n > merge.InvalidIn"));
    }
}

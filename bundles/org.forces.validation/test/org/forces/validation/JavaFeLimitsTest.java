package org.forces.validation;

import static org.forces.validation.Expect.clean;
import static org.forces.validation.Expect.error;
import static org.forces.validation.Expect.mentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.graph.Instance;
import org.forces.model.graph.SupportedLfb;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;

/** What the Java FE would refuse is reported first, with its line. */
class JavaFeLimitsTest {
    private static Draft nested(int depth) {
        Draft design = Draft.ports();
        String from = "in";
        String to = "out";
        for (int i = 0; i < depth; i++) {
            design.add("s" + i + ":Ext-NestedSplitter", "m" + i + ":Ext-NestedMerger")
                    .link(from + " > s" + i, "m" + i + " > " + to);
            from = "s" + i;
            to = "m" + i;
        }
        return design.link(from + " > " + to);
    }

    private static Draft one(String lfb, String path, String value) {
        return new Draft().add("x:" + lfb).set("x", path, value);
    }

    private static void onlyOnTheJavaFe(String code, String lfb, Draft design, String says) {
        mentions(error(code, lfb, design), says);
        clean(design, Fes.java().withJavaFe(false));
    }

    @Test
    void sectionsNest64Deep() {
        clean(nested(64));
        onlyOnTheJavaFe("fe.limit", "s64", nested(70), "at most 64 deep");
    }

    @Test
    void aPortsIndexHas16Bits() {
        clean(Draft.ports().add("q:GenericScheduler").link("in > q.PktsIn[65535]"));
        onlyOnTheJavaFe(
                "fe.ports", "q", Draft.ports().add("q:GenericScheduler").link("in > q.PktsIn[4294967295]"), "65535");
        onlyOnTheJavaFe("fe.ports", "ce", Draft.ports().add("ce:RedirectIn").link("ce.PktsOut[65536] > out"), "65535");
    }

    @Test
    void theCoreLfbsCountAmongThe65536() {
        LfbClass counter = Catalog.builtIn().require("Ext-Counter");
        List<Instance> lfbs = IntStream.rangeClosed(1, 65_533)
                .mapToObj(i -> Instance.of("n" + i, counter, i))
                .toList();
        assertEquals(
                List.of("fe.limit n65532"),
                Validator.check(new Draft().graph().withInstances(lfbs), Fes.java()).stream()
                        .map(problem -> problem.code() + " " + problem.lfb().orElseThrow())
                        .toList());
        onlyOnTheJavaFe("fe.limit", "b", new Draft().add("a:FEPO", "b:FEPO"), "only instance 1");
    }

    @Test
    void someValuesFitTheirTypeAndAreStillRefused() {
        onlyOnTheJavaFe("fe.value", "x", one("EtherMACIn", "RxFlowControl", "true"), "no Ethernet flow control");
        onlyOnTheJavaFe("fe.value", "x", one("EtherMACOut", "TxFlowControl", "true"), "no Ethernet flow control");
        onlyOnTheJavaFe("fe.value", "x", one("FEPO", "CEHDI", "0"), "at least 1 ms");
        onlyOnTheJavaFe("fe.value", "x", one("FEPO", "MulticastFEIDs", "[0xC0000000, 7]"), "7 is not a multicast ID");
        onlyOnTheJavaFe("fe.value", "x", one("SM", "Debug[0]", "{lmodule: 'x', deblvl: 1}"), "no module \"x\"");
        clean(one("EtherMACIn", "RxFlowControl", "false"));
    }

    @Test
    void whatDependsOnHowTheFeWasStartedIsAWarning() {
        mentions(Expect.warning("fe.setup", "x", one("FEObject", "FEID", "77")), "started with");
        mentions(Expect.warning("fe.setup", "x", one("FEPO", "BackupCEs[0]", "0x40000002")), "SM.CEs");
        clean(one("FEObject", "FEName", "edge"));
    }

    @Test
    void aRangeRunsUpwards() {
        Problem peak = error("lfb.value", "x", one("Ext-Meter", "Rates[3]", "{CIR: 0xFFFFFFFFFFFFFFFF, PIR: 1000}"));
        mentions(peak, "x.Rates[3]: PIR 1000 is below CIR 18446744073709551615");
        assertEquals(3, peak.line());
        mentions(
                error("lfb.value", "x", one("Ext-Classifier", "Rules[0]", "{SrcPort: 90, SrcPortMax: 80}")),
                "SrcPortMax 80");
        clean(one("Ext-Classifier", "Rules", "[{DstPort: 90}, {DstPort: 80, DstPortMax: 80}]"));
    }

    @Test
    void aClassThatIsNotBuiltInNeedsAPlugIn() throws IOException {
        Design design = Designs.read(Checkout.path("examples/plugin/tag.datapath"));
        List<Problem> problems = FileValidator.check(design);
        assertEquals(List.of(), Validator.errors(problems));
        mentions(problems.getFirst(), "Ext-VlanTag", "plug-in");
        List<SupportedLfb> all = design.graph().catalog().classes().stream()
                .map(SupportedLfb::of)
                .toList();
        assertEquals(List.of(), FileValidator.check(design, Fes.java().withSupportedLfbs(Optional.of(all))));
        Problem refused = FileValidator.check(
                        design, Fes.java().withSupportedLfbs(Optional.of(all.subList(0, all.size() - 1))))
                .getFirst();
        assertTrue(refused.isError());
        mentions(refused, "needs a plug-in");
    }
}

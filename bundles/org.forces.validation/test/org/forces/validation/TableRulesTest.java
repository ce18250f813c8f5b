package org.forces.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What runs but cannot be meant, each seeded into a correct router. */
class TableRulesTest {
    @TempDir
    Path folder;

    private static Draft router() {
        return Draft.router()
                .set("mac", "LocalMACAddresses[0]", "02:00:00:00:01:01")
                .set("sort", "EtherDispatchTable[0]", "{LogicalPortID: 1, EtherType: 0x0800}")
                .set("lpm", "IPv4PrefixTable[0]", "{IPv4Address: '10.0.0.0/8', HopSelector: 1}")
                .set("hop", "IPv4NextHopTable[1]", "{MediaEncapInfoIndex: 2, L3PortID: 4}")
                .set("encap", "EncapTable[2]", "{L2PortID: 3}")
                .set("egress", "MetadataID", "0x80001000")
                .set("egress", "MetadataDispatchTable[0]", "{MetadataValue: 3}");
    }

    private static Draft through(String lfb) {
        return Draft.ports().add("x:" + lfb).link("in > x > out");
    }

    private static void clean(Draft design) {
        assertEquals(List.of(), Validator.check(design.graph(), Fes.java()));
    }

    /** The only problem is this warning, at the line that holds {@code where}. */
    private static void warns(String code, String where, String says, Draft design) {
        List<Problem> problems = Validator.check(design.graph(), Fes.java());
        assertEquals(List.of(code), problems.stream().map(Problem::code).toList(), problems::toString);
        assertFalse(problems.getFirst().isError());
        Expect.mentions(problems.getFirst(), says);
        String line = design.xml().lines().toList().get(problems.getFirst().line() - 1);
        assertTrue(line.contains(where), line);
        assertEquals(List.of(), Validator.refusals(design.graph(), Fes.java(), design.graph()));
    }

    private static void warnsOfRow(String code, String lfb, String path, String row, String says) {
        warns(code, path, says, router().set(lfb, path, row));
    }

    @Test
    void everyExampleThatIsMeantToRunHasNoProblem() throws IOException {
        clean(router());
        try (Stream<Path> files = Files.walk(Checkout.path("examples"))) {
            assertEquals(
                    List.of("tag.datapath fe.plugin"),
                    files.filter(file -> file.toString().matches("(?!.*/fails-).*\\.datapath"))
                            .flatMap(file -> FileValidator.check(file).stream()
                                    .map(problem -> file.getFileName() + " " + problem.code()))
                            .toList());
        }
    }

    @Test
    void anIndexNamesARow() {
        String code = "table.missing-row";
        warnsOfRow(
                code,
                "lpm",
                "IPv4PrefixTable[1]",
                "{IPv4Address: 'default', HopSelector: 2}",
                "HopSelector 2 names no row of hop.IPv4NextHopTable");
        warnsOfRow(code, "hop", "IPv4NextHopTable[5]", "{MediaEncapInfoIndex: 1}", "no row of encap.EncapTable");
        warnsOfRow(
                code, "encap", "EncapTable[9]", "{L2PortID: 0}", "egress.MetadataDispatchTable by its MetadataValue");
        warnsOfRow(code, "sort", "VlanInputTable[0]", "{LogicalPortID: 7}", "sort.EtherDispatchTable");
        warns(code, "IPv4NextHopTable[1]", "L3PortID 4", router().set("egress", "MetadataID", "13"));
        Draft ife = through("IFE").set("x", "IFETable[1]", "{}");
        warns(code, "<link", "x.EgressInGroup[0] names no row of x.IFETable", ife);
        clean(ife.set("x", "IFETable[0]", "{}"));
    }

    @Test
    void ipv6IsHeldToTheSame() {
        Draft design = new Draft()
                .add("in:RedirectIn", "lpm:IPv6UcastLPM", "n:Ext-Counter", "hop:IPv6NextHop", "out:RedirectOut")
                .link("in > lpm > n > hop > out")
                .set("hop", "IPv6NextHopTable[0]", "{}")
                .set("lpm", "IPv6PrefixTable[0]", "{IPv6Address: '2001:db8:0:0:8000::/65'}")
                .set("lpm", "IPv6PrefixTable[1]", "{IPv6Address: '2001:db8::/65'}");
        clean(design);
        String row = "IPv6PrefixTable[2]";
        warns("table.missing-row", row, "HopSelector 1", design.set("lpm", row, "{HopSelector: 1}"));
        warns("table.duplicate", row, "row 1 (line", design.set("lpm", row, "{IPv6Address: '2001:db8::/65'}"));
        warns(
                "table.host-bits",
                row,
                "stands for 2001:db8::/127",
                design.set("lpm", row, "{IPv6Address: '2001:db8::1/127'}"));
    }

    @Test
    void aRowIsLookedForOnlyWhereItsPacketsGo() {
        Draft two = router().add("encap2:EtherEncap")
                .link("hop > encap2 > egress")
                .set("encap2", "EncapTable[7]", "{L2PortID: 3}")
                .set("hop", "IPv4NextHopTable[2]", "{MediaEncapInfoIndex: 7, LFBOutputSelectIndex: 1}");
        clean(two);
        two.set("hop", "IPv4NextHopTable[3]", "{MediaEncapInfoIndex: 2, LFBOutputSelectIndex: 1}");
        warns("table.missing-row", "IPv4NextHopTable[3]", "encap2.EncapTable", two);
        clean(router().add("ce:RedirectOut")
                .link("lpm.ECMPOut > ce")
                .set("lpm", "IPv4PrefixTable[1]", "{ECMPFlag: true, HopSelector: 9}"));
    }

    /** RFC 6956, 7.2: the CE learns by these exceptions which neighbours to resolve. */
    @Test
    void missesAreMeantWhereTheExceptionsAreTakenUp() {
        Draft design =
                router().add("x:RedirectOut").link("encap.ExceptionOut > x").set("hop", "IPv4NextHopTable[2]", "{}");
        clean(design);
        warns("table.missing-row", "IPv4NextHopTable[2]", "EncapTable", design.retype("x", "Ext-Drop"));
    }

    @Test
    void anIndexNamesALinkedOutput() {
        String code = "table.unlinked-output";
        warnsOfRow(code, "hop", "IPv4NextHopTable[2]", "{LFBOutputSelectIndex: 1}", "hop.SuccessOut[1]");
        warnsOfRow(
                code, "sort", "EtherDispatchTable[1]", "{LFBOutputSelectIndex: 4294967295}", "ClassifyOut[4294967295]");
        warnsOfRow(code, "egress", "MetadataDispatchTable[1]", "{OutputIndex: 2}", "egress.PktsOut[2]");
        warnsOfRow(code, "lpm", "IPv4PrefixTable[1]", "{ECMPFlag: true}", "lpm.ECMPOut,");
    }

    @Test
    void aNeededTableThatIsEmptyIsOneProblem() {
        for (String lfb : List.of("mac", "sort", "lpm", "hop", "encap", "egress")) {
            Draft design = router();
            design.lfb(lfb).values().keySet().removeIf(path -> path.contains("["));
            warns("table.empty", "name=\"" + lfb, " is empty", design);
        }
        clean(through("EtherMACIn AdminStatus=Up PromiscuousMode=true"));
        clean(router().add("unlinked:IPv6UcastLPM"));
    }

    @Test
    void aDispatcherNeedsMetadataThatArrives() {
        warnsOfRow("table.metadata", "egress", "MetadataID", "0", "such as 0x80001000 for L2PortID");
        warnsOfRow("table.metadata", "egress", "MetadataID", "0x80000003", "nothing before egress produces Colour");
    }

    @Test
    void aKeyIsGivenOnceAndAPrefixHasNoBitsPastItsLength() {
        String row = "IPv4PrefixTable[1]";
        warnsOfRow("table.duplicate", "lpm", row, "{IPv4Address: '10/8', HopSelector: 1}", "also for 10.0.0.0/8");
        warnsOfRow(
                "table.duplicate",
                "sort",
                "EtherDispatchTable[4]",
                "{LogicalPortID: 1, EtherType: 2048}",
                "LogicalPortID 1, EtherType 2048");
        warnsOfRow(
                "table.host-bits",
                "lpm",
                row,
                "{IPv4Address: '10.0.0.7', Prefixlen: 0, HopSelector: 1}",
                "every address");
        clean(router().set("lpm", row, "{IPv4Address: '10/9', HopSelector: 1}"));
        assertEquals(
                List.of("table.duplicate", "table.host-bits"),
                Validator.check(
                                router().set("lpm", row, "{IPv4Address: '10.1/8', HopSelector: 1}")
                                        .graph(),
                                Fes.java())
                        .stream()
                        .map(Problem::code)
                        .toList());
        Draft rules = through("Ext-Classifier").set("x", "Rules[0]", "{SrcAddress: '10.0.0.7'}");
        clean(rules.set("x", "Rules[1]", "{SrcAddress: '10.0.0.8'}"));
        warns("table.duplicate", "Rules[1]", "10.0.0.7/32", rules.set("x", "Rules[1]", "{SrcAddress: '10.0.0.7/32'}"));
    }

    @Test
    void aMeterNeedsABurst() {
        Map.of(
                        "{CIR: 1000000}", "CBS is 0",
                        "{CIR: 1000000, CBS: 10000, EBS: 10000, PIR: 2000000}", "PBS is 0",
                        "{CIR: 1, EBS: 9, PIR: 2, PBS: 9}", "no packet is green")
                .forEach((row, says) -> warns(
                        "table.zero", "Rates[0]", says, through("Ext-Meter").set("x", "Rates[0]", row)));
        for (String row : List.of("{CIR: 1, CBS: 9}", "{CIR: 1, EBS: 9}", "{PIR: 1, PBS: 9}")) {
            clean(through("Ext-Meter").set("x", "Rates[0]", row));
        }
    }

    private List<Problem> withRoutes(Draft design) throws IOException {
        String xml = design.xml()
                .replaceFirst("<set path=\"IPv4PrefixTable.*", "<table path='IPv4PrefixTable' file='r.csv'/>");
        return FileValidator.check(Files.writeString(folder.resolve("d.datapath"), xml));
    }

    @Test
    void aTableFullOfOneMistakeGivesFiveProblemsUntilAnotherTableMendsIt() throws IOException {
        Files.writeString(
                folder.resolve("r.csv"),
                IntStream.range(0, 5005)
                        .mapToObj(i -> "10." + i / 256 + "." + i % 256 + "/24,2\n")
                        .collect(Collectors.joining("", "Prefix,HopSelector\n", "")));
        List<Problem> problems = withRoutes(router());
        assertEquals(
                List.of(2, 3, 4, 5, 6), problems.stream().map(Problem::line).toList());
        Expect.mentions(problems.getLast(), "(and 5,000 more rows like it)");
        assertEquals(List.of(), withRoutes(router().set("hop", "IPv4NextHopTable[2]", "{MediaEncapInfoIndex: 2}")));
        assertEquals(problems, withRoutes(router()));
    }

    @Test
    void aTableThatCannotBeReadIsNotAlsoEmpty() throws IOException {
        assertEquals(
                List.of("file.syntax"),
                withRoutes(router()).stream().map(Problem::code).toList());
        Files.writeString(folder.resolve("r.csv"), "Prefix\n10/33\n");
        assertEquals(
                List.of("lfb.value"),
                withRoutes(router()).stream().map(Problem::code).toList());
    }

    @Test
    void duplicatesAreThoseThatASetFinds() throws IOException {
        Random random = new Random(15);
        Set<String> distinct = new HashSet<>();
        StringBuilder csv = new StringBuilder("Prefix,HopSelector\n");
        for (int i = 0; i < 20_000; i++) {
            String prefix = random.nextInt(64) + "." + random.nextInt(256) + "/" + random.nextInt(16, 19);
            distinct.add(prefix);
            csv.append(prefix).append(",1\n");
        }
        Files.writeString(folder.resolve("r.csv"), csv);
        Expect.mentions(
                withRoutes(router()).getLast(),
                String.format(Locale.ROOT, "(and %,d more", 20_000 - distinct.size() - 5));
    }
}

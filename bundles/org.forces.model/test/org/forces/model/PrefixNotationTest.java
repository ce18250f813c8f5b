package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.files.GraphWriter;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.schema.StringType;
import org.forces.model.source.FormatException;
import org.forces.model.source.TextFile;
import org.forces.model.table.CsvTable;
import org.forces.model.typed.Notation;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlWriter;
import org.junit.jupiter.api.Test;

/** Routes as people write them, in CSV, in JSON and field by field. */
class PrefixNotationTest {
    private static ArrayType table(int family) {
        return Samples.table(Catalog.builtIn().require("IPv" + family + "UcastLPM"), "IPv" + family + "PrefixTable");
    }

    private static String prefix(Value row) {
        StructValue struct = row.asStruct();
        return Notation.format(struct.type().fields().getFirst().type(), struct.get(1)) + "/" + struct.get(2);
    }

    private static CsvTable csv(int family, String text) throws FormatException {
        return CsvTable.read(TextFile.of("r.csv", text), table(family), false);
    }

    private static String refusal(int family, String text) {
        return assertThrows(FormatException.class, () -> csv(family, text)).getMessage();
    }

    /** The first route of a design with these settings, one on each line from line 2, then the lines of its warnings. */
    private static String design(String... pathsAndValues) throws FormatException {
        StringBuilder xml = new StringBuilder("<datapath><lfb name='r' class='IPv4UcastLPM'>\n");
        for (String each : pathsAndValues) {
            xml.append("<set path='IPv4PrefixTable" + each.replaceFirst("=", "'>") + "</set>\n");
        }
        Design design = Designs.parse(xml + "</lfb></datapath>", Path.of("d.datapath"));
        Instance lfb = design.graph().instances().getFirst();
        lfb.assignments().forEach(set -> assertEquals(Optional.empty(), set.error()));
        Graph saved = Designs.parse(XmlWriter.toText(GraphWriter.toXml(design.graph())), Path.of("d.datapath"))
                .graph();
        assertEquals(lfb.values(), saved.instances().getFirst().values());
        return prefix(lfb.value("IPv4PrefixTable").orElseThrow().asArray().get(0)) + " "
                + design.faults().stream().map(fault -> fault.origin().line()).toList();
    }

    @Test
    void oneCellOrValueGivesAddressAndLength() throws FormatException {
        for (String line : """
                10.0.0.0/8 = 10.0.0.0/8
                10.0.0.0 / 8 = 10.0.0.0/8
                172.16/12 = 172.16.0.0/12
                10.1.0.0/255.255.0.0 = 10.1.0.0/16
                10.1.0.0 255.255.128.0 = 10.1.0.0/17
                10.1.0.0 netmask 255.255.255.255 = 10.1.0.0/32
                0.0.0.0 0.0.0.0 = 0.0.0.0/0
                0/0 = 0.0.0.0/0
                0.0.0.0 = 0.0.0.0/0
                Default = 0.0.0.0/0
                10.0.0.1/0 = 10.0.0.1/0
                2001:DB8::/32 = 2001:db8::/32
                2001:db8::/ffff:ffff:ff00:: = 2001:db8::/40
                2001:db8::1/128 = 2001:db8::1/128
                default = ::/0
                :: = ::/0""".split("\n")) {
            String[] sides = line.split(" = ");
            int family = sides[1].contains(":") ? 6 : 4;
            String field = "IPv" + family + "Address";
            CsvTable read = csv(family, field + ",HopSelector\n" + sides[0] + ",1\n");
            assertEquals(sides[1], prefix(read.rows().get(0)), line);
            assertEquals(List.of(), read.faults(), line);
            assertEquals(
                    read.rows(),
                    Notation.parse(table(family), "[{" + field + ": '" + sides[0] + "', HopSelector: 1}]"),
                    line);
        }
    }

    @Test
    void theLengthMayStandInAColumnOfItsOwnUnderItsUsualNames() throws FormatException {
        for (String text : List.of(
                "IPv4Address,Prefixlen\n10.1.0.0,/16",
                "Prefixlen,IPv4Address\n16,10.1.0.0/16",
                "IPv4Address,Prefixlen\n10.1.0.0/16,",
                "Destination;Subnet mask\n10.1.0.0;255.255.0.0",
                "Network,Prefix length\n10.1.0.0,16.0",
                "Prefix\n10.1.0.0/16")) {
            assertEquals("10.1.0.0/16", prefix(csv(4, text).rows().get(0)), text);
        }
    }

    @Test
    void anAddressWithNoLengthIsAHostRouteWithAWarning() throws FormatException {
        CsvTable hosts = csv(4, "IPv4Address,Prefixlen,HopSelector\n10.0.1.0,24,1\n198.51.100.7,,2\n");
        assertEquals("198.51.100.7/32", prefix(hosts.rows().get(1)));
        assertSays("r.csv:3: IPv4Address 198.51.100.7 has no prefix length", hosts.faults());
        CsvTable many = csv(6, "IPv6Address\n" + "2001:db8::7\n".repeat(1205));
        assertEquals("2001:db8::7/128", prefix(many.rows().get(1204)));
        assertEquals(5, many.faults().size());
        assertSays("(and 1,200 more rows like it)", many.faults());
        assertEquals("10.0.0.7/32 [2]", design("[0]={IPv4Address: '10.0.0.7'}"));
        assertEquals("10.0.0.0/8 [4]", design("=[\n{IPv4Address: '10/8'},\n{IPv4Address: '10.0.0.7'}]"));
    }

    @Test
    void anEmptyCellIsNotSilentlyTheDefaultRoute() throws FormatException {
        CsvTable table = csv(4, "IPv4Address,Prefixlen,HopSelector\n,0,1\n,,2\n,24,3\n");
        assertEquals(
                List.of(3, 4),
                table.faults().stream().map(fault -> fault.origin().line()).toList());
        assertSays("the row has no IPv4Address", table.faults());
    }

    @Test
    void fieldsMayBeSetOneByOneInAnyOrder() throws FormatException {
        assertEquals("10.0.0.0/8 []", design("[0].IPv4Address=10.0.0.0/8"));
        assertEquals("10.0.0.0/8 []", design("[0].IPv4Address=10.0.0.0", "[0].Prefixlen=255.0.0.0"));
        assertEquals("10.0.0.0/8 []", design("[0].Prefixlen=/8", "[0].IPv4Address=10.0.0.0"));
        assertEquals("10.0.0.0/8 []", design("[0]={IPv4Address: '10.0.0.0'}", "[0].Prefixlen=8"));
        assertEquals("11.0.0.0/8 []", design("[0]={IPv4Address: '10.0.0.0/8'}", "[0].IPv4Address=11.0.0.0"));
        assertEquals("10.0.0.7/32 [3]", design("[0].HopSelector=1", "[0].IPv4Address=10.0.0.7"));
        assertEquals("10.0.0.7/0 []", design("[0].Prefixlen=0", "[0].IPv4Address=10.0.0.7"));
    }

    @Test
    void aClassifiersRuleKeepsItsOwnMeaningOfZero() {
        DataType rule = Samples.table(Catalog.builtIn().require("Ext-Classifier"), "Rules")
                .element();
        assertEquals(
                Notation.parse(
                        rule, "{SrcAddress: '10.0.0.0', SrcPrefixlen: 8, DstAddress: '10.0.0.7', DstPrefixlen: 0}"),
                Notation.parse(rule, "{SrcAddress: '10.0.0.0/8', DstAddress: '10.0.0.7'}"));
        assertEquals(Notation.parse(rule, "{}"), Notation.parse(rule, "{SrcAddress: '10.0.0.7/0'}"));
    }

    @Test
    void whatCouldBeMisreadIsRefusedWithItsCause() {
        assertSays("r.csv:2: IPv4Address: 33 is out of range", refusal(4, "IPv4Address\n10.0.0.0/33"));
        assertSays("two lengths, 8 and 16", refusal(4, "IPv4Address,Prefixlen\n10.0.0.0/8,16"));
        assertSays("is a wildcard mask, not a netmask; write /24", refusal(4, "IPv4Address\n10.0.0.0 0.0.0.255"));
        assertSays("not all at the front", refusal(4, "IPv4Address,Netmask\n10.0.0.0,255.0.255.0"));
        assertSays("is not a prefix like 192.0.2.0/24", refusal(4, "IPv4Address\n10.0.0.0/"));
        assertSays("is not an IPv4 address", refusal(4, "IPv4Address\n10.1"));
        assertSays("is not an IPv4 address", refusal(4, "IPv4Address\n2001:db8::/32"));
        assertSays("is not an IPv6 address", refusal(6, "IPv6Address\n10.0.0.0/8"));
        assertSays("neither a length nor a netmask", refusal(6, "IPv6Address\n2001:db8::/255.255.0.0"));
        assertSays("give only the destination", refusal(4, "IPv4Address\ndefault via 10.0.1.2"));
        for (String listing : List.of(
                "default via 10.0.1.2 dev eth0 proto dhcp metric 100\n10.0.2.0/24 dev eth1 proto kernel scope link\n",
                "Kernel IP routing table\nDestination\tGateway\n0.0.0.0\t10.0.1.2\n")) {
            assertSays("r.csv:1: this is the output of ip route or route", refusal(4, listing));
        }
    }

    @Test
    void halfACharacterIsNoString() {
        ArrayType strings = ArrayType.of(StringType.STRING);
        assertEquals(1, Notation.parse(strings, "['a\\ud83d\\ude00']").asArray().size());
        for (String half : List.of("['\\ud800']", "['\\ude00\\ud83d']", "['\\ud83da']")) {
            assertSays("half a character", assertThrows(ValueException.class, () -> Notation.parse(strings, half)));
        }
    }
}

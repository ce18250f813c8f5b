package org.forces.lfbs.standard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.engine.DropCause;
import org.junit.jupiter.api.Test;

class EthernetLfbsTest {
    private static final int PHY_PORT = 1;
    private static final int VLAN_PRIORITY = 7;
    private static final int ENCAP_INDEX = 15;
    private static final String ADDRESSES = "020000000001" + "020000000002";
    private static final String IP = IpPackets.ipv4("10.0.0.1", "10.0.0.2", 9);
    private static final String FRAME = ADDRESSES + "0800" + IP;

    @Test
    void macInPassesWhatIsLocal() throws Exception {
        String foreign = "04" + FRAME.substring(2);
        try (Harness mac = new Harness("EtherMACIn", "EtherPktsIn", "NormalPathOut L2BridgingPathOut")) {
            mac.inject(0, FRAME);
            mac.awaitDrops(DropCause.PORT_DOWN, 1);
            mac.configure("AdminStatus=Up", "LocalMACAddresses=['02:00:00:00:00:01']");
            mac.inject(0, foreign);
            mac.awaitDrops(DropCause.FILTERED, 1);
            assertEquals(FRAME, mac.pass(FRAME).hex());
            assertEquals(
                    "NormalPathOut",
                    mac.pass("ffffffffffff" + FRAME.substring(12)).port());
            assertEquals("{NumPacketsReceived:4,NumPacketsDropped:2}", mac.read("MACInStats"));

            mac.configure("AdminStatus=Up", "PromiscuousMode=true", "L2BridgingPathEnable=true");
            List<Harness.Emitted> both = List.of(mac.pass(foreign, PHY_PORT, 3), mac.next());
            assertEquals(
                    Set.of("NormalPathOut 3 " + foreign, "L2BridgingPathOut 3 " + foreign),
                    both.stream()
                            .map(out -> out.port() + " " + out.number(PHY_PORT) + " " + out.hex())
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void classifierGoesByVlanAndEtherType() throws Exception {
        try (Harness lfb = new Harness(
                "EtherClassifier",
                "EtherPktsIn",
                "ClassifyOut[0] ClassifyOut[1] ExceptionOut",
                "VlanInputTable=[{'IncomingPortID':1,'LogicalPortID':100},{'IncomingPortID':1,'VlanID':5,'LogicalPortID':105}]",
                "EtherDispatchTable=[{'LogicalPortID':100,'EtherType':2048},{'LogicalPortID':105,'EtherType':2048,'LFBOutputSelectIndex':1}]")) {
            Harness.Emitted plain = lfb.pass(FRAME, PHY_PORT, 1);
            assertEquals("ClassifyOut[0] " + IP, plain.port() + " " + plain.hex());
            assertEquals(Set.of(1, 2, 3, 4, 5), plain.metadata().keySet());
            assertEquals(
                    List.of(0x020000000002L, 0x020000000001L, 100L),
                    List.of(plain.number(2), plain.number(3), plain.number(4)));

            Harness.Emitted tagged = lfb.pass(ADDRESSES + "8100a0050800" + IP, PHY_PORT, 1);
            assertEquals("ClassifyOut[1] " + IP, tagged.port() + " " + tagged.hex());
            assertEquals(List.of(5L, 5L), List.of(tagged.number(6), tagged.number(VLAN_PRIORITY)));

            assertEquals(
                    IP,
                    lfb.pass(ADDRESSES + "0020aaaa030000000800" + IP, PHY_PORT, 1)
                            .hex(),
                    "LLC/SNAP");
            assertEquals("ExceptionOut 1", lfb.pass(FRAME, PHY_PORT, 2).verdict());
            assertEquals(
                    "ExceptionOut 1",
                    lfb.pass(ADDRESSES + "0806" + IP, PHY_PORT, 1).verdict());
            assertEquals("ExceptionOut 1", lfb.pass(ADDRESSES, PHY_PORT, 1).verdict());
            assertEquals(
                    "[{EtherType:2048,Reserved:0,PacketsNum:4},{EtherType:2054,Reserved:0,PacketsNum:1}]",
                    lfb.read("EtherClassifyStats"));
        }
    }

    @Test
    void withNoVlanTableTheLogicalPortIsTheIncomingOne() throws Exception {
        try (Harness lfb = new Harness(
                "EtherClassifier",
                "EtherPktsIn",
                "ClassifyOut[0] ExceptionOut",
                "EtherDispatchTable=[{'LogicalPortID':7,'EtherType':2048}]")) {
            assertEquals("ClassifyOut[0]", lfb.pass(FRAME, PHY_PORT, 7).verdict());
            assertEquals(
                    "ExceptionOut 1",
                    lfb.pass(ADDRESSES + "810000050800" + IP, PHY_PORT, 7).verdict());
        }
    }

    @Test
    void encapTagsForAVlanOrAPriority() throws Exception {
        String macs = "'DstMac':'02:00:00:00:00:01','SrcMac':'02:00:00:00:00:02'";
        String ip6 = IpPackets.ipv6("::2", "::3", 9, 17);
        try (Harness lfb = new Harness(
                "EtherEncap",
                "EncapIn",
                "SuccessOut ExceptionOut",
                "EncapTable[0]={" + macs + ",'L2PortID':9}",
                "EncapTable[2]={" + macs + ",'VlanID':5}")) {
            assertEquals(FRAME, lfb.pass(IP, ENCAP_INDEX, 0).hex());
            assertEquals(9, lfb.pass(IP, ENCAP_INDEX, 0).number(0x8000_1000));
            assertEquals(
                    ADDRESSES + "8100000586dd" + ip6,
                    lfb.pass(ip6, ENCAP_INDEX, 2).hex());
            assertEquals(
                    ADDRESSES + "8100e0000800" + IP,
                    lfb.pass(IP, ENCAP_INDEX, 0, VLAN_PRIORITY, 7).hex());
            assertEquals("ExceptionOut 2", lfb.pass(IP, ENCAP_INDEX, 3).verdict());
            assertEquals("ExceptionOut 3", lfb.pass(IP, ENCAP_INDEX, 1).verdict());
        }
    }

    @Test
    void macOutHoldsThePayloadToItsMtu() throws Exception {
        try (Harness mac = new Harness("EtherMACOut", "EtherPktsIn", "EtherPktsOut", "AdminStatus=Up", "MTU=24")) {
            assertEquals(FRAME, mac.pass(FRAME).hex());
            assertEquals(
                    "EtherPktsOut", mac.pass(ADDRESSES + "810000050800" + IP).port());
            mac.inject(0, FRAME + "00");
            mac.awaitDrops(DropCause.TOO_BIG, 1);
            assertEquals("{NumPacketsTransmitted:2,NumPacketsDropped:1}", mac.read("MACOutStats"));
        }
    }
}

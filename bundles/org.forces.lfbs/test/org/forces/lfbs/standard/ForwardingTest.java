package org.forces.lfbs.standard;

import static org.forces.lfbs.standard.IpPackets.ipv4;
import static org.forces.lfbs.standard.IpPackets.ipv6;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForwardingTest {
    private static final int HOP_SELECTOR = 10;
    private static final String LPM_OUTPUTS = "NormalOut ECMPOut ExceptionOut";

    private static String route(Harness lpm, String packet) throws InterruptedException {
        Harness.Emitted out = lpm.pass(packet);
        return out.verdict() + (out.metadata().containsKey(HOP_SELECTOR) ? " hop " + out.number(HOP_SELECTOR) : "");
    }

    @Test
    void deletingAPrefixUncoversTheShorterOne() throws Exception {
        String wide = "IPv4PrefixTable[0]={'IPv4Address':'10.0.0.0','Prefixlen':8,'HopSelector':4294967295}";
        String narrow = "IPv4PrefixTable[1]={'IPv4Address':'10.1.1.0','Prefixlen':25,'HopSelector':2,'ECMPFlag':true}";
        try (Harness lpm = new Harness("IPv4UcastLPM", "PktsIn", LPM_OUTPUTS, wide, narrow)) {
            assertEquals("ECMPOut hop 2", route(lpm, ipv4("1.1.1.1", "10.1.1.1", 9)));
            assertEquals("ExceptionOut 11", route(lpm, ipv4("1.1.1.1", "11.1.1.1", 9)));
            lpm.configure(wide);
            assertEquals("NormalOut hop 4294967295", route(lpm, ipv4("1.1.1.1", "10.1.1.1", 9)));
            assertEquals("{InRcvdPkts:3,FwdPkts:2,NoRoutePkts:1}", lpm.read("IPv4UcastLPMStats"));
        }
    }

    @Test
    void ipv6TakesTheLongestPrefix() throws Exception {
        try (Harness lpm = new Harness(
                "IPv6UcastLPM",
                "PktsIn",
                LPM_OUTPUTS,
                "IPv6PrefixTable=[{'IPv6Address':'::','Prefixlen':0,'HopSelector':1},{'IPv6Address':'2001:db8::ff00','Prefixlen':120,'HopSelector':2}]")) {
            assertEquals("NormalOut hop 2", route(lpm, ipv6("::2", "2001:db8::ff07", 9, 17)));
            assertEquals("NormalOut hop 1", route(lpm, ipv6("::2", "2001:db8::fe07", 9, 17)));
        }
    }

    @Test
    void ipv4NextHopLowersTheTtlAndPassesItsRowOn() throws Exception {
        try (Harness hop = new Harness(
                "IPv4NextHop",
                "PktsIn",
                "SuccessOut[3] ExceptionOut",
                "IPv4NextHopTable[257]={'L3PortID':7,'NextHopIPAddr':'10.9.9.9','MediaEncapInfoIndex':5,'LFBOutputSelectIndex':3}",
                "IPv4NextHopTable[4000000000]={'MTU':23}")) {
            for (int ttl = 2; ttl <= 255; ttl++) {
                assertEquals(
                        ipv4("1.1.1.1", "120.0.0.2", ttl - 1),
                        hop.pass(ipv4("1.1.1.1", "120.0.0.2", ttl), HOP_SELECTOR, 257)
                                .hex());
            }
            String packet = ipv4("1.1.1.1", "2.2.2.2", 9);
            Harness.Emitted out = hop.pass(packet, HOP_SELECTOR, 257);
            assertEquals(List.of(7L, 0x0A090909L, 5L), List.of(out.number(13), out.number(8), out.number(15)));
            assertEquals(
                    "ExceptionOut 4",
                    hop.pass(ipv4("1.1.1.1", "2.2.2.2", 1), HOP_SELECTOR, 257).verdict());
            assertEquals(
                    "ExceptionOut 12",
                    hop.pass(packet, HOP_SELECTOR, 4_000_000_001L).verdict());
            assertEquals("ExceptionOut 13", hop.pass(packet, HOP_SELECTOR, 1).verdict());
            assertEquals(
                    "ExceptionOut 14",
                    hop.pass(packet, HOP_SELECTOR, 4_000_000_000L).verdict());
        }
    }

    @Test
    void ipv6NextHopLowersTheHopLimit() throws Exception {
        try (Harness hop = new Harness(
                "IPv6NextHop",
                "PktsIn",
                "SuccessOut[0] ExceptionOut",
                "IPv6NextHopTable[0]={'NextHopIPAddr':'2001:db8::9'}")) {
            Harness.Emitted out = hop.pass(ipv6("::2", "::3", 2, 17), HOP_SELECTOR, 0);
            assertEquals(ipv6("::2", "::3", 1, 17), out.hex());
            assertEquals(
                    IpPackets.hex("2001:db8::9"),
                    HexFormat.of().formatHex(out.metadata().get(9)));
            assertEquals("ExceptionOut 7", hop.pass(out.hex(), HOP_SELECTOR, 0).verdict());
        }
    }
}

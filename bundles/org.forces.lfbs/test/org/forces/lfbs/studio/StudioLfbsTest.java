package org.forces.lfbs.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.engine.traffic.Frames;
import org.forces.lfbs.runtime.Datapath;
import org.forces.lfbs.runtime.Player;
import org.forces.lfbs.runtime.Player.Frame;
import org.forces.model.value.Value;
import org.junit.jupiter.api.Test;

class StudioLfbsTest {
    private static final int FLOW_CLASS = 0x8000_0002;
    private static final int COLOUR = 0x8000_0003;

    /** A frame whose IP packet has 100 bytes. */
    private static byte[] udp(int source, int port, int ttl) {
        return Frames.udp(source, 0x0A000001, port, ttl, new byte[72]);
    }

    private static List<Frame> atMillis(int... times) {
        return IntStream.of(times)
                .mapToObj(time -> new Frame(time * 1_000_000L, udp(1, 9, 64)))
                .toList();
    }

    /** The frame as it is, with two tags, without its Ethernet header, and with a MAC address that looks like IPv4. */
    private static List<Frame> forms(byte[] frame) {
        byte[] tagged = ByteBuffer.allocate(frame.length + 8)
                .put(frame, 0, 12)
                .putLong(0x88A8_0001_8100_0002L)
                .put(frame, 12, frame.length - 12)
                .array();
        byte[] lookalike = ByteBuffer.wrap(frame.clone()).putInt(0x4600_0030).array();
        return Stream.of(frame, tagged, Arrays.copyOfRange(frame, 14, frame.length), lookalike)
                .map(bytes -> new Frame(0, bytes))
                .toList();
    }

    @Test
    void theTtlIsFoundInEveryFormOfPacket() throws Exception {
        try (Player player = Player.around("Ext-IPv4TTLDecrement")) {
            // In a bare packet from 8.0.0.0, the source address stands where the EtherType of IPv4 would.
            int source = 0x0800_4500;
            assertEquals(Player.show(forms(udp(source, 9, 63))), Player.show(player.play(forms(udp(source, 9, 64)))));
            assertEquals(List.of(), player.play(forms(udp(source, 9, 1))));
            List<Frame> cut = List.of(new Frame(0, Arrays.copyOf(udp(1, 9, 64), 30)), new Frame(0, new byte[0]));
            assertEquals(Player.show(cut), Player.show(player.play(cut)));
        }
    }

    @Test
    void theFirstRuleThatMatchesGivesTheClass() throws Exception {
        try (Player player = Player.around("Ext-Classifier")) {
            player.set("it", "DefaultClass", "9");
            player.set("it", "Rules", """
                    [{"Protocol": 6, "FlowClass": 1}, {"DstPort": 50, "DstPortMax": 60, "FlowClass": 2},
                     {"SrcAddress": "192.0.2.0", "SrcPrefixlen": 24, "FlowClass": 3}]""");
            byte[] laterFragment =
                    ByteBuffer.wrap(udp(1, 55, 64)).putShort(20, (short) 8).array();
            List<Frame> frames = Stream.of(
                            udp(0xC0000205, 60, 64), udp(0xC0000205, 61, 64), udp(1, 49, 64), laterFragment)
                    .map(bytes -> new Frame(0, bytes))
                    .toList();
            assertEquals(List.of(2, 3, 9, 9), player.metadataOf(FLOW_CLASS, frames));
        }
    }

    @Test
    void aSingleRateMeterSpillsIntoItsExcessBucketOnTheCapturesClock() throws Exception {
        try (Player player = Player.around("Ext-Meter")) {
            player.set("it", "Rates[0]", "{\"CIR\": 1000, \"CBS\": 200, \"EBS\": 100}");
            assertEquals(
                    List.of(0, 0, 1, 2, 2, 0, 0, 0, 1, 2),
                    player.metadataOf(COLOUR, atMillis(0, 0, 0, 0, 99, 100, 400, 400, 400, 400)));
        }
    }

    @Test
    void aTwoRateMeterRefusesRed() throws Exception {
        try (Player player = Player.around("Ext-Meter")) {
            player.set("it", "Rates[0]", "{\"CIR\": 1000, \"CBS\": 100, \"PIR\": 2000, \"PBS\": 200}");
            assertEquals(List.of(0, 1, 2, 1, 0), player.metadataOf(COLOUR, atMillis(0, 0, 0, 50, 100)));
            player.set("it", "DropRed", "true");
            assertEquals(2, player.play(atMillis(0, 0, 0)).size());
            assertEquals(Value.of(2), player.read("it", "Red"));
        }
    }

    @Test
    void aCounterCountsPacketsAndBytes() throws Exception {
        try (Player player = Player.around("Ext-Counter")) {
            assertEquals(3, player.play(atMillis(1, 2, 3)).size());
            assertEquals(Value.of(3), player.read("it", "Packets"));
            assertEquals(Value.of(342), player.read("it", "Bytes"));
            assertEquals(Collections.nCopies(2, new Datapath.Traffic(3, 342)), player.datapath.linkTraffic());
        }
    }
}

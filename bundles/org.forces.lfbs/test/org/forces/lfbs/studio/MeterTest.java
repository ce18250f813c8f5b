package org.forces.lfbs.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.forces.engine.core.Trace;
import org.forces.engine.traffic.Frames;
import org.forces.lfbs.runtime.Player;
import org.forces.lfbs.runtime.Player.Frame;
import org.forces.model.value.Value;
import org.forces.testing.Await;
import org.junit.jupiter.api.Test;

class MeterTest {
    private static final long SECOND = 1_000_000_000;
    private static final String MACS = "020000000001020000000002";

    private static final String IPV6 = "6000000000003b40" + "20010db800000000" + "00".repeat(24);

    private static byte[] ipv4(int bytes) {
        return Frames.udp(1, 2, 9, 64, new byte[bytes - 28]);
    }

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text);
    }

    private static Player meter(int rate, int burst) throws Exception {
        Player player = Player.around("Ext-Meter");
        player.set("it", "Rates[0]", "{\"CIR\": %d, \"CBS\": %d}".formatted(rate, burst));
        player.set("it", "DropRed", "true");
        return player;
    }

    @Test
    void aPacketCostsItsIpBytesWhateverItsLinkAdds() throws Exception {
        byte[] offloaded = ByteBuffer.wrap(ipv4(40)).putShort(16, (short) 0).array();
        List<byte[]> fortyBytes = List.of(
                ipv4(40),
                Arrays.copyOf(ipv4(40), 60),
                Arrays.copyOfRange(ipv4(40), 14, 60),
                offloaded,
                hex(MACS + "86dd" + IPV6 + "00".repeat(6)),
                hex(MACS + "88a8000181000002" + "86dd" + IPV6),
                hex(MACS + "0806" + "00".repeat(26)));
        try (Player player = meter(1, 4000)) {
            for (byte[] frame : fortyBytes) {
                assertEquals(
                        100,
                        player.play(Collections.nCopies(110, new Frame(0, frame)))
                                .size(),
                        HexFormat.of().formatHex(frame));
            }
            byte[] bare = hex(IPV6 + "00".repeat(6));
            assertEquals(
                    100,
                    player.play(Collections.nCopies(110, new Frame(0, bare))).size());
        }
    }

    @Test
    void timeThatStepsBackGivesNoTokens() throws Exception {
        List<Frame> twoClocks = IntStream.range(0, 100)
                .mapToObj(i -> new Frame((i % 2 == 0 ? 0 : 2 * SECOND) + i * SECOND / 1000, ipv4(100)))
                .toList();
        try (Player player = meter(100, 200)) {
            assertEquals(3, player.play(twoClocks).size());
            assertEquals(3, player.play(twoClocks).size(), "each playback starts with full buckets");
        }
    }

    @Test
    void aRowKeepsItsTokensThroughAChangeOfAnother() throws Exception {
        try (Player player = meter(0, 100)) {
            player.datapath.ports().inject(1, ipv4(100), new Trace(1, 0, 0));
            Await.until(() -> "a green packet", () -> player.read("it", "Green").equals(Value.of(1)));
            player.set("it", "Rates[1]", "{\"CIR\": 1, \"CBS\": 1}");
            player.datapath.ports().inject(1, ipv4(100), new Trace(1, 0, 0));
            Await.until(() -> "a red packet", () -> player.read("it", "Red").equals(Value.of(1)));
        }
    }
}

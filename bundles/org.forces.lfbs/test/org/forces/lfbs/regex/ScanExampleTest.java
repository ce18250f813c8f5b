package org.forces.lfbs.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.forces.engine.traffic.Frames;
import org.forces.lfbs.runtime.Player;
import org.forces.lfbs.runtime.Player.Frame;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;

/** Run with UPDATE_EXAMPLES set to write the example's capture anew. */
class ScanExampleTest {
    private static final String FILLER = "Accept: text/html\r\n".repeat(39);

    /** The first five match one signature each. The second's match crosses from one chunk to the next. */
    private static final List<String> PAYLOADS = List.of(
            "get /Admin HTTP/1.1\r\n",
            "GET / \r\n" + FILLER + "X: /etc/passwd\r\n",
            FILLER + FILLER.substring(400) + "\u0090".repeat(16),
            "POST /login.php?user=a%27-- HTTP/1.1\r\n",
            "GET / HTTP/1.1\r\n" + FILLER + "User-Agent: a port Scanner\r\n",
            "GET /index.html HTTP/1.1\r\n" + FILLER + "User-Agent: a browser\r\n",
            "A page about GET /login.php?user=%27 and other requests");

    @Test
    void theExampleDropsThePacketsThatMatch() throws Exception {
        List<Frame> traffic = IntStream.range(0, 40)
                .mapToObj(i -> frame(i, PAYLOADS.get(i % 8 == 0 ? i / 8 : 5 + i % 2)))
                .toList();
        Path capture = Checkout.path("examples/scan/traffic.pcap");
        if (System.getenv("UPDATE_EXAMPLES") != null) {
            Player.write(capture, traffic);
        }
        try (Player player = Player.of(Checkout.path("examples/scan/scan.datapath"))) {
            assertEquals(
                    Player.show(IntStream.range(0, 40)
                            .filter(i -> i % 8 != 0)
                            .mapToObj(traffic::get)
                            .toList()),
                    Player.show(player.play(capture)));
        }
    }

    private static Frame frame(int number, String payload) {
        return new Frame(
                1_700_000_000_000_000_000L + number * 1_000_000L,
                Frames.udp(0xC0000201, 0xC6336407, 8080, 64, payload.getBytes(StandardCharsets.ISO_8859_1)));
    }
}

package org.forces.lfbs.standard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.engine.capture.Playback;
import org.forces.engine.traffic.Frames;
import org.forces.lfbs.runtime.Player;
import org.forces.lfbs.runtime.Player.Frame;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples made of RFC 6956's LFBs. Run with UPDATE_EXAMPLES set to write their captures anew. */
class RouterExamplesTest {
    private static final String ARRIVING = "020000000101" + "020000000102";
    private static final String LEAVING = "020000000202" + "020000000201";
    private static final int PACKETS = 60;

    private static final Frame WHO_HAS_THE_ROUTER = new Frame(
            1_699_999_999_999_000_000L,
            HexFormat.of()
                    .parseHex("ffffffffffff020000000102" + "08060001080006040001" + "0200000001020a000102"
                            + "0000000000000a000101"));

    private static boolean isIpv6(int number) {
        return number % 4 == 1;
    }

    private static boolean namesASite(int number) {
        return number % 6 == 4;
    }

    private static boolean hasExpired(int number) {
        return number % 10 == 9;
    }

    private static boolean hasNoRoute(int number) {
        return number % 20 == 2;
    }

    /** A UDP packet from port 1's neighbour, as it is after some hops. */
    private static Frame frame(int number, String addresses, int hops) {
        String text =
                ("packet " + number + " ").repeat(10 + number % 5 * 25) + (namesASite(number) ? "www.example.org" : "");
        byte[] payload = text.getBytes(StandardCharsets.US_ASCII);
        int ttl = (hasExpired(number) ? 1 : 64) - hops;
        String hex = isIpv6(number)
                ? "86dd" + IpPackets.udpOverIpv6("2001:db8:1::2", "2001:db8:2::2", ttl, payload)
                : HexFormat.of()
                        .formatHex(Frames.udp(
                                0x0A000102, hasNoRoute(number) ? 0xCB007101 : 0x0A000202, 4000, ttl, payload))
                        .substring(24);
        return new Frame(
                1_700_000_000_000_000_000L + number * 1_000_000L, HexFormat.of().parseHex(addresses + hex));
    }

    private static List<Frame> traffic() {
        return IntStream.range(0, PACKETS)
                .mapToObj(number -> frame(number, ARRIVING, 0))
                .toList();
    }

    private static List<String> forwarded(IntPredicate alsoDropped) {
        return Player.show(IntStream.range(0, PACKETS)
                .filter(number -> !hasExpired(number) && !hasNoRoute(number) && !alsoDropped.test(number))
                .mapToObj(number -> frame(number, LEAVING, 1))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"router", "inspect", "arp", "ife"})
    void theCaptureBesideAnExampleIsCurrent(String name) throws IOException {
        Path capture = Checkout.path("examples/" + name).resolve("traffic.pcap");
        List<Frame> frames = name.equals("arp")
                ? Stream.concat(Stream.of(WHO_HAS_THE_ROUTER), traffic().stream())
                        .toList()
                : traffic();
        if (System.getenv("UPDATE_EXAMPLES") != null) {
            Player.write(capture, frames);
        }
        assertEquals(Player.show(frames), Player.show(Player.frames(capture)));
    }

    @Test
    void theRouterForwardsBothFamiliesInOrder() throws Exception {
        try (Player router = Player.of(Checkout.path("examples/router/router.datapath"))) {
            assertEquals(forwarded(_ -> false), Player.show(router.play(traffic())));
        }
    }

    @Test
    void inspectionAlsoDropsWhatMatches() throws Exception {
        try (Player router = Player.of(Checkout.path("examples/inspect/inspect.datapath"))) {
            assertEquals(forwarded(RouterExamplesTest::namesASite), Player.show(router.play(traffic())));
        }
    }

    @Test
    void twoFesJoinedByIfeForwardAsOneRouterDoes(@TempDir Path folder) throws Exception {
        Path between = folder.resolve("between.pcap");
        Path out = folder.resolve("out.pcap");
        try (Player first = Player.of(Checkout.path("examples/ife/first.datapath"));
                Player second = Player.of(Checkout.path("examples/ife/second.datapath"))) {
            first.datapath
                    .ports()
                    .play(Playback.open(Map.of(1, Checkout.path("examples/ife/traffic.pcap")), Map.of(3, between)))
                    .get(60, TimeUnit.SECONDS);
            second.datapath
                    .ports()
                    .play(Playback.open(Map.of(3, between), Map.of(2, out)))
                    .get(60, TimeUnit.SECONDS);
        }
        assertEquals(forwarded(RouterExamplesTest::isIpv6), Player.show(Player.frames(out)));
    }
}

package org.forces.tml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class EndpointTest {
    @Test
    void readsEveryWrittenForm() {
        Map.of(
                        "ce.example", Endpoint.of("ce.example"),
                        " 10.0.0.1:9000 ", Endpoint.of("10.0.0.1").withUdpPort(9000),
                        "::1", Endpoint.of("::1"),
                        "2001:db8::9899", Endpoint.of("2001:db8::9899"),
                        "[::1]", Endpoint.of("::1"),
                        "[fe80::1%eth0]:0", Endpoint.of("fe80::1%eth0").withUdpPort(0),
                        "a+[::2]+b:7", new Endpoint(List.of("a", "::2", "b"), OptionalInt.of(7)))
                .forEach((text, expected) -> {
                    assertEquals(expected, Endpoint.parse(text));
                    assertEquals(expected, Endpoint.parse(expected.toString()));
                });
    }

    @Test
    void refusesWhatIsNoEndpoint() {
        for (String text :
                List.of("", ":9", "a:", "a:65536", "a:-1", "a:b", "a b", "a+", "a:1+b:1", "[::1", "::g", "udp://a:1")) {
            assertThrows(IllegalArgumentException.class, () -> Endpoint.parse(text), text);
        }
    }

    /** Listening is refused before a socket is made, so nothing is ever bound to these addresses. */
    @Test
    void beyondLoopbackNeedsKeysIpsecOrTheWordInsecure() {
        for (String host : List.of("0.0.0.0:0", "[::]:0", "127.0.0.1+192.0.2.1:0")) {
            assertRefused(host, TmlOptions.DEFAULT, "is beyond loopback");
            assertRefused(host, TmlOptions.DEFAULT.withStack(Stack.TCP).withInsecure(true), "on loopback only");
        }
        assertRefused("0.0.0.0:0", TmlOptions.DEFAULT.withIpsec(true), "--ipsec needs particular addresses");
    }

    @Test
    void optionsThatContradictEachOtherAreNamed() {
        TmlOptions kernel = TmlOptions.DEFAULT.withStack(Stack.KERNEL);
        assertRefused("127.0.0.1:9899", kernel, "has a UDP port");
        assertRefused("127.0.0.1", kernel.withKeys(Path.of("keys")), "--keys needs SCTP over UDP");
        assertRefused("127.0.0.1", kernel.withRecording(Path.of("a.pcap")), "--record needs SCTP over UDP");
        TmlOptions lost = TmlOptions.DEFAULT.withRecording(Path.of("no/such/folder.pcap"));
        TmlException refusal = assertThrows(
                TmlException.class, () -> Tml.listen(Messages.CE, Endpoint.loopback(0), lost, new Party()));
        assertEquals(1, refusal.exitCode());
        assertTrue(refusal.getMessage().endsWith("no/such/folder.pcap: no such folder"), refusal.getMessage());
    }

    private static void assertRefused(String endpoint, TmlOptions options, String words) {
        TmlException refusal = assertThrows(
                TmlException.class, () -> Tml.listen(Messages.CE, Endpoint.parse(endpoint), options, new Party()));
        assertEquals(2, refusal.exitCode());
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    }
}

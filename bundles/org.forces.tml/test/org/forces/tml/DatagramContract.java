package org.forces.tml;

import static org.forces.tml.Messages.CE;
import static org.forces.tml.Messages.CONFIG;
import static org.forces.tml.Messages.CONFIG_RESPONSE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.forces.testing.Await;
import org.junit.jupiter.api.Test;

/** What usrsctp must do on a bad path, with and without DTLS. */
abstract class DatagramContract extends StackContract {
    @Override
    final Stack stack() {
        return Stack.UDP;
    }

    @Test
    void withTenPercentLossNothingOnHpIsLost() throws Exception {
        Relay relay = closing(new Relay(listen(ce).endpoint()));
        relay.loss = 0.1;
        connect(1, relay.endpoint(), fe);
        Connection atFe = fe.connection();
        Connection atCe = ce.connection();
        int count = 0;
        while (relay.lost.get() < 25) {
            for (int i = count; i < count + 50; i++) {
                atCe.send(Messages.of(CONFIG, CE, i, 24 + i % 50 * 80));
                atFe.send(Messages.of(CONFIG_RESPONSE, 1, i, 500));
            }
            for (int i = count; i < count + 50; i++) {
                assertArrayEquals(Messages.of(CONFIG, CE, i, 24 + i % 50 * 80), fe.message());
                assertArrayEquals(Messages.of(CONFIG_RESPONSE, 1, i, 500), ce.message());
            }
            count += 50;
        }
        relay.loss = 0;
    }

    @Test
    void anFeThatTriedBothPathsWhileConnectingStillFailsOver() throws Exception {
        Endpoint endpoint = listen(anyPortOf("127.0.0.1+127.0.0.2"), ce).endpoint();
        Relay first = closing(new Relay(endpoint, 0, 0));
        int port = first.endpoint().udpPort().orElseThrow();
        Relay second = closing(new Relay(endpoint, 1, port));
        first.delayMillis = 700;
        second.delayMillis = 700;
        connect(1, endpoint.withUdpPort(port), fe);
        Await.until("a try on the second path", () -> !second.carried.isEmpty());
        first.delayMillis = 0;
        Connection atFe = fe.connection();
        second.delayMillis = 0;
        for (Relay broken : List.of(first, second)) {
            first.loss = broken == first ? 1 : 0;
            second.loss = 1 - first.loss;
            atFe.send(Messages.of(CONFIG_RESPONSE, 1, 1, 100));
            Await.until("the message", () -> !ce.received.isEmpty() || !fe.closed.isEmpty());
            assertEquals(List.of(), List.copyOf(fe.closed));
            ce.message();
        }
    }

    @Test
    void damagedAndRepeatedDatagramsChangeNothing() throws Exception {
        Relay relay = closing(new Relay(listen(ce).endpoint()));
        connect(1, relay.endpoint(), fe);
        Connection atFe = fe.connection();
        atFe.send(Messages.of(CONFIG_RESPONSE, 1, 1, 100));
        assertEquals(1, Messages.correlator(ce.message()));
        var random = new Random(6951);
        for (byte[] datagram : List.copyOf(relay.carried)) {
            relay.deliverToCe(datagram);
            for (int i = 0; i < 10; i++) {
                byte[] damaged =
                        Arrays.copyOf(datagram, i % 2 == 0 ? datagram.length : 1 + random.nextInt(datagram.length));
                damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
                relay.deliverToCe(damaged);
            }
        }
        atFe.send(Messages.of(CONFIG_RESPONSE, 1, 2, 100));
        assertEquals(2, Messages.correlator(ce.message()));
        assertEquals(List.of(), List.copyOf(ce.closed));
    }
}

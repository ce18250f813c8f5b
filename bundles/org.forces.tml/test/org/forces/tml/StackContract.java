package org.forces.tml;

import static org.forces.tml.Messages.CE;
import static org.forces.tml.Messages.CONFIG;
import static org.forces.tml.Messages.CONFIG_RESPONSE;
import static org.forces.tml.Messages.EVENT;
import static org.forces.tml.Messages.HEARTBEAT;
import static org.forces.tml.Messages.REDIRECT;
import static org.forces.tml.Messages.SETUP;
import static org.forces.tml.Messages.TEARDOWN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.forces.testing.Await;
import org.junit.jupiter.api.Test;

/** What every stack must do. The kernel's runs these in a guest: see {@link KernelGuestTest}. */
abstract class StackContract extends Rig {
    abstract Stack stack();

    int manyFes() {
        return 200;
    }

    @Test
    void everyChannelCarriesMessagesOfEverySizeBothWays() throws Exception {
        connect(1, listen(ce).endpoint(), fe);
        Connection atFe = fe.connection();
        Connection atCe = ce.connection();
        assertEquals(stack(), atFe.stack());
        assertEquals(Connection.MAX_MESSAGE_SIZE, atFe.maxMessageSize());
        for (int type : new int[] {CONFIG, EVENT, REDIRECT}) {
            int largest = type == CONFIG ? Connection.MAX_MESSAGE_SIZE : 70_000;
            for (int size : new int[] {24, 1_500, 8_192, largest}) {
                atFe.send(Messages.of(type, 1, size, size));
                assertArrayEquals(Messages.of(type, 1, size, size), ce.message());
                atCe.send(Messages.of(type, CE, size, size));
                assertArrayEquals(Messages.of(type, CE, size, size), fe.message());
            }
        }
        for (Channel channel : Channel.values()) {
            ChannelStatus status = atCe.status(channel);
            assertEquals(
                    new ChannelStatus(true, 4, status.receivedBytes(), 4, status.sentBytes(), 0, 0, 0, 0, 0), status);
        }
    }

    @Test
    void worksOverIpv6() throws Exception {
        connect(1, listen(anyPortOf("::1"), ce).endpoint(), fe);
        fe.connection().send(Messages.of(SETUP, 1, 1, 24));
        assertEquals(SETUP, Messages.type(ce.message()));
        assertEquals(
                InetAddress.ofLiteral("::1"), ce.connection().remoteAddress().getAddress());
    }

    @Test
    void whatWasSentBeforeClosingArrives() throws Exception {
        Connector connector = connect(1, listen(ce).endpoint(), fe);
        Connection atFe = fe.connection();
        for (int i = 0; i < 200; i++) {
            atFe.send(Messages.of(CONFIG_RESPONSE, 1, i, 2_000));
        }
        atFe.send(Messages.of(TEARDOWN, 1, 200, 32));
        connector.close();
        assertEquals("the peer closed the connection", ce.closing());
        assertEquals(
                LongStream.rangeClosed(0, 200).boxed().toList(),
                ce.received.stream().map(Messages::correlator).toList());
        assertThrows(TmlException.class, () -> atFe.send(Messages.of(HEARTBEAT, 1, 0, 24)));
    }

    @Test
    void anFeWaitsForItsCeAndComesBackToEachNewOne() throws Exception {
        Listener first = listen(new Party());
        Endpoint endpoint = first.endpoint();
        first.close();
        connect(1, endpoint, fe);
        for (int i = 0; i < 4; i++) {
            Listener listener = listen(endpoint, ce);
            fe.connection().send(Messages.of(SETUP, 1, i, 24));
            assertEquals(i, Messages.correlator(ce.message()));
            Connection atCe = ce.connection();
            if (i % 2 == 1) {
                atCe.abort();
            }
            listener.close();
            assertNotNull(fe.closing());
        }
    }

    @Test
    void aTakenPortIsNamed() throws Exception {
        Endpoint endpoint = listen(ce).endpoint();
        TmlException taken = assertThrows(TmlException.class, () -> listen(endpoint, new Party()));
        assertEquals(TmlException.Kind.PORT_TAKEN, taken.kind());
        assertTrue(
                taken.getMessage().endsWith("port " + endpoint.udpPort().orElse(6704) + " is already in use"),
                taken.getMessage());
    }

    @Test
    void aSlowReceiverHoldsTheSenderBackAndLosesNothing() throws Exception {
        connect(1, listen(ce).endpoint(), fe);
        Connection atCe = ce.connection();
        fe.stall();
        int count = 0;
        while (atCe.offer(Messages.of(CONFIG, CE, count, 60_000))) {
            assertTrue(++count < 1_000, "the queues have no bound");
        }
        byte[] last = Messages.of(CONFIG, CE, count, 60_000);
        fe.resume();
        atCe.send(last);
        for (int i = 0; i <= count; i++) {
            assertArrayEquals(Messages.of(CONFIG, CE, i, 60_000), fe.message());
        }
    }

    @Test
    void waitingMessagesAreGivenOutInStrictPriority() throws Exception {
        connect(1, listen(ce).endpoint(), fe);
        Connection atFe = fe.connection();
        Connection atCe = ce.connection();
        ce.stall();
        atFe.send(Messages.of(SETUP, 1, 0, 24));
        ce.message();
        for (int type : new int[] {REDIRECT, EVENT, CONFIG_RESPONSE, REDIRECT, EVENT, CONFIG_RESPONSE}) {
            atFe.send(Messages.of(type, 1, 0, 100));
        }
        Await.until(
                "all to arrive",
                () -> Stream.of(Channel.values())
                                .mapToLong(c -> atCe.status(c).received())
                                .sum()
                        == 7);
        ce.resume();
        for (int type : new int[] {CONFIG_RESPONSE, CONFIG_RESPONSE, EVENT, EVENT, REDIRECT, REDIRECT}) {
            assertEquals(type, Messages.type(ce.message()));
        }
    }

    @Test
    void underAFloodOfRedirectsAConfigIsAnsweredAndOldRedirectsAreAbandoned() throws Exception {
        Party slowFe = new Party() {
            @Override
            public void received(Connection connection, byte[] message) {
                if (Messages.type(message) == CONFIG) {
                    connection.offer(Messages.of(CONFIG_RESPONSE, 1, Messages.correlator(message), 24));
                }
                LockSupport.parkNanos(10_000_000);
            }
        };
        connect(1, listen(ce).endpoint(), slowFe);
        Connection atCe = ce.connection();
        byte[] redirect = Messages.of(REDIRECT, CE, 0, 1_000);
        Await.until("redirects to expire", () -> {
            IntStream.range(0, 2_000).forEach(_ -> atCe.offer(redirect));
            return atCe.status(Channel.LP).abandoned() > 0;
        });
        atCe.send(Messages.of(CONFIG, CE, 77, 24));
        assertEquals(77, Messages.correlator(ce.message()));
        ChannelStatus flooded = atCe.status(Channel.LP);
        assertTrue(flooded.overflowed() > 0 && flooded.queued() <= 1_100, flooded::toString);
        assertTrue(slowFe.connection().status(Channel.LP).received() < flooded.sent(), "the config overtook redirects");
    }

    @Test
    void aStalledFeDoesNotHoldUpAnother() throws Exception {
        Endpoint endpoint = listen(ce).endpoint();
        fe.stall();
        connect(1, endpoint, fe);
        Connection toStalled = ce.connection();
        byte[] config = Messages.of(CONFIG, CE, 0, 60_000);
        Await.until("a full queue", () -> IntStream.range(0, 100).anyMatch(_ -> !toStalled.offer(config)));
        Party other = new Party();
        connect(2, endpoint, other);
        ce.connection().send(config);
        assertArrayEquals(config, other.message());
        toStalled.abort();
    }

    @Test
    void manyFesOfOneProcessEachGetTheirOwnThreeChannels() throws Exception {
        record Heard(Connection connection, int type) {}
        Map<Heard, Integer> sources = new ConcurrentHashMap<>();
        Endpoint endpoint = listen(new Party() {
                    @Override
                    public void opened(Connection connection) {
                        connection.offer(Messages.of(Messages.SETUP_RESPONSE, CE, 0, 32));
                    }

                    @Override
                    public void received(Connection connection, byte[] message) {
                        sources.put(new Heard(connection, Messages.type(message)), Messages.source(message));
                    }
                })
                .endpoint();
        Map<Integer, Connection> fes = new ConcurrentHashMap<>();
        for (int id : IntStream.rangeClosed(1, manyFes()).toArray()) {
            connect(id, endpoint, new Party() {
                @Override
                public void opened(Connection connection) {
                    fes.put(id, connection);
                }
            });
        }
        Await.until("every FE", () -> fes.size() == manyFes());
        // Sent until heard, because on a slow machine an event or a heartbeat may expire.
        Await.until("every FE on every channel", () -> {
            fes.forEach((id, connection) -> IntStream.of(SETUP, EVENT, HEARTBEAT)
                    .forEach(type -> connection.offer(Messages.of(type, id, 0, 24))));
            Thread.sleep(200);
            return sources.size() >= 3 * manyFes();
        });
        sources.forEach((heard, id) -> assertEquals(id, sources.get(new Heard(heard.connection(), SETUP))));
        assertEquals(fes.keySet(), Set.copyOf(sources.values()));
    }

    @Test
    void aHandlerThatThrowsEndsOnlyItsConnection() throws Exception {
        Party failing = new Party() {
            @Override
            public void received(Connection connection, byte[] message) {
                throw new IllegalStateException("a fault that the test plants");
            }
        };
        connect(1, listen(failing).endpoint(), fe);
        fe.connection().send(Messages.of(SETUP, 1, 0, 24));
        assertTrue(failing.closing().startsWith("internal error"));
        assertTrue(fe.connection().isOpen());
    }
}

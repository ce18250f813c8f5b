package org.forces.tml;

import static org.forces.tml.Channel.HP;
import static org.forces.tml.Channel.LP;
import static org.forces.tml.Channel.MP;
import static org.forces.tml.Messages.CONFIG;
import static org.forces.tml.Messages.HEARTBEAT;
import static org.forces.tml.Messages.SETUP;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.forces.testing.Await;
import org.junit.jupiter.api.Test;

/** RFC 5811 sections 4.2.1.2 to 4.2.1.4 and 5, against a peer that need not keep to them. */
class ChannelRulesTest extends Rig {
    /** The RFC's tables, written out again so that the test does not lean on the code's. */
    private static final Map<Channel, Set<Integer>> TYPES =
            Map.of(HP, Set.of(0x01, 0x02, 0x03, 0x04, 0x11, 0x13, 0x14), MP, Set.of(0x05), LP, Set.of(0x06, 0x0F));

    private static final Map<Channel, Set<Integer>> PRIORITIES =
            Map.of(HP, Set.of(4, 5, 6, 7), MP, Set.of(3), LP, Set.of(1, 2));
    private static final Map<Channel, Integer> PPIDS = Map.of(HP, 21, MP, 22, LP, 23);

    private ForeignFe foreign(TmlOptions options) throws Exception {
        Listener listener = closing(Tml.listen(Messages.CE, Endpoint.loopback(0), options, ce));
        return closing(new ForeignFe(listener.endpoint(), HP, MP, LP));
    }

    @Test
    void aStrictReceiverDropsAndCountsEveryWrongTypePriorityAndPpid() throws Exception {
        sendEveryCombination(true);
    }

    @Test
    void byDefaultOnlyPpidZeroAndHeartbeatsOfPriorityZeroAreTolerated() throws Exception {
        sendEveryCombination(false);
    }

    private void sendEveryCombination(boolean strict) throws Exception {
        ForeignFe peer = foreign(options().withStrict(strict));
        Connection atCe = ce.connection();
        for (Channel channel : Channel.values()) {
            List<Long> expected = new ArrayList<>();
            long sent = 0;
            long tolerated = 0;
            for (int ppid : new int[] {0, 21, 22, 23, 24}) {
                for (int type = 0; type <= 0x15; type++) {
                    for (int priority = 0; priority < 8; priority++) {
                        boolean rightType = TYPES.get(channel).contains(type);
                        boolean rightPpid = ppid == PPIDS.get(channel);
                        boolean rightPriority = PRIORITIES.get(channel).contains(priority);
                        boolean right = rightType && rightPpid && rightPriority;
                        boolean usual = rightType
                                && (rightPpid || ppid == 0)
                                && (rightPriority || priority == 0 && type == HEARTBEAT);
                        if (strict ? right : usual) {
                            expected.add(sent);
                            tolerated += right ? 0 : 1;
                        }
                        peer.send(channel, ppid, Messages.withPriority(priority, type, 1, sent++, 24));
                    }
                }
            }
            long all = sent;
            Await.until(
                    "all to arrive",
                    () -> atCe.status(channel).received() + atCe.status(channel).dropped() == all);
            assertEquals(all - expected.size(), atCe.status(channel).dropped());
            assertEquals(tolerated, atCe.status(channel).tolerated());
            expected.forEach(correlator -> assertEquals(correlator, Messages.correlator(ce.message())));
        }
    }

    @Test
    void aMessageWhoseLengthIsWrongIsDroppedAndCounted() throws Exception {
        ForeignFe peer = foreign(options());
        byte[] good = Messages.of(SETUP, 1, 9, 64);
        for (int size : new int[] {1, 23, 60, 65, 68, Connection.MAX_MESSAGE_SIZE + 4}) {
            peer.send(HP, 21, Arrays.copyOf(good, size));
        }
        peer.send(HP, 21, good);
        assertArrayEquals(good, ce.message());
        assertEquals(6, ce.connection().status(HP).dropped());
    }

    @Test
    void weNeverSendWhatTheRfcForbids() throws Exception {
        connect(1, listen(ce).endpoint(), fe);
        Connection atFe = fe.connection();
        for (byte[] wrong : List.of(
                Messages.withPriority(3, CONFIG, 1, 0, 24),
                Messages.withPriority(4, Messages.EVENT, 1, 0, 24),
                Messages.withPriority(0, HEARTBEAT, 1, 0, 24),
                Messages.withPriority(4, 0x12, 1, 0, 24),
                Arrays.copyOf(Messages.of(CONFIG, 1, 0, 28), 24))) {
            assertThrows(IllegalArgumentException.class, () -> atFe.send(wrong));
        }
    }

    @Test
    void theCeTakesTheChannelsInAnyOrderAndKeepsWhatCameEarly() throws Exception {
        Endpoint endpoint = listen(ce).endpoint();
        for (String order : List.of("HP MP LP", "HP LP MP", "MP HP LP", "MP LP HP", "LP HP MP", "LP MP HP")) {
            ForeignFe peer = closing(new ForeignFe(endpoint));
            for (String name : order.split(" ")) {
                peer.open(Channel.valueOf(name));
                if (name.equals("HP")) {
                    peer.send(HP, 21, Messages.of(SETUP, 1, order.hashCode(), 24));
                }
            }
            assertEquals(order.hashCode(), Messages.correlator(ce.message()));
        }
    }

    @Test
    void losingAnyOneChannelEndsTheOthers() throws Exception {
        for (Channel channel : Channel.values()) {
            ForeignFe peer = foreign(options());
            ce.connection();
            peer.lose(channel);
            assertEquals("the " + channel + " channel was lost: the peer aborted or stopped answering", ce.closing());
            Await.until("the other channels to end", () -> !peer.hasAnyLink());
        }
    }

    @Test
    void anFeThatIsNotAllowedIsRefusedAndLogged() throws Exception {
        Warnings warnings = closing(new Warnings());
        foreign(options().withAllowedPeers(Set.of(2, 3))).send(HP, 21, Messages.of(SETUP, 1, 0, 24));
        assertEquals("refused: FE 1 is not an allowed peer", ce.closing());
        warnings.await("FE 1 is not an allowed peer");
        assertTrue(ce.received.isEmpty());
    }

    @Test
    void peersThatNeverAssociateMakeRoomForNewOnesAndSpareThoseThatDid() throws Exception {
        Endpoint endpoint = listen(ce).endpoint();
        connect(1, endpoint, fe);
        Connection associated = ce.connection();
        associated.send(Messages.of(Messages.SETUP_RESPONSE, Messages.CE, 0, 32));
        for (int i = 0; i <= 512; i++) {
            closing(new ForeignFe(endpoint, LP, MP, HP));
        }
        assertEquals("refused: too many peers have connected without associating", ce.closing());
        assertTrue(associated.isOpen());
    }
}

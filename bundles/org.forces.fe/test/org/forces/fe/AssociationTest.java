package org.forces.fe;

import static org.forces.protocol.ResultCode.INVALID_FLAGS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.fe.association.CeAddress;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.testing.Await;
import org.junit.jupiter.api.Test;

class AssociationTest extends FeTestBase {
    @Test
    void anFeWithNoIdTakesTheOneThatItsCeAssignsAfterARefusal() throws IOException {
        feId = 0;
        TestCe ce = newCe();
        ce.verdict = Tlv.SetupResult.PERMISSION_DENIED;
        startFe(ce);
        Await.until("a refusal", () -> ce.setups.get() > 0);
        ce.verdict = Tlv.SetupResult.SUCCESS;
        assertEquals("2", ce.awaitFe().get(FEPO, "FEID"));
    }

    @Test
    void aCeThatAnswersWithAnotherIdIsRefused() throws IOException {
        TestCe ce = newCe();
        host.start(options(List.of(new CeAddress(ce.address().endpoint(), ce.id + 1))));
        Await.until("the FE hangs up and tries again", () -> ce.setups.get() > 1);
        assertEquals(0, host.samples().getLast().value());
    }

    @Test
    void heartbeatsAreAnsweredOnRequestAndSentByPolicy() throws IOException {
        TestCe ce = start();
        for (Flags.Ack ack : Flags.Ack.values()) {
            ce.send(Message.of(new Header(
                    MessageType.HEARTBEAT,
                    ce.id,
                    TestCe.FE,
                    40 + ack.ordinal(),
                    Flags.of(MessageType.HEARTBEAT).withAck(ack))));
        }
        assertEquals(
                Header.of(MessageType.HEARTBEAT, TestCe.FE, ce.id, 43),
                ce.next(MessageType.HEARTBEAT).header());
        ce.must(Op.set(FEPO, "FEHI", "20"), Op.set(FEPO, "FEHBPolicy", "1"));
        assertEquals(
                Header.of(MessageType.HEARTBEAT, TestCe.FE, ce.id, 0),
                ce.next(MessageType.HEARTBEAT).header());
    }

    @Test
    void aSilentCeIsGivenUpUnlessItSaidThatItSendsNoHeartbeats() throws IOException {
        TestCe ce = start();
        ce.must(
                Op.set(FEPO, "CEHBPolicy", "1"),
                Op.set(FEPO, "CEHDI", "50"),
                Op.set(FEPO, "FEHI", "200"),
                Op.set(FEPO, "FEHBPolicy", "1"));
        ce.next(MessageType.HEARTBEAT);
        ce.send(ce.message(MessageType.CONFIG, TestCe.CONFIG, List.of(Op.set(FEPO, "CEHBPolicy", "0"))));
        assertEquals(
                List.of(Tlv.TeardownReason.LOSS_OF_HEARTBEATS),
                ce.next(MessageType.ASSOCIATION_TEARDOWN).body());
        assertEquals(1, ce.queue(MessageType.CONFIG_RESPONSE).size());
    }

    @Test
    void theDesignOutlivesItsCeUntilACeSetsThePolicy() throws IOException {
        TestCe ce = start();
        ce.must(Op.example("flood"));
        ce.crash();
        assertEquals(9, links(ce));
        ce.must(Op.set(FEPO, "CEFailoverPolicy", "1"));
        ce.crash();
        assertEquals(9, links(ce));
        ce.must(Op.set(FEPO, "CEFailoverPolicy", "0"));
        ce.crash();
        assertEquals(0, links(ce));
        assertEquals("OperEnable", ce.get(OBJECT, "FEState"));
    }

    @Test
    void forwardingEndsWhenTheFailoverTimeoutDoes() throws IOException {
        TestCe ce = start();
        ce.must(Op.example("flood"));
        ce.must(Op.set(FEPO, "CEFailoverPolicy", "1"), Op.set(FEPO, "CEFTI", "100"));
        assertTrue(host.samples().size() > 1);
        ce.close();
        Await.until("no link is left", () -> host.samples().size() == 1);
    }

    @Test
    void aStrictFeStopsWithItsCeAndRefusesTheReservedMode() throws IOException {
        transport = transport.withStrict(true);
        TestCe ce = start();
        assertEquals(
                List.of(INVALID_FLAGS),
                ce.config(TestCe.CONFIG.withMode(Flags.Mode.RESERVED), List.of(Op.set(FEPO, "FEHI", "9"))));
        ce.must(Op.example("flood"));
        ce.crash();
        assertEquals(0, links(ce));
    }

    @Test
    void aColdStandbyIsReachedOnlyWhenTheMasterFails() throws Exception {
        TestCe first = newCe();
        TestCe second = newCe();
        startFe(first, second);
        first.awaitFe().must(Op.example("flood"));
        first.must(Op.subscribe(FEPO, "PrimaryCEDown"));
        assertEquals("Disconnected", first.get(FEPO, "AllCEs[1].CEStatus"));
        assertEquals("[" + second.id + "]", first.get(FEPO, "BackupCEs"));
        first.close();
        assertEquals("PrimaryCEDown 61.1 " + first.id, second.awaitFe().event());
        assertEquals(9, links(second));
    }

    @Test
    void anFeWhoseFirstCeIsAwayTakesTheNext() throws IOException {
        TestCe second = newCe();
        try (DatagramSocket silent = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            host.start(options(List.of(CeAddress.parse("127.0.0.1:" + silent.getLocalPort()), second.address())));
            assertEquals("Unreachable", second.awaitFe().get(FEPO, "AllCEs[0].CEStatus"));
            second.must(Op.set(OBJECT, "FEName", "mine"));
        }
    }

    @Test
    void aHotStandbyMayReadButNotWriteUntilTheMasterFails() throws Exception {
        hot = true;
        TestCe first = newCe();
        TestCe second = newCe();
        startFe(first, second);
        first.awaitFe()
                .must(
                        Op.set(OBJECT, "FEName", "first"),
                        Op.subscribe(FEPO, "PrimaryCEDown"),
                        Op.subscribe(FEPO, "PrimaryCEChanged"));
        second.awaitFe()
                .send(second.message(MessageType.CONFIG, TestCe.CONFIG, List.of(Op.set(OBJECT, "FEName", "second"))));
        assertEquals("first", second.get(OBJECT, "FEName"));
        assertEquals("1", second.get(FEPO, "AllCEs[1].Statistics.RecvErrPackets"));
        assertTrue(second.queue(MessageType.CONFIG_RESPONSE).isEmpty());
        first.close();
        assertEquals("PrimaryCEDown 61.1 " + first.id, second.event());
        assertEquals("PrimaryCEChanged 61.2 " + second.id, second.event());
        second.must(Op.set(OBJECT, "FEName", "second"));
        assertEquals(1, second.associations.get());
    }

    @Test
    void twoHundredVirtualFesEachHaveTheirOwnState() throws IOException {
        TestCe many = newCe();
        for (feId = 100; feId < 299; feId++) {
            startFe(many);
        }
        Await.until("199 associations", () -> many.associations.get() >= 199);
        feId = TestCe.FE;
        TestCe ce = start();
        ce.must(Op.example("flood"));
        assertEquals(
                Set.of("2"),
                host.samples().stream()
                        .filter(sample -> sample.metric().contains("link"))
                        .map(sample -> sample.labels().get(1))
                        .collect(Collectors.toSet()));
    }

    private static int links(TestCe ce) {
        return ce.value(OBJECT, "LFBTopology").asArray().size();
    }
}

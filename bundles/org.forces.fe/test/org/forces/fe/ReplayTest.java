package org.forces.fe;

import static org.forces.protocol.ResultCode.INVALID_PARAMETERS;
import static org.forces.protocol.ResultCode.SUCCESS;
import static org.forces.protocol.ResultCode.UNSPECIFIED_ERROR;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.forces.engine.capture.CaptureReader;
import org.forces.fe.association.CeAddress;
import org.forces.fe.state.Core;
import org.forces.protocol.Bytes;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.capture.MessageExtractor;
import org.forces.protocol.value.Leaf;
import org.forces.testing.Await;
import org.forces.testing.Shared;
import org.junit.jupiter.api.Test;

/** The CE's side of captures between other implementations, sent to our FE byte for byte. */
class ReplayTest extends FeTestBase {
    @Test
    void theFirstCaptureGetsTheRightAnswers() throws Exception {
        TestCe ce = keep(new TestCe(0x4000_0001));
        startFe(ce);
        ce.awaitFe()
                .must(
                        Op.create(10, "EtherPHYCop.1"),
                        Op.create(11, "EtherPHYCop.2"),
                        Op.link(0, "EtherPHYCop.1", "EtherPHYOut", "EtherPHYCop.2", "EtherPHYIn"));
        List<Leaf> answers = replay(ce, "forces1.pcap");
        assertEquals(
                ce.value(OBJECT, "LFBTopology"), TestCe.assemble(Core.typeOf(Core.TOPOLOGY), 1, answers.subList(0, 1)));
        assertEquals(List.of(SUCCESS, SUCCESS, SUCCESS, SUCCESS), TestCe.codes(answers.subList(1, answers.size())));

        // The capture subscribed to the status of both ports.
        ce.must(Op.set("EtherPHYCop.2", "AdminStatus", "Disabled"));
        assertEquals("PHYPortStatusChanged 60.1 Disabled", ce.event());
    }

    /** Its rows of classes 10 and 12 predate RFC 6956, so the right answer to setting them is a refusal. */
    @Test
    void theSecondCaptureGetsTheRightAnswers() throws Exception {
        TestCe ce = keep(new TestCe(0x4000_0003));
        startFe(ce);
        ce.awaitFe().must(Op.create(10, "IPv4UcastLPM.1"), Op.create(11, "IPv4NextHop.1"));
        List<Leaf> answers = replay(ce, "forces2.pcap");
        assertEquals(List.of(INVALID_PARAMETERS, UNSPECIFIED_ERROR), TestCe.codes(answers.subList(0, 2)));
        assertEquals(
                List.of(Bytes.EMPTY, Bytes.EMPTY),
                answers.subList(2, answers.size()).stream()
                        .map(leaf -> leaf.data().orElseThrow().bytes())
                        .toList());
        Await.until("the FE associates again after the teardown", () -> ce.associations.get() == 2);
    }

    @Test
    void aHeartbeatOfPriorityZeroIsAnsweredWithOneThatRfc5811Allows() throws Exception {
        DirectLine line = new DirectLine();
        host.start(options(List.of(CeAddress.parse("127.0.0.1"))), line);
        line.associate(Ids.FIRST_CE);
        assertEquals(
                List.of(Message.of(Header.of(MessageType.HEARTBEAT, TestCe.FE, Ids.FIRST_CE, 2))),
                line.deliver(messages("forces1.pcap").get(1)));
    }

    private static List<Leaf> replay(TestCe ce, String capture) throws IOException, MalformedException {
        List<Leaf> answers = new ArrayList<>();
        for (byte[] bytes : messages(capture)) {
            Message message = MessageCodec.decode(bytes);
            Header header = message.header();
            if (header.source() != ce.id || message.type() == MessageType.ASSOCIATION_SETUP_RESPONSE) {
                continue;
            }
            if (message.type() == MessageType.HEARTBEAT) {
                // Our TML will not send the capture's priority 0; the test below covers that.
                Message answer = ce.exchange(
                                Message.of(header.withFlags(header.flags().withPriority(1))))
                        .getFirst();
                assertEquals(Header.of(MessageType.HEARTBEAT, TestCe.FE, ce.id, header.correlator()), answer.header());
            } else if (message.type() == MessageType.ASSOCIATION_TEARDOWN) {
                ce.send(bytes);
            } else {
                ce.send(bytes);
                Message answer = ce.next(message.type().response().orElseThrow());
                assertEquals(header.correlator(), answer.header().correlator());
                assertEquals(
                        Leaf.of(message).stream().map(Leaf::path).toList(),
                        Leaf.of(answer).stream().map(Leaf::path).toList());
                answers.addAll(Leaf.of(answer));
            }
        }
        return answers;
    }

    static List<byte[]> messages(String capture) throws IOException {
        List<byte[]> messages = new ArrayList<>();
        MessageExtractor extractor =
                new MessageExtractor(message -> messages.add(message.bytes().toArray()));
        try (CaptureReader reader = CaptureReader.open(Shared.path("captures/" + capture))) {
            while (reader.next()) {
                extractor.accept(reader.linkType(), ByteBuffer.wrap(reader.bytes()));
            }
        }
        return messages;
    }
}

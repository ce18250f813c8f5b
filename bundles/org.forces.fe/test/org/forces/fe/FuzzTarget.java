package org.forces.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.forces.engine.core.Engine;
import org.forces.fe.association.CeAddress;
import org.forces.fe.runtime.Media;
import org.forces.lfbs.runtime.Datapath;
import org.forces.model.files.Profiles;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.value.Leaf;
import org.forces.testing.Await;
import org.forces.tml.TmlOptions;

/**
 * Jazzer's target: an input is a run of messages to an FE that runs Figure 2. Each must get a result or be counted as
 * an error, and a Config that fails all-or-none must change nothing. No buffer may stay in use, and nothing may
 * hold on to an FE that has been closed.
 */
public final class FuzzTarget {
    private static final int INPUTS_PER_FE = 100;
    private static final Op ERRORS = Op.of("FEPO.1", OperationType.GET, "AllCEs[0].Statistics.RecvErrPackets");
    private static final Op DESIGN = Op.of("FEObject.1", OperationType.GET, "");

    private static FeHost host;
    private static DirectLine line;
    private static Datapath datapath;
    private static int inputs;

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException, MalformedException {
        if (inputs++ % INPUTS_PER_FE == 0) {
            WeakReference<Datapath> closed = new WeakReference<>(datapath);
            restart();
            Await.until("the closed FE is collected", () -> {
                System.gc();
                return closed.refersTo(null);
            });
        }
        ByteBuffer rest = ByteBuffer.wrap(input);
        while (rest.remaining() >= Header.SIZE) {
            int claimed = 4 * Short.toUnsignedInt(rest.getShort(rest.position() + 2));
            byte[] message = new byte[Math.clamp(claimed, Header.SIZE, rest.remaining() & ~3)];
            rest.get(message);
            // The TML sees to the length, and a stranger's message would reach no code.
            ByteBuffer.wrap(message).putShort(2, (short) (message.length / 4)).putInt(4, Ids.FIRST_CE);
            if (!check(message)) {
                restart();
            }
        }
    }

    static byte[] encode(MessageType type, Flags flags, List<Op> ops) {
        return MessageCodec.encode(new Message(
                new Header(type, Ids.FIRST_CE, TestCe.FE, 1, flags),
                ops.stream().map(Op::toTlv).toList()));
    }

    /** False if the message has ended the association, as a CE may. */
    private static boolean check(byte[] message) throws MalformedException {
        List<Leaf> errors = ask(ERRORS);
        List<Leaf> design = ask(DESIGN);
        List<Leaf> answers = leaves(line.deliver(message));
        List<Leaf> errorsAfter = ask(ERRORS);
        if (errorsAfter.isEmpty()) {
            return false;
        }
        assertTrue(answers.stream()
                .flatMap(leaf -> leaf.failure().stream())
                .noneMatch(outcome -> outcome.code() == ResultCode.INTERNAL_ERROR));
        Flags flags = new Flags(ByteBuffer.wrap(message).getInt(20));
        boolean config = message[1] == MessageType.CONFIG.code();
        if (message[1] == MessageType.QUERY.code()) {
            assertTrue(!answers.isEmpty() || !errors.equals(errorsAfter), "a query was neither answered nor counted");
        }
        if (!config
                || flags.mode() == Flags.Mode.ALL_OR_NONE
                        && answers.stream().anyMatch(leaf -> leaf.failure().isPresent())) {
            assertEquals(design, ask(DESIGN));
        }
        return true;
    }

    private static List<Leaf> ask(Op query) throws MalformedException {
        return leaves(line.deliver(encode(MessageType.QUERY, Flags.of(MessageType.QUERY), List.of(query))));
    }

    private static List<Leaf> leaves(List<Message> messages) {
        return messages.stream()
                .filter(message -> message.type() != MessageType.EVENT_NOTIFICATION)
                .flatMap(message -> Leaf.of(message).stream())
                .toList();
    }

    private static void restart() throws IOException, MalformedException {
        if (host != null) {
            Engine engine = datapath.engine();
            Await.until("every buffer is freed", () -> {
                AtomicLong inUse = new AtomicLong();
                engine.whileStopped(() -> inUse.set(engine.buffersInUse()));
                return inUse.get() == 0;
            });
            host.close();
        }
        host = new FeHost(1);
        line = new DirectLine();
        datapath = host.start(
                new FeOptions(
                        TestCe.FE,
                        List.of(CeAddress.parse("127.0.0.1")),
                        false,
                        TmlOptions.DEFAULT,
                        Profiles.javaFe(),
                        Optional.empty(),
                        Optional.empty(),
                        Media.NONE),
                line);
        line.associate(Ids.FIRST_CE);
        List<Op> design = new ArrayList<>(Op.example("flood"));
        design.addAll(List.of(
                Op.create(30, Routes.LPM),
                Op.create(31, "BasicMetadataDispatch.1"),
                Op.create(32, "EtherMACOut.1"),
                Op.create(33, "RedirectIn.1")));
        assertEquals(
                Set.of(ResultCode.SUCCESS),
                Set.copyOf(TestCe.codes(leaves(line.deliver(encode(MessageType.CONFIG, TestCe.CONFIG, design))))));
    }
}

package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Exchange;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import org.forces.model.value.Value;
import org.forces.protocol.Flags;
import org.forces.protocol.Ids;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.Test;

/** Multicast and broadcast IDs and the ACK modes, from our CE to real FEs. */
class AddressingTest {
    private static final int GROUP = 0xC000_0007;
    private static final Target NAME = Target.of(LfbId.FE_OBJECT, "FEName");

    /** Sets the FE's name, and returns the name that it then has and whether it answered. */
    private static String rename(Association fe, int destination, Flags.Ack ack, String name) throws CeException {
        List<List<Tlv>> bodies = new ArrayList<>();
        Write.pack(fe, List.of(new Write.Replace(NAME, Value.of(name))), bodies::add);
        try (Exchange exchange = fe.requestTo(
                destination, MessageType.CONFIG, Flags.of(MessageType.CONFIG).withAck(ack), bodies.getFirst())) {
            // An FE answers in order, so after this query the Config's answer has come or never will.
            String held = new Components(fe).get(NAME).asString();
            return held + (hasAnswer(exchange) ? ", answered" : "");
        }
    }

    private static boolean hasAnswer(Exchange exchange) {
        Thread.currentThread().interrupt();
        try {
            return exchange.next(Progress.NONE).isPresent();
        } catch (CeException wouldHaveWaited) {
            return false;
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aGroupReachesItsMembersAndABroadcastAll() throws Exception {
        try (LiveFes fes = new LiveFes(TmlOptions.DEFAULT, "--count", 2)) {
            Association member = fes.next();
            Association other = fes.next();
            new Components(member).set(Target.of(LfbId.FEPO, "MulticastFEIDs[0]"), Value.unsigned(GROUP));

            assertEquals("all, answered", rename(other, Ids.ALL_FES, Flags.Ack.ALWAYS, "all"));
            assertEquals("all", rename(other, GROUP, Flags.Ack.ALWAYS, "group"));
            assertEquals("group, answered", rename(member, GROUP, Flags.Ack.ON_SUCCESS, "group"));
            assertEquals("quiet", rename(member, GROUP, Flags.Ack.ON_FAILURE, "quiet"));
        }
    }
}

package org.forces.tml;

import static org.forces.tml.Messages.QUERY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.tml.kernel.KernelSctp;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class OtherProcessTest extends Rig {
    private static final List<String> NO_USRSCTP = List.of("-Dforces.usrsctp=/no/such/library");

    private static void assertEchoes(Party party) throws TmlException {
        byte[] query = Messages.of(QUERY, 1, 5, 8_192);
        party.connection().send(query);
        assertArrayEquals(query, party.message());
    }

    @Test
    void aKilledCeIsNoticedAndItsSuccessorIsFound() throws Exception {
        Endpoint endpoint = Endpoint.loopback(Forces.freePort());
        connect(1, endpoint, fe);
        try (Child _ = EchoPeer.start(List.of(), "ce", endpoint)) {
            assertEchoes(fe);
        }
        assertTrue(fe.closing().contains("channel was lost"));
        closing(EchoPeer.start(List.of(), "ce", endpoint));
        assertEchoes(fe);
    }

    @Test
    void aKilledFeIsNoticedAndItsSuccessorIsAccepted() throws Exception {
        Endpoint endpoint = listen(ce).endpoint();
        try (Child _ = EchoPeer.start(List.of(), "fe", endpoint)) {
            assertEchoes(ce);
        }
        closing(EchoPeer.start(List.of(), "fe", endpoint));
        assertEchoes(ce);
        assertEquals("the HP channel was lost: the peer aborted or stopped answering", ce.closing());
    }

    @Test
    void withNoSctpALaunchedFeIsReachedOverLoopbackTcp() throws Exception {
        Assumptions.assumeTrue(KernelSctp.missing().isPresent(), "this machine has kernel SCTP");
        Child child = closing(EchoPeer.start(NO_USRSCTP, "ce", Endpoint.loopback(0)));
        child.awaitOutput("--sctp tcp ready");
        closing(Tml.connect(
                1, Endpoint.parse(child.out().split(" ")[1]), options().withStack(Stack.TCP), fe));
        assertEchoes(fe);
    }

    @Test
    void withNoSctpARemoteFeGetsAMessageThatNamesWhatToInstall() {
        for (String role : List.of("ce", "fe")) {
            Child child = closing(EchoPeer.start(NO_USRSCTP, role, Endpoint.loopback(Forces.freePort())));
            assertTrue(child.finish().expectExit(3).out().contains("install the package libusrsctp2"));
        }
    }
}

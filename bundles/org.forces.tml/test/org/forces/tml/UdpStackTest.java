package org.forces.tml;

import static org.forces.tml.Messages.EVENT;
import static org.forces.tml.Messages.REDIRECT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forces.testing.Await;
import org.forces.testing.Child;
import org.forces.testing.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UdpStackTest extends DatagramContract {
    @Test
    void sctpItselfGivesUpARedirectBeforeAnEvent() throws Exception {
        Relay relay = closing(new Relay(listen(ce).endpoint()));
        connect(1, relay.endpoint(), fe);
        Connection atFe = fe.connection();
        ce.connection();
        relay.loss = 1;
        atFe.send(Messages.of(REDIRECT, 1, 1, 100));
        atFe.send(Messages.of(EVENT, 1, 2, 100));
        Await.until("the redirect to expire", () -> atFe.status(Channel.LP).abandoned() == 1);
        assertEquals(1, atFe.status(Channel.LP).sent(), "it had left our queue");
        assertEquals(0, atFe.status(Channel.MP).abandoned());
        Await.until("the event to expire", () -> atFe.status(Channel.MP).abandoned() == 1);
        relay.loss = 0;
        atFe.send(Messages.of(EVENT, 1, 3, 100));
        assertEquals(3, Messages.correlator(ce.message()));
    }

    @Test
    void listenersComeAndGoWithoutLeakingDescriptors() throws Exception {
        Machine.require(Files.isDirectory(Path.of("/proc/self/fd")), "Linux");
        long before = 0;
        for (int i = 0; i < 60; i++) {
            try (Listener listener = Tml.listen(Messages.CE, Endpoint.loopback(0), options(), ce);
                    Connector _ = Tml.connect(1, listener.endpoint(), options(), fe)) {
                fe.connection().send(Messages.of(EVENT, 1, i, 24));
                assertEquals(i, Messages.correlator(ce.message()));
            }
            before = i == 5 ? descriptors() : before;
        }
        assertTrue(descriptors() < before + 10);
    }

    private static long descriptors() throws IOException {
        try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
            return open.count();
        }
    }

    @Test
    void tcpdumpFindsThePortsPpidsAndOrderOfRfc5811InARecording(@TempDir Path folder) throws Exception {
        Machine.requireProgram("tcpdump");
        Path file = folder.resolve("ce.pcap");
        try (Listener listener =
                Tml.listen(Messages.CE, Endpoint.loopback(0), options().withRecording(file), ce)) {
            connect(1, listener.endpoint(), fe);
            Connection atFe = fe.connection();
            for (int type : new int[] {Messages.CONFIG_RESPONSE, EVENT, Messages.HEARTBEAT}) {
                atFe.send(Messages.of(type, 1, 0, type == Messages.CONFIG_RESPONSE ? 40_000 : 24));
                ce.message();
            }
        }
        String dump = Child.run("tcpdump", "-nn", "-v", "-r", file)
                .expectExit(0)
                .out()
                .replaceAll("\n\\s+", " ");
        assertEquals(
                List.of("6706", "6705", "6704"),
                Pattern.compile("\\.(\\d+): sctp.*\\[INIT]")
                        .matcher(dump)
                        .results()
                        .map(m -> m.group(1))
                        .distinct()
                        .toList());
        for (String channel : List.of("6704.*\\(B\\)\\(E\\).*ForCES HP", "6705.*ForCES MP", "6706.*ForCES LP")) {
            assertTrue(Pattern.compile(channel).matcher(dump).find(), dump);
        }
        assertFalse(dump.contains("bad cksum"), dump);
    }
}

package org.forces.tml;

import static org.forces.tml.Messages.CE;
import static org.forces.tml.Messages.SETUP;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.forces.testing.Await;
import org.forces.tml.security.Authority;
import org.forces.tml.security.Identity;
import org.forces.tml.security.KeyFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DtlsStackTest extends DatagramContract {
    @TempDir
    static Path keys;

    @BeforeAll
    static void makeKeys() throws Exception {
        issue(
                keys,
                IntStream.concat(IntStream.of(CE), IntStream.rangeClosed(1, 20)).toArray());
    }

    static void issue(Path folder, int... ids) throws TmlException {
        Authority authority = Authority.in(new KeyFolder(folder));
        for (int id : ids) {
            authority.issue(id, Duration.ofDays(1));
        }
    }

    @Override
    int manyFes() {
        return 20;
    }

    @Override
    protected TmlOptions options() {
        return TmlOptions.DEFAULT.withKeys(keys);
    }

    @Test
    void bothEndsKnowWhoTheOtherIsAndThePathSeesNoMessage() throws Exception {
        Relay relay = closing(new Relay(listen(ce).endpoint()));
        connect(7, relay.endpoint(), fe);
        Connection atFe = fe.connection();
        assertEquals(OptionalInt.of(CE), atFe.authenticatedPeer());
        assertEquals(OptionalInt.of(7), ce.connection().authenticatedPeer());
        byte[] message = Messages.of(SETUP, 7, 1, 64);
        atFe.send(message);
        assertArrayEquals(message, ce.message());
        String plain = HexFormat.of().formatHex(message, 24, 40);
        assertTrue(relay.carried.stream()
                .noneMatch(seen -> HexFormat.of().formatHex(seen).contains(plain)));
        assertTrue(relay.carried.stream().allMatch(seen -> seen.length <= 1_232));
    }

    @Test
    void aCeTooSlowForTheFirstAttemptIsReachedByALaterOne() throws Exception {
        Relay relay = closing(new Relay(listen(ce).endpoint()));
        relay.delayMillis = 600;
        Connector connector = connect(1, relay.endpoint(), fe);
        Await.until("an attempt to time out", () -> connector.lastFailure().isPresent());
        assertEquals(Optional.of("it did not finish the handshake"), connector.lastFailure());
        Await.until("the handshake to end", () -> relay.carried.stream().anyMatch(seen -> seen[0] == 23));
        relay.delayMillis = 0;
        assertEquals(OptionalInt.of(CE), fe.connection().authenticatedPeer());
    }

    @Test
    void anFeThatSendsUnderAnotherIdIsRefused() throws Exception {
        connect(7, listen(ce).endpoint(), fe);
        fe.connection().send(Messages.of(SETUP, 8, 1, 24));
        assertEquals("refused: it has the certificate of FE 7 but sent as FE 8", ce.closing());
        assertTrue(ce.received.isEmpty());
    }

    @Test
    void anFeRefusesACeOfAnotherAuthority(@TempDir Path other) throws Exception {
        issue(other, 1);
        Connector connector =
                closing(Tml.connect(1, listen(ce).endpoint(), options().withKeys(other), fe));
        Await.until("a failure", () -> connector.lastFailure().isPresent());
        assertEquals(
                "authentication failed: its certificate is not a valid one from our authority",
                connector.lastFailure().orElseThrow());
        assertTrue(ce.opened.isEmpty() && fe.opened.isEmpty());
    }

    @Test
    void aCeRefusesAndLogsAnFeWithNoKeysOrNotOnItsList() throws Exception {
        Warnings warnings = closing(new Warnings());
        Listener listener =
                closing(Tml.listen(CE, Endpoint.loopback(0), options().withAllowedPeers(Set.of(2)), ce));
        closing(Tml.connect(2, listener.endpoint(), TmlOptions.DEFAULT, fe));
        warnings.await("it has no keys, and this CE needs DTLS");
        connect(1, listener.endpoint(), fe);
        warnings.await("FE 1 is not an allowed peer");
        assertTrue(ce.opened.isEmpty() && fe.opened.isEmpty());
        connect(2, listener.endpoint(), fe);
        assertEquals(OptionalInt.of(2), ce.connection().authenticatedPeer());
    }

    @Test
    void faultyKeyFilesAreNamedAtOnce(@TempDir Path own, @TempDir Path other) throws Exception {
        issue(own, 1, 2, 3, 4, 5);
        issue(other, 4);
        Authority.in(new KeyFolder(own)).issue(6, Duration.ofHours(-1));
        Files.copy(own.resolve("fe-2.pem"), own.resolve("fe-1.pem"), StandardCopyOption.REPLACE_EXISTING);
        Files.copy(own.resolve("fe-3.key"), own.resolve("fe-2.key"), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(
                own.resolve("fe-3.key"),
                Files.readString(own.resolve("fe-3.key")).substring(0, 70));
        for (String file : List.of("fe-4.pem", "fe-4.key")) {
            Files.copy(other.resolve(file), own.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
        Map.of(
                        1, "fe-1.pem is not the certificate of FE 1",
                        2, "fe-2.key is not the key of",
                        3, "fe-3.key is not an unencrypted PKCS #8 EC key",
                        4, "fe-4.pem was not issued by",
                        6, "fe-6.pem is valid only from",
                        9, "fe-9.pem is missing")
                .forEach((id, expected) -> {
                    String message = assertThrows(TmlException.class, () -> Identity.load(own, id))
                            .getMessage();
                    assertTrue(message.contains(expected), message);
                });
        Path edited = own.resolve("fe-5.pem");
        Files.writeString(edited, "FE 5\r\n" + Files.readString(edited).replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertNotNull(Identity.load(own, 5));
    }
}

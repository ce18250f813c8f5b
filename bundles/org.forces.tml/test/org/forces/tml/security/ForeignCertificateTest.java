package org.forces.tml.security;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import javax.net.ssl.SSLException;
import org.forces.tml.TmlException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An FE that trusts the CE, so that it is the CE which must judge the FE's certificate. */
class ForeignCertificateTest {
    private static final int CE = 0x4000_0001;

    private static KeyFolder keys(Path folder) throws TmlException {
        KeyFolder keys = new KeyFolder(folder);
        Authority authority = Authority.in(keys);
        authority.issue(CE, Duration.ofDays(1));
        authority.issue(1, Duration.ofDays(1));
        return keys;
    }

    /** The ID that the CE takes the FE to have, after a handshake in memory. */
    private static OptionalInt handshake(KeyFolder ours, KeyFolder ofTheFe) throws Exception {
        String name = KeyFolder.nameOf(1);
        Identity shown = new Identity(
                Identity.context(ours.certificate(KeyFolder.AUTHORITY), ofTheFe.certificate(name), ofTheFe.key(name)));
        Queue<byte[]> toCe = new ArrayDeque<>();
        Queue<byte[]> toFe = new ArrayDeque<>();
        Dtls ce = new Dtls(Identity.load(ours.path(), CE), false, Set.of(), toFe::add);
        Dtls fe = new Dtls(shown, true, Set.of(), toCe::add);
        fe.sendFlight();
        while (!toCe.isEmpty() || !toFe.isEmpty()) {
            if (toCe.isEmpty()) {
                fe.receive(toFe.remove());
            } else {
                ce.receive(toCe.remove());
            }
        }
        return ce.peerId();
    }

    @Test
    void aCeAcceptsOnlyTheCertificatesOfItsOwnAuthority(@TempDir Path folder) throws Exception {
        KeyFolder ours = keys(folder.resolve("ours"));
        KeyFolder foreign = keys(folder.resolve("foreign"));
        assertEquals(OptionalInt.of(1), handshake(ours, ours));
        assertThrows(SSLException.class, () -> handshake(ours, foreign));
    }
}

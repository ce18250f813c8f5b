package org.forces.tml.security;

import java.nio.ByteBuffer;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import org.forces.tml.ForcesIds;

/**
 * One DTLS 1.2 session on the JDK's engine, in which both ends show a certificate. Each SCTP packet is one record (RFC
 * 8261). The FE is the client. Only the loop calls it.
 */
public final class Dtls {
    private static final String[] SUITES = {
        "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256", "TLS_ECDHE_ECDSA_WITH_CHACHA20_POLY1305_SHA256"
    };

    /** IPv6's least MTU, less its header and UDP's. */
    private static final int MAX_DATAGRAM = 1_232;

    /** A record starts: content type (8) | version (16) | epoch (16) | sequence number (48) | length (16). */
    private static final int HEADER = 13;

    private static final int HANDSHAKE = 22;
    private static final int APPLICATION_DATA = 23;
    private static final int DTLS_1_0 = 0xFEFF;
    private static final int DTLS_1_2 = 0xFEFD;
    private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);
    private static final ByteBuffer SCRATCH = ByteBuffer.allocate(1 << 16);

    private final SSLEngine engine;
    private final Set<Integer> allowed;
    private final Consumer<byte[]> wire;
    private final ReplayWindow window = new ReplayWindow();
    private final List<byte[]> lastFlight = new ArrayList<>();
    private OptionalInt peerId = OptionalInt.empty();

    /** @param allowed the IDs that the peer may have; empty allows any that the authority has certified */
    public Dtls(Identity identity, boolean client, Set<Integer> allowed, Consumer<byte[]> wire) {
        this.allowed = allowed;
        this.wire = wire;
        engine = identity.context().createSSLEngine();
        engine.setUseClientMode(client);
        SSLParameters parameters = new SSLParameters(SUITES, new String[] {"DTLSv1.2"});
        parameters.setNeedClientAuth(true);
        parameters.setMaximumPacketSize(MAX_DATAGRAM);
        engine.setSSLParameters(parameters);
    }

    /** The ID in the peer's certificate, once the handshake is over. */
    public OptionalInt peerId() {
        return peerId;
    }

    /** Starts the client's handshake, or sends its latest flight again. */
    public void sendFlight() throws SSLException {
        wrap(NOTHING);
        handshake();
    }

    /** The authentic packets in a datagram. Throws if the handshake fails; after it, bad records are just dropped. */
    public List<byte[]> receive(byte[] datagram) throws SSLException {
        List<byte[]> packets = new ArrayList<>();
        ByteBuffer rest = ByteBuffer.wrap(datagram);
        // The engine ends the session on a malformed record, which anyone could send, so it is shown none.
        while (rest.remaining() > HEADER && (rest.getChar(rest.position() + 1) | 2) == DTLS_1_0) {
            int size = HEADER + rest.getChar(rest.position() + 11);
            if (size > rest.remaining() || size > engine.getSession().getPacketBufferSize()) {
                break;
            }
            ByteBuffer record = rest.slice(rest.position(), size);
            rest.position(rest.position() + size);
            if (peerId.isPresent()) {
                receiveEstablished(record, packets);
            } else if (record.get(0) != APPLICATION_DATA) {
                receiveHandshake(record);
            }
        }
        return packets;
    }

    private void receiveHandshake(ByteBuffer record) throws SSLException {
        try {
            lastFlight.clear();
            unwrap(record);
            handshake();
        } catch (SSLException e) {
            sendAlert();
            throw e;
        } catch (RuntimeException e) {
            throw new SSLException("its DTLS handshake is malformed", e);
        }
    }

    private void receiveEstablished(ByteBuffer record, List<byte[]> packets) throws SSLException {
        boolean encrypted = record.getChar(1) == DTLS_1_2 && record.getChar(3) == 1;
        long sequence = record.getLong(3) & 0xFFFF_FFFF_FFFFL;
        if (encrypted && record.get(0) == APPLICATION_DATA && window.isFresh(sequence)) {
            int size = unwrap(record);
            if (size > 0) {
                window.mark(sequence);
                packets.add(Arrays.copyOf(SCRATCH.array(), size));
            }
        } else if (encrypted && record.get(0) == HANDSHAKE && window.isEmpty() && !engine.getUseClientMode()) {
            // The client repeats its Finished, so it has missed ours.
            lastFlight.forEach(wire);
        }
    }

    public void send(byte[] packet) {
        try {
            if (peerId.isPresent()) {
                wrap(ByteBuffer.wrap(packet));
            }
        } catch (SSLException e) {
            // The packet is lost, and SCTP ends the association if that goes on.
            engine.closeOutbound();
        }
    }

    private void handshake() throws SSLException {
        boolean moved = true;
        while (moved) {
            switch (engine.getHandshakeStatus()) {
                case NEED_TASK -> engine.getDelegatedTask().run();
                case NEED_WRAP -> moved = wrap(NOTHING) > 0 || engine.getHandshakeStatus() != HandshakeStatus.NEED_WRAP;
                case NEED_UNWRAP_AGAIN -> unwrap(NOTHING);
                default -> moved = false;
            }
        }
    }

    private int wrap(ByteBuffer plain) throws SSLException {
        SSLEngineResult result = engine.wrap(plain, SCRATCH.clear());
        if (result.bytesProduced() > 0) {
            byte[] datagram = Arrays.copyOf(SCRATCH.array(), result.bytesProduced());
            if (peerId.isEmpty()) {
                lastFlight.add(datagram);
            }
            wire.accept(datagram);
        }
        identifyIfFinished(result);
        return result.bytesProduced();
    }

    /** Leaves the plain text in the scratch buffer, and returns its size. */
    private int unwrap(ByteBuffer record) throws SSLException {
        SSLEngineResult result = engine.unwrap(record, SCRATCH.clear());
        if (result.getStatus() == SSLEngineResult.Status.CLOSED) {
            throw new SSLException("the peer ended the DTLS session");
        }
        identifyIfFinished(result);
        return result.bytesProduced();
    }

    private void identifyIfFinished(SSLEngineResult result) throws SSLException {
        if (result.getHandshakeStatus() != HandshakeStatus.FINISHED || peerId.isPresent()) {
            return;
        }
        var certificate = (X509Certificate) engine.getSession().getPeerCertificates()[0];
        int id = KeyFolder.idOf(certificate).orElseThrow(() -> new SSLException("its certificate names no ForCES ID"));
        if (engine.getUseClientMode() ? !ForcesIds.isCe(id) : !ForcesIds.isFe(id)) {
            throw new SSLException("its certificate is for " + ForcesIds.name(id) + ", which has the wrong role");
        }
        if (!allowed.isEmpty() && !allowed.contains(id)) {
            throw new SSLException(ForcesIds.name(id) + " is not an allowed peer");
        }
        // A handshake that was sent again has halved the engine's record size, which would now cut packets short.
        engine.setSSLParameters(engine.getSSLParameters());
        peerId = OptionalInt.of(id);
    }

    private void sendAlert() {
        engine.closeOutbound();
        try {
            wrap(NOTHING);
        } catch (SSLException e) {
            // The alert is a courtesy: without it the peer times out.
            engine.closeOutbound();
        }
    }

    /** Why a handshake failed, in a user's words. */
    public static String explain(SSLException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CertPathValidatorException
                    && cause.getCause() instanceof CertificateExpiredException) {
                return "its certificate has expired";
            }
            if (cause instanceof CertPathBuilderException || cause instanceof CertPathValidatorException) {
                return "its certificate is not a valid one from our authority";
            }
        }
        return String.valueOf(failure.getMessage());
    }
}

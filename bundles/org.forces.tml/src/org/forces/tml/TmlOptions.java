package org.forces.tml;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * How a listener or connector works. Start from {@link #DEFAULT}.
 *
 * @param strict drop messages with PPID 0 and heartbeats of priority 0, which real peers send
 * @param keys a folder made by {@code forces keygen}; turns DTLS on
 * @param ipsec accept only packets that the system's IPsec has authenticated
 * @param insecure allow addresses beyond loopback with neither keys nor IPsec
 * @param allowedPeers the only ForCES IDs that may talk to us; empty allows any
 * @param recording a pcap file for the SCTP packets; listeners and connectors that name one file share it
 */
public record TmlOptions(
        Stack stack,
        boolean strict,
        Optional<Path> keys,
        boolean ipsec,
        boolean insecure,
        Set<Integer> allowedPeers,
        SctpPorts ports,
        Optional<Path> recording) {

    public static final TmlOptions DEFAULT = new TmlOptions(
            Stack.AUTO, false, Optional.empty(), false, false, Set.of(), SctpPorts.STANDARD, Optional.empty());

    public TmlOptions {
        allowedPeers = Set.copyOf(allowedPeers);
    }

    public TmlOptions withStack(Stack value) {
        return new TmlOptions(value, strict, keys, ipsec, insecure, allowedPeers, ports, recording);
    }

    public TmlOptions withStrict(boolean value) {
        return new TmlOptions(stack, value, keys, ipsec, insecure, allowedPeers, ports, recording);
    }

    public TmlOptions withKeys(Path folder) {
        return new TmlOptions(stack, strict, Optional.of(folder), ipsec, insecure, allowedPeers, ports, recording);
    }

    public TmlOptions withIpsec(boolean value) {
        return new TmlOptions(stack, strict, keys, value, insecure, allowedPeers, ports, recording);
    }

    public TmlOptions withInsecure(boolean value) {
        return new TmlOptions(stack, strict, keys, ipsec, value, allowedPeers, ports, recording);
    }

    public TmlOptions withAllowedPeers(Set<Integer> ids) {
        return new TmlOptions(stack, strict, keys, ipsec, insecure, ids, ports, recording);
    }

    public TmlOptions withPorts(SctpPorts value) {
        return new TmlOptions(stack, strict, keys, ipsec, insecure, allowedPeers, value, recording);
    }

    public TmlOptions withRecording(Path file) {
        return new TmlOptions(stack, strict, keys, ipsec, insecure, allowedPeers, ports, Optional.of(file));
    }
}

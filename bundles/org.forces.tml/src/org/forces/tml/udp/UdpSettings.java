package org.forces.tml.udp;

import java.util.Optional;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;
import org.forces.tml.security.Identity;

/** The options of one listener or connector, with the files that they name opened. */
public final class UdpSettings {
    final TmlOptions options;
    final Optional<Identity> identity;
    final Optional<Recording> recording;
    private boolean closed;

    private UdpSettings(TmlOptions options, Optional<Identity> identity, Optional<Recording> recording) {
        this.options = options;
        this.identity = identity;
        this.recording = recording;
    }

    public static UdpSettings open(int ownId, TmlOptions options) throws TmlException {
        Optional<Identity> identity = Optional.empty();
        if (options.keys().isPresent()) {
            identity = Optional.of(Identity.load(options.keys().get(), ownId));
        }
        Optional<Recording> recording = Optional.empty();
        if (options.recording().isPresent()) {
            recording = Optional.of(Recording.open(options.recording().get()));
        }
        return new UdpSettings(options, identity, recording);
    }

    public synchronized void close() {
        if (!closed) {
            closed = true;
            recording.ifPresent(Recording::release);
        }
    }
}

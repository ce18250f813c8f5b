package org.forces.fe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.forces.engine.capture.CaptureReader;
import org.forces.fe.association.CeAddress;
import org.forces.fe.runtime.Media;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.protocol.Ids;
import org.forces.testing.Checkout;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts FE 2 and its CEs in this process, with the options that a test has put in the fields. */
abstract class FeTestBase {
    static final String OBJECT = "FEObject.1";
    static final String FEPO = "FEPO.1";
    static final String SM = "SM.1";
    static final String RUNTIME = "Ext-Runtime.1";

    /** Held, so that the level lasts: every test would log its associations. */
    private static final Logger LOG = Logger.getLogger("org.forces.fe");

    static {
        LOG.setLevel(Level.WARNING);
    }

    @TempDir
    Path folder;

    int feId = TestCe.FE;
    boolean hot;
    TmlOptions transport = TmlOptions.DEFAULT;
    FeCapabilities profile = Profiles.javaFe();
    Optional<Path> state = Optional.empty();
    Optional<Path> plugins = Optional.empty();
    Media media = Media.NONE;
    FeHost host = new FeHost(2);

    private final List<TestCe> ces = new ArrayList<>();

    TestCe newCe() throws IOException {
        return keep(new TestCe(Ids.FIRST_CE + ces.size()));
    }

    TestCe keep(TestCe ce) {
        ces.add(ce);
        return ce;
    }

    FeOptions options(List<CeAddress> addresses) {
        return new FeOptions(feId, addresses, hot, transport, profile, state, plugins, media);
    }

    void startFe(TestCe... masterFirst) throws IOException {
        host.start(options(Stream.of(masterFirst).map(TestCe::address).toList()));
    }

    TestCe start() throws IOException {
        TestCe ce = newCe();
        startFe(ce);
        return ce.awaitFe();
    }

    /** Ends the FE, and leaves a host for another. */
    void stopFe() {
        host.close();
        host = new FeHost(2);
    }

    /** Has port 1 play an example's capture, and port 2 write {@code out.pcap}. */
    void useCaptureOf(String example) {
        media = new Media(
                Map.of(),
                Map.of(1, Checkout.path("examples/" + example + "/traffic.pcap")),
                Map.of(2, folder.resolve("out.pcap")));
    }

    static List<byte[]> frames(Path capture) throws IOException {
        List<byte[]> frames = new ArrayList<>();
        try (CaptureReader reader = CaptureReader.open(capture)) {
            while (reader.next()) {
                frames.add(reader.bytes());
            }
        }
        return frames;
    }

    @AfterEach
    void stopAll() {
        host.close();
        ces.forEach(TestCe::close);
    }
}

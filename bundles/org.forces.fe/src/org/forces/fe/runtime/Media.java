package org.forces.fe.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forces.engine.capture.CaptureReader;
import org.forces.engine.capture.EthernetFrames;
import org.forces.engine.core.Port;
import org.forces.engine.traffic.Generator;
import org.forces.engine.traffic.Sink;
import org.forces.lfbs.runtime.Ports;

/** What lies behind an FE's ports, by port number: live media, and capture files that a CE has played. */
public record Media(Map<Integer, PortSpec> live, Map<Integer, Path> inputs, Map<Integer, Path> outputs) {
    public static final Media NONE = new Media(Map.of(), Map.of(), Map.of());

    /** The system does not let the FE have an interface or a TAP device. */
    public static final class UnavailableException extends IOException {
        private static final long serialVersionUID = 1;

        UnavailableException(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    /** Finds at once the faults that would otherwise show only when a CE starts playback. No file is changed. */
    public void checkFiles() throws IOException {
        for (Path input : inputs.values()) {
            if (!CaptureReader.isPipe(input)) {
                try (EthernetFrames frames = EthernetFrames.open(input)) {
                    frames.next();
                }
            }
        }
    }

    /** Opens the live media and attaches them. Each is added to {@code opened}, for the caller to close. */
    public void attach(Ports ports, List<Port> opened) throws UnavailableException {
        // Between playbacks such a port is still up, so that a traced frame can leave by it.
        outputs.keySet().stream()
                .filter(port -> !live.containsKey(port))
                .forEach(port -> ports.attach(port, new Sink()));
        for (Map.Entry<Integer, PortSpec> each : live.entrySet()) {
            try {
                opened.add(each.getValue().open());
            } catch (IOException refused) {
                throw new UnavailableException(refused);
            }
            ports.attach(each.getKey(), opened.getLast());
            if (each.getValue().kind() == PortSpec.Kind.GENERATOR) {
                ports.feed(each.getKey(), Generator.parse(each.getValue().detail()));
            }
        }
    }

    /** Words for people on what lies behind each port. */
    Map<Integer, String> descriptions() {
        Map<Integer, String> all = new TreeMap<>();
        live.forEach((port, spec) -> all.put(port, spec.toString()));
        inputs.forEach((port, file) -> all.merge(port, "from " + file.getFileName(), (a, b) -> a + ", " + b));
        outputs.forEach((port, file) -> all.merge(port, "to " + file.getFileName(), (a, b) -> a + ", " + b));
        return all;
    }
}

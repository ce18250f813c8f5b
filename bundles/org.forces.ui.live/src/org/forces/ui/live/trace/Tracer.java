package org.forces.ui.live.trace;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.runtime.FeRuntime;
import org.forces.ce.runtime.TraceStep;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Numbers;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.JobProgress;
import org.forces.ui.live.launch.Ports;
import org.forces.ui.live.launch.Run;

/** Lets one packet of a capture into a design's FE, and shows the way that the FE recorded. */
public final class Tracer {
    private static final String TITLE = "Trace a Packet";
    private static final Duration LIMIT = Duration.ofSeconds(10);

    private Tracer() {}

    /** UI thread. */
    public static void start(DesignDocument document, Fe fe) {
        OptionalInt port = Ports.input(document.graph());
        if (port.isEmpty()) {
            Ui.refuse(TITLE, "The design has no EtherPHYCop by which a packet could enter.");
            return;
        }
        fe.launched()
                .flatMap(launched -> launched.setup().capture())
                .or(() -> Run.captureBeside(document))
                .or(() -> Run.chooseCapture(document))
                .ifPresent(capture -> pick(
                        document,
                        fe,
                        capture,
                        fe.launched()
                                .map(launched -> Numbers.parse(launched.setup().inputPort(), IntKind.UINT32))
                                .filter(OptionalLong::isPresent)
                                .map(number -> (int) number.getAsLong())
                                .orElse(port.getAsInt())));
    }

    private static void pick(DesignDocument document, Fe fe, Path capture, int port) {
        Background.run(TITLE, _ -> PacketList.read(capture), listing -> {
            PacketPicker picker = new PacketPicker(
                    capture,
                    listing.packets(),
                    "It enters " + fe + " by port " + port + ", and is forwarded like any other. " + listing.warning());
            switch (picker.open()) {
                case IDialogConstants.OK_ID -> trace(document, fe, picker.picked(), port);
                case PacketPicker.OTHER_CAPTURE ->
                    Run.chooseCapture(document).ifPresent(other -> pick(document, fe, other, port));
                default -> {}
            }
        });
    }

    private static void trace(DesignDocument document, Fe fe, PacketList.Frame packet, int port) {
        Background.run(
                TITLE,
                monitor -> {
                    FeRuntime runtime = new FeRuntime(fe.association(), fe.catalog());
                    if (!runtime.isAvailable()) {
                        throw CeException.refused(fe + " cannot trace packets: only the Java FE can");
                    }
                    Target frame = Target.of(LfbId.RUNTIME, "TraceFrame");
                    new Components(fe.association())
                            .set(
                                    frame,
                                    StructValue.of(
                                            (StructType) frame.type().actual(),
                                            Value.unsigned(port),
                                            Value.of(packet.bytes())));
                    List<TraceStep> steps = runtime.awaitTrace(1, LIMIT, new JobProgress(monitor));
                    if (steps.isEmpty()) {
                        throw CeException.refused("the packet did not enter " + fe + " by port " + port);
                    }
                    return Journey.inWaves(
                            steps,
                            runtime.counters().links().stream()
                                    .map(count -> count.link())
                                    .toList());
                },
                journey -> Ui.show(TraceView.ID, TraceView.class).ifPresent(view -> {
                    view.show(document, "Packet " + packet.number() + ": " + packet.summary(), journey);
                    Ui.page().activate(view);
                }));
    }
}

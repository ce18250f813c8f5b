package org.forces.bench.datapath;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forces.ce.deploy.Blueprint;
import org.forces.cli.Failure;
import org.forces.cli.ce.PortFiles;
import org.forces.engine.capture.EthernetFrames;
import org.forces.engine.core.Costs;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Feed;
import org.forces.engine.core.Node;
import org.forces.engine.core.Totals;
import org.forces.engine.traffic.Generator;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;

/** Any design, with captures looped from memory at its ports. */
final class UsersDesign {
    /** Far more than any processor's cache holds, so more would not change the rate. */
    private static final int MOST_BYTES = 128 << 20;

    private final Graph graph;
    private final OurDatapath contender;

    UsersDesign(Contest contest, Blueprint design, Map<Integer, Path> captures, int workers) throws IOException {
        graph = design.graph();
        Map<Integer, Feed> feeds = new HashMap<>();
        double meanBytes = 0;
        for (Map.Entry<Integer, Path> capture : captures.entrySet()) {
            String argument = PortFiles.argument("--in", capture.getKey(), capture.getValue(), graph);
            if (!isUp(capture.getKey())) {
                throw Failure.input(argument + ": that port is down; set its AdminStatus to Up");
            }
            List<byte[]> frames = read(capture.getValue());
            feeds.put(capture.getKey(), new Generator(frames, Long.MAX_VALUE, 0, 0));
            // The ports take turns, so each gives as many frames as another.
            meanBytes +=
                    frames.stream().mapToInt(frame -> frame.length).average().orElseThrow() / captures.size();
        }
        contender = new OurDatapath(new Deployment(design, workers), feeds, PortFiles.ports(graph), new TimingSink());
        contest.setFrameBytes(meanBytes);
        contest.enter("ForCES", contender);
    }

    /** Takes further turns, with the clock read around every LFB, which would lower the rate of a cheap design. */
    void addCosts(ObjectNode result, Duration length) throws InterruptedException {
        Engine engine = contender.datapath().engine();
        try (Costs _ = new Costs(engine)) {
            // The compiler has not yet seen the clock being read.
            contender.turn(length);
        }
        Totals before = engine.totals();
        Costs costs = new Costs(engine);
        try (costs) {
            contender.turn(length);
        }
        double packets = Math.max(1, engine.totals().received() - before.received());
        result.put("droppedShare", (engine.totals().dropped() - before.dropped()) / packets);
        ArrayNode lfbs = result.putArray("lfbs");
        for (Node node : engine.graph().nodes()) {
            LfbId id = contender.datapath().idOf(node).orElseThrow();
            Instance lfb = graph.instance(id.classId(), id.instanceId()).orElseThrow();
            lfbs.addObject()
                    .put("name", lfb.name())
                    .put("class", lfb.className())
                    .put("nanosecondsPerPacket", costs.nanoseconds(node) / packets);
        }
    }

    private boolean isUp(int port) {
        return graph.instances().stream()
                .filter(lfb -> lfb.isA("EtherPHYCop") && lfb.instanceId() == port)
                .anyMatch(lfb -> lfb.text("AdminStatus").filter("Up"::equals).isPresent());
    }

    private static List<byte[]> read(Path capture) throws IOException {
        List<byte[]> frames = new ArrayList<>();
        try (EthernetFrames in = EthernetFrames.open(capture)) {
            for (long bytes = 0; in.next(); bytes += Math.max(64, in.length())) {
                if (bytes > MOST_BYTES) {
                    System.err.println(
                            "warning: " + capture + ": only its first " + frames.size() + " packets are looped");
                    break;
                }
                frames.add(in.bytes());
            }
            in.warning().ifPresent(warning -> System.err.println("warning: " + warning));
        }
        if (frames.isEmpty()) {
            throw Failure.input(capture + ": it holds no packet");
        }
        return frames;
    }
}

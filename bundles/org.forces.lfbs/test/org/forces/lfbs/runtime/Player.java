package org.forces.lfbs.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.forces.engine.capture.CaptureReader;
import org.forces.engine.capture.CaptureWriter;
import org.forces.engine.capture.Playback;
import org.forces.engine.core.Trace;
import org.forces.engine.core.Workers;
import org.forces.model.files.Designs;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.source.FormatException;
import org.forces.model.value.Value;

/** Runs a design in a datapath, and plays frames from its port 1 to its port 2. */
public final class Player implements AutoCloseable {
    public record Frame(long timestamp, byte[] bytes) {}

    private final Workers workers = new Workers(2);
    public final Datapath datapath;
    private Graph graph;

    public Player(Graph graph) throws Refusal {
        this(graph, Implementations.builtIn());
    }

    public Player(Graph graph, Implementations classes) throws Refusal {
        datapath = new Datapath(workers, classes, (_, _, _) -> false);
        this.graph = graph;
        datapath.prepare(graph).commit();
    }

    public static Player of(Path design) throws FormatException, Refusal {
        return new Player(Designs.read(design).graph());
    }

    /** One LFB, named "it", between the two ports. */
    public static Player around(String className) throws FormatException, Refusal {
        String design = """
                <datapath xmlns="urn:forces-studio:datapath:1" name="test">
                  <lfb name="in" class="EtherPHYCop"><set path="AdminStatus">Up</set></lfb>
                  <lfb name="out" class="EtherPHYCop"><set path="AdminStatus">Up</set></lfb>
                  <lfb name="it" class="%s"/>
                  <link from="in.EtherPHYOut" to="it.PktsIn"/>
                  <link from="it.PktsOut" to="out.EtherPHYIn"/>
                </datapath>""";
        return new Player(Designs.parse(design.formatted(className), Path.of("test.datapath"))
                .graph());
    }

    public void set(String lfb, String path, String value) throws Refusal {
        Graph next = graph.withInstances(graph.instances().stream()
                .map(each -> each.name().equals(lfb) ? each.with(path, value) : each)
                .toList());
        datapath.prepare(next).commit();
        graph = next;
    }

    public Value read(String lfb, String component) {
        Instance instance = graph.instance(lfb).orElseThrow();
        int id = instance.lfbClass()
                .orElseThrow()
                .component(component)
                .orElseThrow()
                .id();
        return datapath.read(LfbId.of(instance), id).orElseThrow();
    }

    public List<Frame> play(Path capture) throws IOException {
        Path out = Files.createTempFile("played", ".pcap");
        try {
            datapath.ports()
                    .play(Playback.open(Map.of(1, capture), Map.of(2, out)))
                    .orTimeout(60, TimeUnit.SECONDS)
                    .join();
            return frames(out);
        } finally {
            Files.delete(out);
        }
    }

    public List<Frame> play(List<Frame> frames) throws IOException {
        Path in = Files.createTempFile("playing", ".pcap");
        try {
            write(in, frames);
            return play(in);
        } finally {
            Files.delete(in);
        }
    }

    /** The value of one metadata on each frame as it leaves the LFB named "it". */
    public List<Integer> metadataOf(int id, List<Frame> frames) throws IOException {
        Trace trace = new Trace(0, 0, frames.size());
        datapath.engine().trace(trace);
        play(frames);
        return trace.steps().stream()
                .filter(step -> step.output().equals("PktsOut"))
                .map(step -> new java.math.BigInteger(step.metadata().getOrDefault(id, new byte[] {-1})).intValue())
                .toList();
    }

    public static void write(Path file, List<Frame> frames) throws IOException {
        try (CaptureWriter writer = CaptureWriter.create(file, CaptureReader.ETHERNET, false)) {
            for (Frame frame : frames) {
                writer.write(frame.timestamp, frame.bytes);
            }
        }
    }

    public static List<Frame> frames(Path capture) throws IOException {
        List<Frame> frames = new ArrayList<>();
        try (CaptureReader reader = CaptureReader.open(capture)) {
            while (reader.next()) {
                frames.add(new Frame(reader.timestamp(), reader.bytes()));
            }
        }
        return frames;
    }

    /** Frames in a form that compares by content. */
    public static List<String> show(List<Frame> frames) {
        return frames.stream()
                .map(frame -> frame.timestamp + " " + HexFormat.of().formatHex(frame.bytes))
                .toList();
    }

    @Override
    public void close() {
        datapath.close();
        workers.close();
    }
}

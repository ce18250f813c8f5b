package org.forces.lfbs.regex;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.forces.lfbs.runtime.Implementations;
import org.forces.lfbs.runtime.Player;
import org.forces.lfbs.runtime.Player.Frame;
import org.forces.lfbs.runtime.Refusal;
import org.forces.model.files.Designs;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.testing.Checkout;
import org.forces.testing.Machine;

/** Regex LFBs that drop what matches, on one of the engines. In texts, each character is a byte. */
final class Scan implements AutoCloseable {
    enum Engine {
        VECTORSCAN,
        RE2J
    }

    private static final int CLASS_ID = 65601;
    private static final String WHOLE = """
            <datapath>
              <lfb name="in" class="EtherPHYCop"><set path="AdminStatus">Up</set></lfb>
              <lfb name="out" class="EtherPHYCop"><set path="AdminStatus">Up</set></lfb>
              <lfb name="it" class="Ext-Regex"><set path="DropOnMatch">true</set></lfb>
              <link from="in.EtherPHYOut" to="it.PktsIn"/>
              <link from="it.PktsOut" to="out.EtherPHYIn"/>
            </datapath>""";

    final Player player;
    private final List<String> scanners;

    /** @param settings of every Regex: a component, then its value */
    Scan(Engine engine, Graph design, List<String> patterns, String... settings) throws Refusal {
        Machine.require(engine == Engine.RE2J || Vectorscan.isPresent(), "Vectorscan");
        Implementations classes = Implementations.builtIn();
        classes.remove(CLASS_ID);
        classes.add(CLASS_ID, setup -> new Regex(setup, engine == Engine.VECTORSCAN));
        List<Instance> lfbs = design.instances().stream()
                .map(lfb -> lfb.classId() == CLASS_ID ? configured(lfb, patterns, settings) : lfb)
                .toList();
        scanners = lfbs.stream()
                .filter(lfb -> lfb.classId() == CLASS_ID)
                .map(Instance::name)
                .toList();
        player = new Player(design.withInstances(lfbs), classes);
    }

    static Scan whole(Engine engine, List<String> patterns, String... settings) throws IOException, Refusal {
        return new Scan(engine, Designs.parse(WHOLE, Path.of("whole.datapath")).graph(), patterns, settings);
    }

    static Scan chunks(Engine engine, int size, List<String> patterns, String... settings) throws IOException, Refusal {
        Graph split =
                Designs.read(Checkout.path("examples/split/split.datapath")).graph();
        Scan scan = new Scan(engine, split, patterns, settings);
        scan.player.set("split", "ChunkSize", Integer.toString(size));
        scan.player.set("merge", "MergeWaitTimeoutTimer", "0");
        return scan;
    }

    /** Plays packets, and gives those that leave. */
    List<String> pass(List<String> texts) throws IOException {
        List<Frame> frames = texts.stream()
                .map(text -> new Frame(0, text.getBytes(StandardCharsets.ISO_8859_1)))
                .toList();
        return player.play(frames).stream()
                .map(frame -> new String(frame.bytes(), StandardCharsets.ISO_8859_1))
                .toList();
    }

    /** For each pattern, the sum of every Regex's PatternMatches. */
    List<Integer> counts() {
        List<ArrayValue> tables = scanners.stream()
                .map(lfb -> player.read(lfb, "PatternMatches").asArray())
                .toList();
        return IntStream.range(0, tables.getFirst().size())
                .mapToObj(row -> tables.stream()
                        .mapToInt(table -> table.get(row).asInt())
                        .sum())
                .toList();
    }

    @Override
    public void close() {
        player.close();
    }

    private static Instance configured(Instance regex, List<String> patterns, String... settings) {
        Instance result = regex.with(
                ComponentPath.parse(regex.lfbClass().orElseThrow(), "Patterns"),
                ArrayValue.of(patterns.stream().map(Value::of).toList()));
        for (int i = 0; i < settings.length; i += 2) {
            result = result.with(settings[i], settings[i + 1]);
        }
        return result;
    }
}

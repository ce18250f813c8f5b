package org.forces.bench.tools;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.model.source.FormatException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how the editor's work grows with the design. Each figure is the least CPU time of its rounds. */
@Command(name = "editor", description = "Time painting and dragging in designs of 200 and 2,000 LFBs.")
public final class EditorBenchmark implements Callable<Integer> {
    private static final int SMALL = 200;
    private static final int LARGE = 2_000;

    private record Measure(String key, String label, ToIntFunction<EditorWorkload> work) {}

    private static final List<Measure> MEASURES = List.of(
            new Measure("paint", "paint a frame", EditorWorkload::paint),
            new Measure("drag", "drag an LFB one step, and paint", EditorWorkload::drag),
            new Measure("route", "  of which moving and routing", EditorWorkload::route),
            new Measure("drop", "drop it: one undoable edit", EditorWorkload::drop),
            new Measure("edit", "rename it: reads the whole design", EditorWorkload::edit),
            new Measure("overview", "paint the whole design", EditorWorkload::overview));

    @Option(names = "--rounds", paramLabel = "N", description = "How often to time each step (default: 40).")
    private int rounds = 40;

    @Mixin
    private JsonOutput json = new JsonOutput();

    @Override
    public Integer call() throws FormatException {
        if (rounds < 1) {
            throw Failure.usage("--rounds must be at least 1");
        }
        List<EditorWorkload> sizes = List.of(new EditorWorkload(SMALL), new EditorWorkload(LARGE));
        ObjectNode result = JsonOutput.object().put("benchmark", "editor");
        StringBuilder table = new StringBuilder(
                String.format(Locale.ROOT, "%-34s %,7d LFBs %,7d LFBs  ratio%n", "milliseconds to", SMALL, LARGE));
        for (Measure measure : MEASURES) {
            double[] best = fastest(measure, sizes);
            result.putObject(measure.key())
                    .put("smallMilliseconds", best[0])
                    .put("largeMilliseconds", best[1])
                    .put("ratio", best[1] / best[0]);
            table.append(String.format(
                    Locale.ROOT, "%-34s %12.2f %12.2f %6.2f%n", measure.label(), best[0], best[1], best[1] / best[0]));
        }
        if (json.wanted()) {
            json.print(result);
        } else {
            System.out.print(table);
        }
        return 0;
    }

    private double[] fastest(Measure measure, List<EditorWorkload> sizes) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
        for (int round = 0; round < rounds; round++) {
            for (int size = 0; size < best.length; size++) {
                long start = clock.getCurrentThreadCpuTime();
                int repeats = measure.work().applyAsInt(sizes.get(size));
                best[size] = Math.min(best[size], (clock.getCurrentThreadCpuTime() - start) / 1e6 / repeats);
            }
        }
        return best;
    }
}

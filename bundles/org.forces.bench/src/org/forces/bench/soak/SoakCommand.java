package org.forces.bench.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.forces.ce.runtime.Counters;
import org.forces.cli.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code forces soak}. */
@Command(
        name = "soak",
        description =
                "Runs an FE under traffic, deploys, CE restarts and link loss, and checks its packets and memory. Linux only.")
public final class SoakCommand implements Callable<Integer> {
    /** The first half warms the JVM up; the last quarter is then held against the third. */
    private static final int QUARTERS = 4;

    private static final int ALLOWED_RESIDENT_GROWTH_MIB = 16;
    private static final int ALLOWED_HEAP_GROWTH_MIB = 4;

    @Option(names = "--minutes", paramLabel = "N", description = "How long to run. Default: ${DEFAULT-VALUE}.")
    private double minutes = 20;

    @Option(names = "--rate", paramLabel = "N", description = "Packets a second. Default: ${DEFAULT-VALUE}.")
    private int rate = 50_000;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!(minutes > 0 && minutes <= 100_000) || rate < 1) {
            throw Failure.usage("--minutes and --rate must be above zero, and --minutes at most 100000");
        }
        if (!Files.exists(Path.of("/proc/self/status"))) {
            throw Failure.unreachable("the soak reads the FE's memory from /proc, which this system lacks");
        }
        long packets = Math.round(minutes * 60 * rate);
        try (LossyLink link = new LossyLink();
                SoakedFe fe = new SoakedFe(link.port(), rate, packets);
                Soak soak = new Soak(link, fe)) {
            List<SoakedFe.Memory> memory = run(soak, fe);
            System.out.printf(
                    "%d deploys (%d more cut off), %d CE restarts, %d outages, %d datagrams lost%n",
                    soak.deploys, soak.interruptedDeploys, soak.restarts, soak.outages, link.lost());
            checkPackets(soak.finalCounters(), packets);
            checkMemory(memory.get(QUARTERS - 2), memory.getLast());
        }
        return 0;
    }

    private List<SoakedFe.Memory> run(Soak soak, SoakedFe fe) throws IOException, InterruptedException {
        long start = System.nanoTime();
        List<SoakedFe.Memory> memory = new ArrayList<>();
        int round = 0;
        for (int quarter = 1; quarter <= QUARTERS; quarter++) {
            do {
                soak.round(round++);
            } while (System.nanoTime() - start < minutes * 60e9 * quarter / QUARTERS);
            memory.add(fe.memory());
            System.out.printf(
                    "quarter %d: %d MiB resident, %d MiB of heap in use%n",
                    quarter, memory.getLast().resident(), memory.getLast().heap());
        }
        return memory;
    }

    /** Neither design drops the generator's packets, so each must have left. */
    private static void checkPackets(Counters counters, long generated) {
        long in = counters.ports().stream()
                .mapToLong(Counters.PortCount::received)
                .sum();
        long out = counters.ports().stream().mapToLong(Counters.PortCount::sent).sum();
        System.out.printf("%d packets in, %d out%n", in, out);
        if (in != generated || out != generated) {
            throw Failure.input("of " + generated + " packets, " + out + " were forwarded; drops: " + counters.drops());
        }
    }

    private static void checkMemory(SoakedFe.Memory before, SoakedFe.Memory after) {
        if (after.resident() - before.resident() > ALLOWED_RESIDENT_GROWTH_MIB
                || after.heap() - before.heap() > ALLOWED_HEAP_GROWTH_MIB) {
            throw Failure.input("the FE's memory grew in the last quarter");
        }
    }
}

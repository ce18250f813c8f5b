package org.forces.cli.ce;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code forces bench deploy}. It times the real {@code forces deploy}, from its start to its end, on a fresh FE. */
@Command(
        name = "deploy",
        description = "Time the deploy of a large route table, beside 'ip -batch', and of one design to many FEs.")
public final class DeployBenchmark extends CeCommand {
    private static final int MOST_ROUTES = 10_000_000;

    @Option(names = "--routes", paramLabel = "N", description = "The size of the large table. Default: 1000000.")
    private int routes = 1_000_000;

    @Option(names = "--fes", paramLabel = "N", description = "How many virtual FEs commit together. Default: 200.")
    private int fes = 200;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "How often each is measured; the median counts. Default: 3.")
    private int rounds = 3;

    @Override
    int run() throws IOException, InterruptedException {
        if (routes < 10 || routes > MOST_ROUTES || fes < 1 || rounds < 1) {
            throw Failure.usage("--routes is from 10 to " + MOST_ROUTES + ", and --fes and --rounds are at least 1");
        }
        ObjectNode document =
                JsonOutput.object().put("name", "deploy").put("routes", routes).put("fes", fes);
        try (DeployTrial trial = new DeployTrial()) {
            List<DeployTrial.Cost> small = new ArrayList<>();
            List<DeployTrial.Cost> large = new ArrayList<>();
            List<DeployTrial.Cost> linux = new ArrayList<>();
            List<DeployTrial.Cost> fleet = new ArrayList<>();
            for (int round = 1; round <= rounds; round++) {
                System.err.println("Round " + round + " of " + rounds);
                small.add(trial.deploy(routes / 10, 1));
                large.add(trial.deploy(routes, 1));
                trial.linux(routes).ifPresent(linux::add);
                fleet.add(trial.deploy(10, fes));
            }
            report(
                    document,
                    median(small),
                    median(large),
                    linux.isEmpty() ? Optional.empty() : Optional.of(median(linux)));
            double together = median(fleet).seconds();
            document.put("fleetSeconds", together);
            line("%d FEs in one transaction: %.2f s", fes, together);
        }
        print(document);
        return 0;
    }

    private void report(
            ObjectNode document, DeployTrial.Cost small, DeployTrial.Cost large, Optional<DeployTrial.Cost> linux) {
        document.put("seconds", large.seconds())
                .put("tenthSeconds", small.seconds())
                .put("timeRatio", large.seconds() / small.seconds());
        line("%d routes: %.2f s", routes / 10, small.seconds());
        line("%d routes: %.2f s, %.1f times as long", routes, large.seconds(), large.seconds() / small.seconds());
        if (small.megabytes() > 0) {
            document.put("megabytes", large.megabytes())
                    .put("tenthMegabytes", small.megabytes())
                    .put("memoryRatio", large.megabytes() / small.megabytes());
            line(
                    "Peak memory of CE and FE: %.0f MB and %.0f MB, %.1f times as much",
                    small.megabytes(), large.megabytes(), large.megabytes() / small.megabytes());
        }
        if (linux.isPresent()) {
            double speedup = linux.get().seconds() / large.seconds();
            document.put("ipBatchSeconds", linux.get().seconds()).put("speedup", speedup);
            line(
                    "ip -batch: %.2f s, so the deploy is %.1f times as fast",
                    linux.get().seconds(), speedup);
        } else {
            document.put("ipBatchSkipped", DeployTrial.LINUX_NEEDS);
            say("ip -batch: left out, since it needs " + DeployTrial.LINUX_NEEDS);
        }
    }

    private void line(String format, Object... values) {
        say(String.format(Locale.ROOT, format, values));
    }

    private static DeployTrial.Cost median(List<DeployTrial.Cost> costs) {
        return costs.stream()
                .sorted(Comparator.comparingDouble(DeployTrial.Cost::seconds))
                .toList()
                .get(costs.size() / 2);
    }
}

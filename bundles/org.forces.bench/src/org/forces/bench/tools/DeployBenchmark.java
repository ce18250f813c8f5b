package org.forces.bench.tools;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.cli.ce.CeCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code forces bench deploy}. See docs/deploying.md for the method. */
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

    private final Map<String, List<DeployTrial.Cost>> samples = new HashMap<>();
    private final ObjectNode document = JsonOutput.object().put("name", "deploy");

    @Override
    protected int run() throws IOException, InterruptedException {
        if (routes < 10 || routes > MOST_ROUTES || fes < 1 || rounds < 1) {
            throw Failure.usage("--routes is from 10 to " + MOST_ROUTES + ", and --fes and --rounds are at least 1");
        }
        try (DeployTrial trial = new DeployTrial()) {
            for (int round = 1; round <= rounds; round++) {
                System.err.println("Round " + round + " of " + rounds);
                add("tenth", trial.deploy(routes / 10, 1));
                add("command", trial.deploy(routes, 1));
                trial.linux(routes).ifPresent(cost -> add("ipBatch", cost));
                add("running", trial.load(routes));
                add("fleet", trial.deploy(10, fes));
            }
        }
        document.put("routes", routes).put("fes", fes);
        samples.keySet()
                .forEach(name ->
                        document.putObject(name).put("seconds", median(name).seconds()));
        reportLoading();
        reportGrowth();
        line("%d FEs in one transaction: %.2f s", fes, median("fleet").seconds());
        print(document);
        return 0;
    }

    private void reportLoading() {
        double running = median("running").seconds();
        double command = median("command").seconds();
        line("%d routes: %.2f s from a running CE, %.2f s by the command to a fresh FE", routes, running, command);
        if (samples.containsKey("ipBatch")) {
            double linux = median("ipBatch").seconds();
            document.put("speedup", linux / running).put("commandSpeedup", linux / command);
            line(
                    "ip -batch: %.2f s; the deploys are %.1f and %.1f times as fast",
                    linux, linux / running, linux / command);
        } else {
            document.put("ipBatchSkipped", "needs " + DeployTrial.LINUX_NEEDS);
            say("ip -batch: left out, since it needs " + DeployTrial.LINUX_NEEDS);
        }
    }

    private void reportGrowth() {
        DeployTrial.Cost small = median("tenth");
        DeployTrial.Cost large = median("command");
        document.put("timeRatio", large.seconds() / small.seconds());
        line(
                "10 times the routes: %.1f times the time (%.2f s and %.2f s)",
                large.seconds() / small.seconds(), small.seconds(), large.seconds());
        if (small.megabytes() > 0) {
            document.put("megabytes", large.megabytes()).put("memoryRatio", large.megabytes() / small.megabytes());
            line(
                    "10 times the routes: %.1f times the memory (%.0f MB and %.0f MB)",
                    large.megabytes() / small.megabytes(), small.megabytes(), large.megabytes());
        }
    }

    private void add(String name, DeployTrial.Cost cost) {
        samples.computeIfAbsent(name, _ -> new ArrayList<>()).add(cost);
    }

    private DeployTrial.Cost median(String name) {
        List<DeployTrial.Cost> costs = Objects.requireNonNull(samples.get(name));
        return costs.stream()
                .sorted(Comparator.comparingDouble(DeployTrial.Cost::seconds))
                .toList()
                .get(costs.size() / 2);
    }

    private void line(String format, Object... values) {
        say(String.format(Locale.ROOT, format, values));
    }
}

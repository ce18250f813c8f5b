package org.forces.bench.datapath;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Measure the datapath beside its peers.")
public final class BenchCommand implements Callable<Integer> {
    enum Name {
        ROUTER,
        ROUTES,
        SPLIT,
        FLOOD,
        OVERHEAD,
        REWRITE,
        VETH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "One of ${COMPLETION-CANDIDATES}; else all of them.")
    private @Nullable Name name;

    @Option(names = "--click", paramLabel = "PATH", description = "A user-level Click binary to compare with.")
    private @Nullable Path click;

    @Option(names = "--workers", paramLabel = "N", description = "Worker threads for sections (default: the cores).")
    private int workers = Runtime.getRuntime().availableProcessors();

    @Option(names = "--rounds", paramLabel = "N", description = "Turns that each contender gets (default: 5).")
    private int rounds = 5;

    @Option(names = "--seconds", paramLabel = "S", description = "Length of a turn (default: 1).")
    private double seconds = 1;

    @Option(names = "--no-peers", description = "Leave out Click, DPDK and Linux.")
    private boolean noPeers;

    @Mixin
    private JsonOutput json = new JsonOutput();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (workers < 1 || workers > 1024 || rounds < 1 || rounds > 1000 || !(seconds >= 0.01 && seconds <= 600)) {
            throw Failure.usage("--workers must be 1 to 1024, --rounds 1 to 1000, and --seconds 0.01 to 600");
        }
        Path binary = click;
        if (binary != null && !(Files.isRegularFile(binary) && Files.isExecutable(binary))) {
            throw Failure.usage(binary + ": not a program");
        }
        Logger.getLogger("").setLevel(Level.SEVERE);
        Name chosen = name;
        ObjectNode all = JsonOutput.object();
        ArrayNode results = all.putArray("benchmarks");
        for (Name each : chosen == null ? List.of(Name.values()) : List.of(chosen)) {
            try (Contest contest = new Contest(each.toString(), !noPeers)) {
                try {
                    enter(each, contest);
                } catch (Unavailable missing) {
                    if (chosen != null) {
                        throw Failure.unreachable(each + ": " + missing.getMessage());
                    }
                    System.err.println(each + ": not run: " + missing.getMessage());
                    continue;
                }
                ObjectNode result = contest.run(rounds, Duration.ofNanos((long) (seconds * 1e9)));
                results.add(result);
                if (!json.wanted()) {
                    System.out.print(Report.text(result));
                }
            }
        }
        if (json.wanted()) {
            json.print(chosen == null ? all : results.get(0));
        }
        return 0;
    }

    private void enter(Name benchmark, Contest contest) throws IOException, InterruptedException, Unavailable {
        switch (benchmark) {
            case ROUTER -> Routers.enterSmall(contest, click);
            case ROUTES -> Routers.enterLarge(contest, click);
            case SPLIT -> Sections.enterSplit(contest, workers);
            case FLOOD -> Sections.enterFlood(contest, workers);
            case OVERHEAD -> Sections.enterOverhead(contest, workers);
            case REWRITE -> Sections.enterRewrite(contest, workers);
            case VETH -> Veth.enter(contest);
        }
    }
}

package org.forces.bench.datapath;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.deploy.Blueprint;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.cli.ce.CeCommand;
import org.forces.cli.ce.PortFiles;
import org.forces.validation.FileValidator;
import org.forces.validation.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Measure a design of yours, or the datapath beside its peers.")
public final class BenchCommand extends CeCommand {
    private static final Logger REGEX_LOG = Logger.getLogger("org.forces.lfbs.regex");

    enum Name {
        ROUTER,
        ROUTES,
        SCAN,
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

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME|DESIGN",
            description = "A .datapath file, or one of router, routes, scan, split, flood, overhead, rewrite and veth."
                    + " Default: all of those.")
    private @Nullable String subject;

    @Option(
            names = "--in",
            paramLabel = "PORT=FILE",
            description = "For a design: a capture to loop from memory into the EtherPHYCop with that instance ID.")
    private List<String> in = new ArrayList<>();

    @Option(names = "--click", paramLabel = "PATH", description = "A user-level Click binary to compare with.")
    private @Nullable Path click;

    @Option(names = "--workers", paramLabel = "N", description = "Worker threads for sections (default: the cores).")
    private int workers = Runtime.getRuntime().availableProcessors();

    @Option(names = "--rounds", paramLabel = "N", description = "Turns that each contender gets (default: 5).")
    private int rounds = 5;

    @Option(names = "--seconds", paramLabel = "S", description = "Length of a turn (default: 1).")
    private double seconds = 1;

    @Option(names = "--no-peers", description = "Leave out Click, DPDK, Linux and the C loop.")
    private boolean noPeers;

    @Override
    protected int run() throws IOException, InterruptedException {
        if (workers < 1 || workers > 1024 || rounds < 1 || rounds > 1000 || !(seconds >= 0.01 && seconds <= 600)) {
            throw Failure.usage("--workers must be 1 to 1024, --rounds 1 to 1000, and --seconds 0.01 to 600");
        }
        Path binary = click;
        if (binary != null && !(Files.isRegularFile(binary) && Files.isExecutable(binary))) {
            throw Failure.usage(binary + ": not a program");
        }
        // A warning may say that the patterns run on the slow engine.
        Logger.getLogger("").setLevel(Level.SEVERE);
        REGEX_LOG.setLevel(Level.WARNING);
        String word = subject;
        Optional<Name> name = Stream.of(Name.values())
                .filter(each -> each.toString().equalsIgnoreCase(word))
                .findFirst();
        if (word != null && name.isEmpty()) {
            print(measure(word));
        } else if (!in.isEmpty()) {
            throw Failure.usage("--in needs a design; the named benchmarks make their own traffic");
        } else {
            print(name.isPresent() ? runAlone(name.get()) : runAll());
        }
        return 0;
    }

    private ObjectNode measure(String file) throws IOException, InterruptedException {
        if (in.isEmpty()) {
            throw Failure.usage(
                    Files.exists(Path.of(file))
                            ? "a design needs traffic, as in --in 1=CAPTURE"
                            : "'" + file + "' is neither a file nor one of the benchmarks " + List.of(Name.values()));
        }
        Map<Integer, Path> captures = PortFiles.parse("--in", in);
        Blueprint design = Blueprint.read(Path.of(file));
        List<Problem> problems = FileValidator.check(design.design());
        refuseErrors(problems);
        warn(problems.stream());
        try (Contest contest = new Contest(file, false)) {
            UsersDesign measured = new UsersDesign(contest, design, captures, workers);
            ObjectNode result = contest.run(rounds, turn()).put("workers", workers);
            measured.addCosts(result, turn());
            Report.lines(result).forEach(this::say);
            return result;
        }
    }

    private ObjectNode runAlone(Name name) throws IOException, InterruptedException {
        try {
            return run(name);
        } catch (Unavailable missing) {
            throw Failure.unreachable(name + ": " + missing.getMessage());
        }
    }

    private ObjectNode runAll() throws IOException, InterruptedException {
        ObjectNode all = JsonOutput.object();
        ArrayNode results = all.putArray("benchmarks");
        for (Name name : Name.values()) {
            try {
                results.add(run(name));
            } catch (Unavailable missing) {
                System.err.println(name + ": not run: " + missing.getMessage());
            }
        }
        return all;
    }

    private ObjectNode run(Name name) throws IOException, InterruptedException, Unavailable {
        try (Contest contest = new Contest(name.toString(), !noPeers)) {
            enter(name, contest);
            ObjectNode result = contest.run(rounds, turn());
            Report.lines(result).forEach(this::say);
            return result;
        }
    }

    private Duration turn() {
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    private void enter(Name benchmark, Contest contest) throws IOException, InterruptedException, Unavailable {
        switch (benchmark) {
            case ROUTER -> Routers.enterSmall(contest, click);
            case ROUTES -> Routers.enterLarge(contest, click);
            case SCAN -> new Scans(contest).enterScan(workers);
            case SPLIT -> new Scans(contest).enterSplit(workers);
            case FLOOD -> new Scans(contest).enterFlood(workers);
            case OVERHEAD -> Sections.enterOverhead(contest, workers);
            case REWRITE -> Sections.enterRewrite(contest, workers);
            case VETH -> Veth.enter(contest);
        }
    }
}

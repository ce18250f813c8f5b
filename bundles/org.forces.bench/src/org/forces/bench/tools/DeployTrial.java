package org.forces.bench.tools;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.History;
import org.forces.ce.deploy.Plan;
import org.forces.ce.launch.FeProcess;
import org.forces.cli.Failure;
import org.forces.model.schema.Catalog;
import org.forces.model.typed.Notation;
import org.forces.protocol.Ids;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlOptions;

/** The files and processes of the deploy benchmark. */
final class DeployTrial implements AutoCloseable {
    static final String LINUX_NEEDS = "root, unshare and ip";

    /** @param megabytes the peak resident memory of all processes; 0 where the system does not tell */
    record Cost(double seconds, double megabytes) {}

    private static final String DESIGN = """
            <datapath xmlns="urn:forces-studio:datapath:1" name="routes">
              <lfb name="routes" class="IPv4UcastLPM"><table path="IPv4PrefixTable" file="%s"/></lfb>
            </datapath>
            """;
    private static final String LINKS = """
            link add near type veth peer name far
            address add 192.0.2.1/24 dev near
            link set near up
            link set far up
            """;
    private static final int HOPS = 16;
    private static final long SAMPLE_MILLIS = 20;

    private final String classPath = System.getProperty("java.class.path");
    private final Path folder = Files.createTempDirectory("forces-bench");

    DeployTrial() throws IOException {}

    /** Deploys that many routes to that many fresh FEs, by the command, and reads the last route back. */
    Cost deploy(int routes, int fes) throws IOException, InterruptedException {
        Path design = design(routes);
        List<Integer> ids = IntStream.rangeClosed(1, fes).boxed().toList();
        Controller first = Controller.listen(Ids.FIRST_CE, Endpoint.loopback(0), TmlOptions.DEFAULT);
        Endpoint endpoint = first.transport().endpoint();
        try (FeProcess fe = launch(first, fes)) {
            try (first) {
                fe.await(first, ids, FeProcess.START, Progress.NONE);
            }
            List<String> command = new ArrayList<>(FeProcess.forcesCommand(classPath));
            command.addAll(List.of(
                    "deploy",
                    design.toString(),
                    "--fe",
                    "1-" + fes,
                    "--listen",
                    endpoint.toString(),
                    "--wait",
                    "120",
                    "--history",
                    folder.resolve("history").toString()));
            Cost ce = time(command).orElseThrow(() -> Failure.input("the deploy failed: " + lastWords()));
            Cost both = new Cost(ce.seconds(), ce.megabytes() + peakMegabytes(fe.process()));
            try (Controller last = Controller.listen(Ids.FIRST_CE, endpoint, TmlOptions.DEFAULT)) {
                check(last.await(fes, FeProcess.START), routes - 1);
            }
            return both;
        }
    }

    /** The same work by a CE and an FE process that have done it once before, on another virtual FE. */
    Cost load(int routes) throws IOException {
        try (Controller ce = Controller.listen(Ids.FIRST_CE, Endpoint.loopback(0), TmlOptions.DEFAULT);
                FeProcess process = launch(ce, 2)) {
            double seconds = 0;
            for (Association fe : process.await(ce, List.of(1, 2), FeProcess.START, Progress.NONE)) {
                Path design = design(routes);
                long start = System.nanoTime();
                new History(folder.resolve("history"))
                        .deploy(List.of(Plan.of(fe, Blueprint.read(design), Progress.NONE)), Progress.NONE);
                seconds = (System.nanoTime() - start) / 1e9;
                check(fe, routes - 1);
            }
            return new Cost(seconds, 0);
        }
    }

    /** Loads the same routes into a new network namespace, which ends with the command. */
    Optional<Cost> linux(int routes) throws IOException, InterruptedException {
        Path batch = write(
                routes + ".batch", LINKS, routes, i -> "route add " + network(i) + "/24 via 192.0.2." + (2 + i % HOPS));
        try {
            return time(List.of("unshare", "--net", "ip", "-batch", batch.toString()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList().reversed()) {
                Files.delete(file);
            }
        }
    }

    private FeProcess launch(Controller ce, int fes) throws CeException {
        List<String> arguments = new ArrayList<>(List.of("--id", "1", "--count", Integer.toString(fes), "--quiet"));
        arguments.addAll(ce.transport().feArguments());
        return FeProcess.start(classPath, arguments, System.err::println);
    }

    private Path design(int routes) throws IOException {
        Path table = write(
                routes + ".csv", "IPv4Address,Prefixlen,HopSelector\n", routes, i -> network(i) + ",24," + i % HOPS);
        // A table that has been read is remembered until its file changes, and reading it is a part of the work.
        Files.setLastModifiedTime(table, java.nio.file.attribute.FileTime.from(Instant.now()));
        return Files.writeString(folder.resolve("routes.datapath"), DESIGN.formatted(table.getFileName()));
    }

    private static void check(Association fe, int row) throws CeException {
        Target address =
                Target.parse(Catalog.builtIn(), "IPv4UcastLPM.1").resolve("IPv4PrefixTable[" + row + "].IPv4Address");
        String held = Notation.format(address.type(), new Components(fe).get(address));
        if (!held.equals(network(row))) {
            throw Failure.input("after the deploy " + address + " is " + held + ", not " + network(row));
        }
    }

    /** Distinct networks from 1.0.0.0 to 191.255.255.0, in a scattered order. */
    private static String network(int index) {
        int number = (int) (index * 2_654_435_761L % (190 << 16));
        int first = 1 + (number >> 16);
        return (first < 127 ? first : first + 1) + "." + (number >> 8 & 0xFF) + "." + (number & 0xFF) + ".0";
    }

    private Path write(String name, String start, int count, IntFunction<String> line) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write(start);
                for (int i = 0; i < count; i++) {
                    out.write(line.apply(i) + "\n");
                }
            }
        }
        return file;
    }

    private Optional<Cost> time(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        double peak = 0;
        while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
        }
        return process.exitValue() == 0
                ? Optional.of(new Cost((System.nanoTime() - start) / 1e9, peak))
                : Optional.empty();
    }

    private String lastWords() {
        try {
            return Files.readString(folder.resolve("output")).lines().reduce("", (_, last) -> last);
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private static double peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }
}

package org.forces.bench.datapath;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.forces.engine.capture.CaptureReader;
import org.forces.engine.capture.CaptureWriter;

/** DPDK's example router, compiled from Debian's packages, on a capture that its pcap device loops in memory. */
final class Dpdk implements Contender {
    private static final Path SOURCE = Path.of("/usr/share/dpdk/examples/l3fwd-graph/main.c");

    private final Path binary;
    private final Path capture;

    Dpdk(Path folder) throws IOException, InterruptedException, Unavailable {
        if (!Files.exists(SOURCE) || Runtime.getRuntime().availableProcessors() < 2) {
            throw new Unavailable("it needs two cores and the packages dpdk-doc, libdpdk-dev, pkg-config and gcc");
        }
        binary = folder.resolve("l3fwd-graph");
        capture = folder.resolve("dpdk.pcap");
        try (CaptureWriter writer = CaptureWriter.create(capture, CaptureReader.ETHERNET, false)) {
            for (int host = 0; host < 256; host++) {
                writer.write(0, Routers.frame(Route.few().getFirst().address() + host));
            }
        }
        try {
            List<String> compile = new ArrayList<>(
                    List.of("cc", "-O3", "-DALLOW_EXPERIMENTAL_API", SOURCE.toString(), "-o", binary.toString()));
            compile.addAll(
                    List.of(Programs.run("pkg-config --cflags --libs libdpdk").split("\\s+")));
            Programs.run(compile);
        } catch (IOException failure) {
            throw new Unavailable(String.valueOf(failure.getMessage()));
        }
    }

    /** The example prints its counters each second from a core of its own; the first second is its warm-up. */
    @Override
    public double turn(Duration length) throws IOException, InterruptedException {
        long seconds = Math.max(1, length.toSeconds());
        List<String> command =
                new ArrayList<>(List.of("timeout", "" + (seconds + 20), "stdbuf", "-oL", binary.toString()));
        command.addAll(List.of("-l 0,1 --no-huge -m 256 --no-pci --no-shconf --no-telemetry --vdev".split(" ")));
        command.add("net_pcap0,infinite_rx=1" + (",rx_pcap=" + capture).repeat(2));
        command.addAll(List.of("-- -p 1 -P --config (0,0,1)".split(" ")));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (BufferedReader output = process.inputReader()) {
            List<Double> rates = new ArrayList<>();
            String last = "";
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                last = line;
                String[] cells = line.split("\\s*\\|");
                if (line.startsWith("|ethdev_tx") && Long.parseLong(cells[3]) > 100_000) {
                    rates.add(Double.parseDouble(cells[6]));
                }
                if (rates.size() > seconds) {
                    return rates.stream().skip(1).mapToDouble(rate -> rate).sum() / seconds;
                }
            }
            throw new IOException("l3fwd-graph forwarded nothing: " + last);
        } finally {
            process.destroy();
            process.waitFor();
        }
    }
}

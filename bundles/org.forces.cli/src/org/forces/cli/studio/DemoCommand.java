package org.forces.cli.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.forces.cli.Installation;
import org.forces.cli.Main;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code forces demo}. */
@Command(
        name = "demo",
        description =
                "Opens the Studio with an example running on a launched FE. With no display, runs the example and writes its diagram.")
public final class DemoCommand implements Callable<Integer> {
    private static final String EXAMPLE = "flood";

    @Mixin
    private StudioProcess studio = new StudioProcess();

    @Override
    public Integer call() throws IOException, InterruptedException {
        return StudioProcess.hasDisplay() ? studio.run(List.of("--demo", EXAMPLE)) : headless();
    }

    private static int headless() throws IOException {
        Path example = Installation.examples().resolve(EXAMPLE);
        String design = example.resolve(EXAMPLE + ".datapath").toString();
        // A folder of its own, so that the demo overwrites nothing and runs from a read-only one.
        Path results = Files.createTempDirectory("forces-demo-");
        Path packets = results.resolve("out.pcap");
        Path diagram = results.resolve(EXAMPLE + ".svg");
        System.err.println("There is no display, so the example runs without the Studio: " + design);
        int exit = Main.execute("run", design, "--in", "1=" + example.resolve("traffic.pcap"), "--out", "2=" + packets);
        if (exit == 0) {
            exit = Main.execute("export", design, "-o", diagram.toString());
        }
        if (exit == 0) {
            System.out.println("Forwarded packets: " + packets);
            System.out.println("Diagram: " + diagram);
        }
        return exit;
    }
}

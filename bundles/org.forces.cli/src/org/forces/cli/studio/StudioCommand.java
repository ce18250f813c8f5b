package org.forces.cli.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.forces.cli.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code forces studio}. */
@Command(name = "studio", description = "Opens the Studio.")
public final class StudioCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Designs, profiles or libraries to open.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private StudioProcess studio = new StudioProcess();

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> request = new ArrayList<>();
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw Failure.input(file + (Files.exists(file) ? ": not a file" : ": no such file"));
            }
            request.addAll(List.of("--open", file.toAbsolutePath().toString()));
        }
        return studio.run(request);
    }
}

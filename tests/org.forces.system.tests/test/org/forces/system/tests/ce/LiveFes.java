package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Plan;
import org.forces.protocol.Ids;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;

/** A CE in this process, and a process of virtual Java FEs. */
final class LiveFes implements AutoCloseable {
    static final Duration WAIT = Duration.ofSeconds(120);

    final Controller controller;
    private final Child process;
    private int used;

    LiveFes(TmlOptions options, Object... arguments) throws TmlException {
        controller = Controller.listen(Ids.FIRST_CE, Endpoint.loopback(0), options);
        controller.setPatience(WAIT);
        List<Object> words = new ArrayList<>(List.of("fe", "--id", 1, "--end-with-stdin"));
        words.addAll(controller.transport().feArguments());
        words.addAll(List.of(arguments));
        process = Forces.start(words.toArray());
    }

    /** An FE that no test has used. */
    Association next() throws CeException {
        return controller.await(++used, WAIT);
    }

    static Plan deploy(Association fe, Blueprint design) throws CeException {
        Plan plan = Plan.of(fe, design, Progress.NONE);
        Deployer.apply(List.of(plan), Progress.NONE);
        return plan;
    }

    /** A design with some texts replaced, each followed by its replacement. */
    static Blueprint edited(Path design, Path folder, String... replacements) throws IOException {
        String text = Files.readString(design);
        for (int i = 0; i < replacements.length; i += 2) {
            assertTrue(text.contains(replacements[i]), replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return Blueprint.read(Files.writeString(folder.resolve("edited.datapath"), text));
    }

    @Override
    public void close() {
        controller.close();
        process.close();
    }
}

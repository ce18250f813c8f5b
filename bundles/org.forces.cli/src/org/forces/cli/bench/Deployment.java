package org.forces.cli.bench;

import java.io.Closeable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.forces.cli.Failure;
import org.forces.engine.Feed;
import org.forces.engine.Workers;
import org.forces.lfbs.runtime.Datapath;
import org.forces.lfbs.runtime.Implementations;
import org.forces.lfbs.runtime.Refusal;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.source.FormatException;
import org.forces.validation.FileValidator;
import org.forces.validation.Problem;
import org.forces.validation.Validator;

/** A design that runs in this process, on workers of its own. */
final class Deployment implements Closeable {
    final Workers workers;
    final Datapath datapath;

    Deployment(Path design, int workerCount) {
        workers = new Workers(workerCount);
        datapath = new Datapath(workers, Implementations.builtIn(), (_, _, _) -> false);
        try {
            Design read = Designs.read(design);
            List<Problem> errors = Validator.errors(FileValidator.check(read));
            if (!errors.isEmpty()) {
                throw Failure.input(errors.getFirst().toString());
            }
            datapath.prepare(read.graph()).commit();
        } catch (FormatException | Refusal refused) {
            throw Failure.input(String.valueOf(refused.getMessage()));
        }
    }

    /** Feeds port 1 for a while, lets the last packet leave, and returns the nanoseconds that it all took. */
    long feed(Feed generator, Duration length) throws InterruptedException {
        long start = System.nanoTime();
        datapath.ports().feed(1, generator);
        Thread.sleep(length);
        datapath.ports().feed(1, (_, _) -> Feed.ENDED);
        return System.nanoTime() - start;
    }

    @Override
    public void close() {
        datapath.close();
        workers.close();
    }
}

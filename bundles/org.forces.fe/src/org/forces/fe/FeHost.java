package org.forces.fe;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.forces.engine.core.Workers;
import org.forces.fe.association.Dialer;
import org.forces.fe.runtime.Sample;
import org.forces.fe.subsidiary.SharedModules;
import org.forces.lfbs.runtime.Datapath;
import org.forces.tml.Tml;

/** The FEs of one process. They share the workers and one timer, so an idle FE costs little more than its state. */
public final class FeHost implements AutoCloseable {
    private static final int TICK_MILLIS = 50;

    private final Workers workers;
    private final SharedModules modules = new SharedModules();
    private final List<ForwardingElement> elements = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("forces-fe-timer").daemon().factory());

    public FeHost(int workerCount) {
        workers = new Workers(workerCount);
        timer.scheduleWithFixedDelay(
                () -> elements.forEach(ForwardingElement::tick), TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * Starts an FE, which then keeps trying to reach its CEs. The message of an exception is one line.
     *
     * @return its datapath, for a benchmark to feed and measure
     */
    public Datapath start(FeOptions options) throws IOException {
        return start(options, (id, ce, handler) -> Tml.connect(id, ce, options.transport(), handler));
    }

    public Datapath start(FeOptions options, Dialer dialer) throws IOException {
        ForwardingElement element = new ForwardingElement(options, workers, modules, dialer);
        elements.add(element);
        element.start();
        return element.datapath();
    }

    public Workers workers() {
        return workers;
    }

    /** The counters of every FE. Any thread may ask. */
    public List<Sample> samples() {
        return elements.stream().flatMap(element -> element.samples().stream()).toList();
    }

    /** Tells every CE of the teardown, then stops forwarding and gives the ports back. */
    @Override
    public void close() {
        timer.shutdown();
        List<Thread> leaving =
                elements.stream().flatMap(element -> element.leave().stream()).toList();
        elements.forEach(ForwardingElement::stop);
        elements.clear();
        try {
            for (Thread thread : leaving) {
                thread.join();
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
        workers.close();
    }
}

package org.forces.ui.live.fleet;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.forces.ce.Controller;
import org.forces.protocol.Ids;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;
import org.forces.ui.Ui;

/**
 * The Studio as a CE. Launched FEs come to a private loopback listener, and remote ones to the listener that the user
 * has set up. Methods are for the UI thread unless they say otherwise.
 */
public final class Fleet {
    public static final int CE_ID = Ids.FIRST_CE;

    /** Above the IDs that people give by hand, so that a launched FE and a remote one seldom share an ID. */
    private static final int FIRST_LAUNCHED_ID = 101;

    private static final Fleet INSTANCE = new Fleet();

    private final List<Fe> fes = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicInteger nextId = new AtomicInteger(FIRST_LAUNCHED_ID);
    private volatile Optional<Controller> local = Optional.empty();
    private volatile Optional<Controller> remote = Optional.empty();

    private Fleet() {
        Ui.later(() -> PlatformUI.getWorkbench().getDisplay().disposeExec(this::close));
    }

    /** Any thread. */
    public static Fleet get() {
        return INSTANCE;
    }

    /** Any thread. */
    public List<Fe> all() {
        return List.copyOf(fes);
    }

    public List<Fe> associated() {
        return fes.stream().filter(Fe::isAssociated).toList();
    }

    /** The FEs to which this design was last deployed, or from which it was imported. */
    public List<Fe> running(IFile design) {
        return associated().stream()
                .filter(fe -> fe.design().equals(Optional.of(design)))
                .toList();
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** The listener for launched FEs, started if need be. Not on the UI thread. */
    public synchronized Controller local() throws TmlException {
        if (local.isEmpty()) {
            local = Optional.of(
                    Controller.listen(CE_ID, Endpoint.loopback(0), TmlOptions.DEFAULT, new Arrivals(this, true)));
        }
        return local.orElseThrow();
    }

    /** Any thread. */
    public int freeId() {
        int id = nextId.getAndIncrement();
        return fes.stream().anyMatch(fe -> fe.id() == id) ? freeId() : id;
    }

    /** Listens for remote FEs, in place of any earlier listener. Not on the UI thread. */
    public synchronized void listen(Endpoint endpoint, TmlOptions options) throws TmlException {
        stopListening();
        remote = Optional.of(Controller.listen(CE_ID, endpoint, options, new Arrivals(this, false)));
        Ui.later(this::changed);
    }

    /** Not on the UI thread. */
    public synchronized void stopListening() {
        if (remote.isPresent()) {
            remote.get().close();
            remote = Optional.empty();
            Ui.later(() -> fes.stream().filter(fe -> fe.launched().isEmpty()).forEach(this::remove));
            Ui.later(this::changed);
        }
    }

    /** Where remote FEs are awaited. */
    public Optional<Endpoint> listeningOn() {
        return remote.map(controller -> controller.transport().endpoint());
    }

    /** Any thread. */
    public void add(Fe fe) {
        fes.add(fe);
        Ui.later(this::changed);
    }

    /** Takes an FE off the list. A launched one is ended; a remote one loses its association, and may come back. */
    public void remove(Fe fe) {
        if (fes.remove(fe)) {
            fe.dispose();
            changed();
        }
    }

    void changed() {
        listeners.forEach(Runnable::run);
        // The tool bar would otherwise enable its buttons only at the next click.
        PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(Fleet.class.getName());
    }

    /** Tears the associations down, so that remote FEs know at once. Launched ones end with this process. */
    private void close() {
        Stream.of(local, remote).flatMap(Optional::stream).forEach(Controller::close);
    }
}

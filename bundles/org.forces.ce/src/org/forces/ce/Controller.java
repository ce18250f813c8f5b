package org.forces.ce;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.forces.protocol.Ids;
import org.forces.tml.Endpoint;
import org.forces.tml.Listener;
import org.forces.tml.Tml;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;

/** A CE: it listens, lets FEs associate and watches that they live. Any thread may call any method. */
public final class Controller implements AutoCloseable {
    /** RFC 5810's default dead interval. */
    public static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(30);

    private static final long TICK_MILLIS = 50;

    private final Listeners listeners = new Listeners();
    private final Sessions sessions;
    private final Listener listener;
    private final ScheduledExecutorService timer;

    private Controller(int ceId, Endpoint endpoint, TmlOptions options, CeListener[] first) throws TmlException {
        List.of(first).forEach(listeners::add);
        sessions = new Sessions(ceId, listeners);
        listener = Tml.listen(ceId, endpoint, options, sessions);
        timer = Executors.newSingleThreadScheduledExecutor(
                Thread.ofPlatform().name("forces-ce-timer").daemon().factory());
        timer.scheduleWithFixedDelay(sessions::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * Starts listening.
     *
     * @param ceId usually {@link Ids#FIRST_CE}
     * @param listeners those that must not miss the first association
     */
    public static Controller listen(int ceId, Endpoint endpoint, TmlOptions options, CeListener... listeners)
            throws TmlException {
        return new Controller(ceId, endpoint, options, listeners);
    }

    public void addListener(CeListener more) {
        listeners.add(more);
    }

    public void removeListener(CeListener gone) {
        listeners.remove(gone);
    }

    /** How many messages, events and redirects the listeners were too slow to get. */
    public long undelivered() {
        return listeners.dropped();
    }

    /** Where and on which stacks it listens. */
    public Listener transport() {
        return listener;
    }

    /** Sets how long an FE may stay silent, or leave a request unanswered, before it counts as unreachable. */
    public void setPatience(Duration patience) {
        sessions.setPatience(patience);
    }

    /** The open associations, by FE ID. */
    public List<Association> associations() {
        return sessions.associations();
    }

    public Optional<Association> find(int feId) {
        return sessions.find(feId);
    }

    /** Waits until all these FEs are associated, and returns them in the same order. */
    public List<Association> await(Collection<Integer> feIds, Duration timeout, Progress progress) throws CeException {
        long start = System.nanoTime();
        while (true) {
            List<Association> here =
                    feIds.stream().flatMap(id -> find(id).stream()).toList();
            if (here.size() == feIds.size()) {
                return here;
            }
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) > 0) {
                throw absent(feIds, here, timeout);
            }
            progress.report("Waiting for FEs", here.size(), feIds.size());
            progress.checkCancelled();
            sessions.awaitChange(TICK_MILLIS);
        }
    }

    public Association await(int feId, Duration timeout) throws CeException {
        return await(List.of(feId), timeout, Progress.NONE).getFirst();
    }

    /** Tears every association down, and returns when the ports are free. */
    @Override
    public void close() {
        timer.shutdownNow();
        sessions.close();
        listener.close();
        listeners.close();
    }

    private CeException absent(Collection<Integer> wanted, List<Association> here, Duration timeout) {
        Set<Integer> missing = new LinkedHashSet<>(wanted);
        here.forEach(fe -> missing.remove(fe.feId()));
        List<Integer> others = associations().stream()
                .map(Association::feId)
                .filter(id -> !wanted.contains(id))
                .toList();
        return CeException.unreachable("%s did not connect to %s within %s%s"
                .formatted(
                        names(missing),
                        listener.endpoint(),
                        Association.seconds(timeout),
                        others.isEmpty() ? "" : " (but " + names(others) + " did)"));
    }

    private static String names(Collection<Integer> ids) {
        return ids.stream()
                .limit(10)
                .map(Ids::format)
                .collect(Collectors.joining(", ", "FE ", ids.size() > 10 ? " and others" : ""));
    }
}

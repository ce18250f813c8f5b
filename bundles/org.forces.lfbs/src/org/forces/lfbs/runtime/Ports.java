package org.forces.lfbs.runtime;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.capture.CaptureException;
import org.forces.engine.capture.Playback;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Feed;
import org.forces.engine.core.Port;
import org.forces.engine.core.Trace;
import org.forces.engine.traffic.Sink;
import org.forces.lfbs.ethernet.EtherPhyCop;

/** What lies behind each EtherPHYCop, by its instance ID. A port may be attached before its LFB exists. */
public final class Ports {
    private final Engine engine;
    private final IntFunction<Optional<EtherPhyCop>> lfbs;
    private final Map<Integer, Port> attached = new HashMap<>();
    private final Map<Integer, Feed> feeds = new HashMap<>();
    private volatile @Nullable Playback playing;

    Ports(Engine engine, IntFunction<Optional<EtherPhyCop>> lfbs) {
        this.engine = engine;
        this.lfbs = lfbs;
    }

    /** Attaches an interface or the like. The caller closes it, after the datapath. */
    public void attach(int number, Port port) {
        engine.whileStopped(() -> {
            attached.put(number, port);
            lfbs.apply(number).ifPresent(phy -> connect(number, phy));
        });
    }

    /** Feeds a port, as from a {@link Generator}, while its LFB is up. */
    public void feed(int number, Feed feed) {
        engine.whileStopped(() -> {
            feeds.put(number, feed);
            lfbs.apply(number).ifPresent(phy -> phy.transceiver().setFeed(feed));
        });
    }

    /** Lets in one frame, which the engine's present trace follows; false if there is no such port. */
    public boolean inject(int number, byte[] frame, Trace trace) {
        return lfbs.apply(number)
                .filter(phy -> phy.transceiver().inject(frame, trace))
                .isPresent();
    }

    /**
     * Plays captures to their end, with nothing lost to overload. A port that has an input and nothing else swallows
     * what is sent to it.
     *
     * @return completes with the warnings, on a worker, when no packet is left inside and the outputs are whole; or fails
     *     with a {@link CaptureException}
     * @throws IOException with a one-line message, if playing cannot start
     */
    public CompletableFuture<List<String>> play(Playback playback) throws IOException {
        if (playing != null) {
            throw playback.abandon("captures are already being played");
        }
        for (int number : playback.feeds().keySet()) {
            if (lfbs.apply(number).isEmpty()) {
                throw playback.abandon(
                        "the design has no EtherPHYCop with instance " + Integer.toUnsignedString(number));
            }
        }
        Set<Integer> used = playback.ports();
        engine.whileStopped(() -> {
            playing = playback;
            engine.changeClock();
            used.forEach(number -> lfbs.apply(number).ifPresent(phy -> connect(number, phy)));
            playback.feeds()
                    .forEach((number, feed) -> lfbs.apply(number)
                            .ifPresent(phy -> phy.transceiver().setFeed(feed)));
        });
        CompletableFuture<List<String>> done = new CompletableFuture<>();
        engine.whenStill(() -> finish(playback, used, done));
        return done;
    }

    /** Runs while the engine is stopped or still. */
    void connect(int number, EtherPhyCop phy) {
        Playback playback = playing;
        Port port = attached.get(number);
        if (playback != null) {
            port = playback.output(number)
                    .orElse(port == null && playback.feeds().containsKey(number) ? new Sink() : port);
        }
        phy.attach(port);
        Feed feed = feeds.get(number);
        if (feed != null) {
            phy.transceiver().setFeed(feed);
        }
    }

    private void finish(Playback playback, Set<Integer> used, CompletableFuture<List<String>> done) {
        playing = null;
        engine.changeClock();
        used.forEach(number -> lfbs.apply(number).ifPresent(phy -> connect(number, phy)));
        try {
            playback.close();
            done.complete(playback.warnings());
        } catch (CaptureException failure) {
            done.completeExceptionally(failure);
        }
    }
}

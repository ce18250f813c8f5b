package org.forces.fe.runtime;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.forces.engine.capture.Playback;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.Rejection;
import org.forces.lfbs.runtime.Ports;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;

/** Plays the FE's capture files when a CE sets Ext-Runtime.Play. It is called under the FE's lock. */
public final class Player {
    /** PlaybackStateType, in wire order. */
    private enum State {
        IDLE,
        PLAYING,
        FINISHED,
        FAILED
    }

    private final Ports ports;
    private final Media media;
    private final Executor underLock;
    private final FeLog log;
    private State state = State.IDLE;
    private String error = "";
    private List<String> warnings = List.of();

    /** @param underLock runs a task under the FE's lock, on a thread that is not a worker */
    public Player(Ports ports, Media media, FeLog log, Executor underLock) {
        this.ports = ports;
        this.media = media;
        this.log = log;
        this.underLock = underLock;
    }

    public void addTo(Controls controls) {
        controls.add(Core.RUNTIME, "Play", () -> Value.of(state == State.PLAYING), this::check, this::play);
        controls.add(Core.RUNTIME, "PlaybackState", () -> Value.of(state.ordinal()));
        controls.add(Core.RUNTIME, "PlaybackError", () -> Value.of(error));
        controls.add(
                Core.RUNTIME,
                "PlaybackWarnings",
                () -> ArrayValue.of(warnings.stream().<Value>map(Value::of).toList()));
    }

    private void check(Value wanted) throws Rejection {
        if (state == State.PLAYING) {
            throw new Rejection(ResultCode.BUSY, "captures are being played");
        }
    }

    private void play(Value wanted) {
        if (!wanted.asBoolean()) {
            return;
        }
        state = State.PLAYING;
        error = "";
        warnings = List.of();
        Thread.ofPlatform().name("forces-inputs").daemon().start(this::awaitInputs);
    }

    /** On a thread of its own, and without the lock: a pipe may take any time to start. */
    private void awaitInputs() {
        try {
            Playback playback = Playback.open(media.inputs(), media.outputs());
            underLock.execute(() -> start(playback));
        } catch (IOException unreadable) {
            underLock.execute(() -> fail(String.valueOf(unreadable.getMessage())));
        }
    }

    private void start(Playback playback) {
        CompletableFuture<List<String>> done;
        try {
            done = ports.play(playback);
        } catch (IOException | RuntimeException cannotStart) {
            done = CompletableFuture.failedFuture(cannotStart);
        }
        done.whenCompleteAsync(
                (notes, failure) -> {
                    if (failure != null) {
                        fail(String.valueOf(failure.getMessage()));
                    } else {
                        state = State.FINISHED;
                        warnings = notes;
                        warnings.forEach(log::warn);
                    }
                },
                underLock);
    }

    private void fail(String why) {
        state = State.FAILED;
        error = why;
    }
}

package org.forces.fe.runtime;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.fe.state.Rejection;
import org.forces.lfbs.runtime.Ports;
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
    private State state = State.IDLE;
    private String error = "";

    /** @param underLock runs a task under the FE's lock, on a thread that is not a worker */
    public Player(Ports ports, Media media, Executor underLock) {
        this.ports = ports;
        this.media = media;
        this.underLock = underLock;
    }

    public void addTo(Controls controls) {
        controls.add(Core.RUNTIME, "Play", () -> Value.of(state == State.PLAYING), this::check, this::play);
        controls.add(Core.RUNTIME, "PlaybackState", () -> Value.of(state.ordinal()));
        controls.add(Core.RUNTIME, "PlaybackError", () -> Value.of(error));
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
        CompletableFuture<Boolean> done;
        try {
            done = ports.play(media.inputs(), media.outputs());
        } catch (IOException cannotStart) {
            done = CompletableFuture.failedFuture(cannotStart);
        }
        done.whenCompleteAsync(
                (_, failure) -> {
                    state = failure == null ? State.FINISHED : State.FAILED;
                    error = failure == null ? "" : String.valueOf(failure.getMessage());
                },
                underLock);
    }
}

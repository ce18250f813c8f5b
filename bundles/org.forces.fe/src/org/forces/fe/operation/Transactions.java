package org.forces.fe.operation;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Store;
import org.forces.protocol.Flags;
import org.forces.protocol.ResultCode;

/** Two-phase commit with the master CE (RFC 5810, 4.3.1.2). */
final class Transactions {
    /** A commit that the CE may still take back. */
    private record Committed(FeState before, FeState after) {}

    private final Store store;
    private final Modes modes;
    private @Nullable Draft open;
    private @Nullable Rejection failed;
    private @Nullable Committed committed;

    Transactions(Store store, Modes modes) {
        this.store = store;
        this.modes = modes;
    }

    /** Handles a message that has the AT flag, and gives its failure. */
    Optional<Rejection> run(Request request) {
        Flags flags = request.header.flags();
        try {
            if (flags.phase() == Flags.Phase.ABORT) {
                abort();
                return Optional.empty();
            }
            Draft draft = draftFor(request);
            Optional<Rejection> failure = modes.apply(request.steps, draft);
            if (failure.isPresent()) {
                spoil(flags, failure.get());
            } else if (request.commit.isPresent()) {
                commit(draft);
            }
            return failure;
        } catch (Rejection failure) {
            spoil(flags, failure);
            Modes.fail(request.steps, failure);
            return Optional.of(failure);
        }
    }

    /** A message of the transaction failed, so the transaction can only be aborted. */
    void spoil(Flags flags, Rejection failure) {
        if (flags.phase() == Flags.Phase.START) {
            forget();
        }
        open = null;
        if (failed == null) {
            failed = failure;
        }
    }

    /** On TRCOMP. */
    void complete() {
        committed = null;
    }

    /** Drops what is not committed, and keeps what is. */
    void forget() {
        open = null;
        failed = null;
        committed = null;
    }

    private Draft draftFor(Request request) throws Rejection {
        Flags flags = request.header.flags();
        if (flags.mode() == Flags.Mode.UNTIL_FAILURE || flags.mode() == Flags.Mode.CONTINUE_ON_FAILURE) {
            throw new Rejection(ResultCode.INVALID_FLAGS, "a transaction is execute-all-or-none");
        }
        if (request.commit.isPresent() && flags.phase() != Flags.Phase.END) {
            throw new Rejection(ResultCode.INVALID_FLAGS, "COMMIT needs the phase EOT or ABT");
        }
        if (flags.phase() == Flags.Phase.START) {
            forget();
            open = store.draft();
        }
        Rejection earlier = failed;
        Draft draft = open;
        if (draft == null) {
            throw earlier != null ? earlier : new Rejection(ResultCode.INVALID_FLAGS, "no transaction is open");
        }
        return draft;
    }

    private void commit(Draft draft) throws Rejection {
        FeState before = store.state();
        Draft rebased = draft.rebasedOn(before);
        store.commit(rebased);
        open = null;
        committed = new Committed(before, rebased.toState());
    }

    private void abort() throws Rejection {
        Committed done = committed;
        forget();
        if (done != null) {
            store.commit(Draft.carry(done.after(), done.before(), store.state()));
        }
    }
}

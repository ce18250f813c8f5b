package org.forces.fe.operation;

import java.util.List;
import java.util.Optional;
import org.forces.fe.state.Draft;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Store;
import org.forces.protocol.Flags;

/** The execution modes of a stand-alone Config message (RFC 5810, 4.3.1.1). Each method gives the first failure. */
final class Modes {
    private final Store store;
    private final Interpreter interpreter;

    Modes(Store store, Interpreter interpreter) {
        this.store = store;
        this.interpreter = interpreter;
    }

    Optional<Rejection> run(List<Step> steps, Flags.Mode mode) {
        return switch (mode) {
            case ALL_OR_NONE, RESERVED -> allOrNone(steps);
            case UNTIL_FAILURE -> asFarAsPossible(steps, true);
            case CONTINUE_ON_FAILURE -> asFarAsPossible(steps, false);
        };
    }

    /** Applies steps to a draft up to the first that fails. */
    Optional<Rejection> apply(List<Step> steps, Draft draft) {
        for (Step step : steps) {
            Optional<Rejection> failure = interpreter.run(step, draft, 0);
            if (failure.isPresent()) {
                return failure;
            }
        }
        return Optional.empty();
    }

    /** Gives every step a failure that is the whole message's. The cause is said once. */
    static void fail(List<Step> steps, Rejection failure) {
        steps.forEach(
                step -> step.end(failure.code(), step == steps.getFirst() ? String.valueOf(failure.getMessage()) : ""));
    }

    private Optional<Rejection> allOrNone(List<Step> steps) {
        Draft draft = store.draft();
        return apply(steps, draft).or(() -> commit(steps, draft));
    }

    /** One commit serves all steps. If the result is refused, halving finds the steps that are to blame. */
    private Optional<Rejection> asFarAsPossible(List<Step> steps, boolean stop) {
        Draft draft = store.draft();
        Optional<Rejection> first = Optional.empty();
        for (int i = 0; i < steps.size() && !(stop && first.isPresent()); i++) {
            Optional<Rejection> failure = interpreter.run(steps.get(i), draft, 0);
            first = first.or(() -> failure);
        }
        Optional<Rejection> refusal = commit(steps, draft);
        if (refusal.isEmpty() || steps.size() == 1) {
            return refusal.isEmpty() ? first : refusal;
        }
        steps.forEach(Step::forget);
        int half = steps.size() / 2;
        Optional<Rejection> early = asFarAsPossible(steps.subList(0, half), stop);
        if (stop && early.isPresent()) {
            return early;
        }
        Optional<Rejection> late = asFarAsPossible(steps.subList(half, steps.size()), stop);
        return early.or(() -> late);
    }

    private Optional<Rejection> commit(List<Step> steps, Draft draft) {
        try {
            store.commit(draft);
            return Optional.empty();
        } catch (Rejection refusal) {
            fail(steps, refusal);
            return Optional.of(refusal);
        }
    }
}

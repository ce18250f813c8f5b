package org.forces.ce;

/** Follows a long call, and can cancel it. It may be called from several threads at once. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (_, _, _) -> {};

    /** @param total 0 when it is not known */
    void report(String step, long done, long total);

    /** Asked a few times a second. Interrupting the calling thread has the same effect. */
    default boolean cancelled() {
        return false;
    }

    default void checkCancelled() throws CeException {
        if (cancelled() || Thread.currentThread().isInterrupted()) {
            throw CeException.cancelled();
        }
    }
}

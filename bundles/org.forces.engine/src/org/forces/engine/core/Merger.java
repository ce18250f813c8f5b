package org.forces.engine.core;

import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;

/** The end of a parallel section (RFC 7409, 4.2). Its setters are for use during a commit. */
public final class Merger implements Lfb {
    static final String INVALID_IN = "InvalidIn";

    /** Hears of what is invalid, on the Merger's thread. */
    public interface Listener {
        /** A part of an undecided task came by {@code InvalidIn} or was dropped in its branch. */
        void invalidPart(InvalidPart part);

        /**
         * A task with invalid parts was decided.
         *
         * @param exceptions a bit for each ExceptionID that a part had; IDs above 63 count as 0, "unrecognized"
         * @param validateErrors the same for ValidateErrorID
         */
        void invalidTask(boolean allInvalid, long exceptions, long validateErrors);
    }

    /** The ParallelMetadataSet and the error of an invalid part. It is valid only during the call. */
    public static final class InvalidPart {
        public boolean chunk;
        public int task;
        public int number;
        public int count;
        public int exceptionId;
        public int validateErrorId;
    }

    final Node node;
    final Outlet out;
    final Listener listener;

    @Nullable
    Section section;

    boolean dropAll = true;
    boolean waitForAll = true;
    long timeoutNanos = 1_000_000_000;

    public Merger(LfbContext context, Listener listener) {
        node = (Node) context;
        out = node.output("MergerOut");
        this.listener = listener;
    }

    /** Whether one invalid part drops the task, rather than being left out. */
    public void setDropAll(boolean drop) {
        dropAll = drop;
    }

    public void setWaitForAll(boolean wait) {
        waitForAll = wait;
    }

    /** How long to wait for missing parts; zero waits for ever. */
    public void setTimeoutMillis(long milliseconds) {
        timeoutNanos = milliseconds == 0 ? Node.NEVER / 4 : milliseconds * 1_000_000;
    }

    static boolean isValid(String input) {
        return !INVALID_IN.equals(input);
    }

    @Override
    public void process(Batch given) {
        Delivery batch = (Delivery) given;
        Section open = section;
        boolean valid = isValid(batch.input());
        int done = open != null && valid ? open.arriveInConvoy(batch.ids, batch.from, batch.size) : 0;
        for (int i = done; i < batch.size(); i++) {
            Descriptor packet = batch.get(i);
            if (open != null && packet.isPart()) {
                open.arrive(packet, valid);
            } else {
                node.drop(packet, DropCause.INVALID_TASK);
            }
        }
        if (open != null) {
            open.emit(false);
        }
    }

    @Override
    public void resume() {
        Section open = section;
        if (open != null && node.lane.hasMail()) {
            // The parts may be here already, behind others.
            node.resumeIn(0);
        } else if (open != null) {
            open.emit(true);
        }
    }
}

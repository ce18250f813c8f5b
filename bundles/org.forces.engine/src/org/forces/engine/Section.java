package org.forces.engine;

import java.util.Arrays;

/**
 * The open tasks between a Splitter and its Merger, which share a lane. Tasks leave in the order in which they came.
 *
 * <p>Parts read their parent's bytes, so a packet whose task is decided while parts are out cannot move on. A copy
 * stands in for it, and it is freed when the last part is back. If it is itself a part of an outer section, it then
 * goes to that Merger as a "ghost": no result, only word that the outer packet's bytes are no longer read.
 */
final class Section {
    static final int MAX_TASKS = 512;
    static final int MAX_PARTS = 4096;

    private final Splitter splitter;
    private final Merger merger;
    private final Lane lane;
    private final Task[] tasks = new Task[MAX_TASKS];
    private final Joiner joiner = new Joiner();
    private final Merger.InvalidPart invalidPart = new Merger.InvalidPart();

    // Correlators wrap, so only their differences are compared.
    private int oldest;
    private int next;
    private int partsOut;
    private int ghostsOut;

    Section(Splitter splitter, Merger merger, int firstCorrelator) {
        this.splitter = splitter;
        this.merger = merger;
        lane = merger.node.lane;
        oldest = firstCorrelator;
        next = firstCorrelator;
        Arrays.setAll(tasks, _ -> new Task());
        merger.section = this;
    }

    /** How many more tasks of so many parts may be opened. The last may go beyond the limit on parts. */
    int room(int partsEach) {
        return Math.min(
                MAX_TASKS - (next - oldest), Math.ceilDiv(Math.max(0, MAX_PARTS - partsOut - ghostsOut), partsEach));
    }

    boolean isCongested() {
        return room(1) < Transceiver.BURST || !splitter.backlog.isEmpty();
    }

    boolean isEmpty() {
        return next == oldest && partsOut == 0 && ghostsOut == 0 && splitter.backlog.isEmpty();
    }

    void open(int[] packets, int from, int count, int partsEach, boolean split) {
        long deadline = lane.now + merger.timeoutNanos;
        int first = next;
        for (int i = 0; i < count; i++) {
            task(first + i).start(packets[from + i], partsEach, split, deadline);
        }
        next = first + count;
        partsOut += count * partsEach;
    }

    void startTimer() {
        if (next != oldest) {
            merger.node.resumeIn(task(oldest).deadline - lane.now);
        }
    }

    /**
     * Takes the valid parts that begin a batch for as long as they are the usual case: unchanged copies, of tasks that
     * are open and follow each other. Says how many.
     */
    int arriveUnchanged(int[] parts, int from, int count) {
        int first = PacketStore.packet(parts[from]).task;
        int most = merger.waitForAll && first - oldest >= 0 ? Math.min(count, next - first) : 0;
        int run = 0;
        while (run < most && isUnchangedCopy(PacketStore.packet(parts[from + run]), first + run)) {
            run++;
        }
        long deadline = lane.now + merger.timeoutNanos;
        for (int i = 0; i < run; i++) {
            Task task = task(first + i);
            task.countArrival(deadline);
            task.decided = task.partsOut == 0;
        }
        partsOut -= run;
        lane.cache.releaseAll(parts, from, run);
        return run;
    }

    void arrive(Packet part, boolean valid) {
        Packet original = part.parent();
        int parts = part.ghost ? 0 : 1;
        int ghosts = part.ghost ? -1 : part.ghostsBehind;
        partsOut -= parts;
        ghostsOut += ghosts;
        if (original.superseded) {
            original.partsOut -= parts;
            original.ghostsOut += ghosts;
            if ((original.partsOut | original.ghostsOut) == 0) {
                original.superseded = false;
                original.ghost = true;
                lane.release(original);
            }
        } else {
            Task task = task(part.task);
            task.ghostsOut += ghosts;
            if (!part.ghost && !task.decided) {
                accept(task, part, valid);
                return;
            }
            task.partsOut -= parts;
        }
        if (!part.ghost) {
            merger.node.countLatePart();
        }
        lane.cache.release(part);
    }

    /** Sends on the decided tasks that no older one holds up. */
    void emit(boolean expire) {
        while (emitUntouched()) {
            Task task = task(oldest);
            if (!task.decided && !(expire && task.deadline <= lane.now)) {
                break;
            }
            oldest++;
            finish(task);
        }
        startTimer();
        if (!splitter.backlog.isEmpty() && room(1) > 0) {
            splitter.node.resumeIn(0);
        }
    }

    private Task task(int correlator) {
        return tasks[correlator & (MAX_TASKS - 1)];
    }

    /** Sends on the oldest packets for as long as they need no joining, and says whether a task is left. */
    private boolean emitUntouched() {
        Output out = merger.out;
        out.reserve(next - oldest);
        int[] ids = out.ids;
        int first = oldest;
        int run = 0;
        while (run < next - first && task(first + run).isUntouched()) {
            ids[out.size + run] = task(first + run).original;
            run++;
        }
        out.sendAll(ids, out.size, run);
        oldest = first + run;
        return oldest != next;
    }

    private static boolean isUnchangedCopy(Packet part, int correlator) {
        return part.isPart()
                && part.task == correlator
                && !part.chunk
                && part.isAsSplit()
                && !part.ghost
                && part.ghostsBehind == 0;
    }

    private void accept(Task task, Packet part, boolean valid) {
        task.countArrival(lane.now + merger.timeoutNanos);
        if (!valid) {
            reject(task, part);
        }
        if (valid && (task.split || !part.isAsSplit())) {
            task.kept.add(part.id);
        } else {
            lane.cache.release(part);
        }
        task.decided = task.partsOut == 0 || !merger.waitForAll && (valid ? !task.split : merger.dropAll);
    }

    private void reject(Task task, Packet part) {
        task.invalid++;
        invalidPart.chunk = part.chunk;
        invalidPart.task = part.task;
        invalidPart.number = part.number;
        invalidPart.count = part.count;
        invalidPart.exceptionId = (int) part.get(Metadata.EXCEPTION_ID);
        invalidPart.validateErrorId = (int) part.get(Metadata.VALIDATE_ERROR_ID);
        if (part.has(Metadata.EXCEPTION_ID)) {
            task.exceptions |= bit(invalidPart.exceptionId);
        }
        if (part.has(Metadata.VALIDATE_ERROR_ID)) {
            task.validateErrors |= bit(invalidPart.validateErrorId);
        }
        merger.listener.invalidPart(invalidPart);
    }

    private static long bit(int errorId) {
        return errorId >= 0 && errorId < Long.SIZE ? 1L << errorId : 1L;
    }

    private void finish(Task task) {
        Packet original = PacketStore.packet(task.original);
        int invalid = task.invalid + (task.decided ? 0 : task.partsOut);
        if (invalid > 0) {
            merger.listener.invalidTask(invalid == task.count, task.exceptions, task.validateErrors);
        }
        Packet result = (task.partsOut | task.ghostsOut) != 0 ? supersede(task, original) : original;
        if (invalid == task.count || invalid > 0 && merger.dropAll) {
            passOnError(task, result);
            merger.node.drop(result, task.invalid > 0 ? DropCause.INVALID_TASK : DropCause.MERGE_TIMEOUT);
        } else {
            if (task.kept.size > 0) {
                joiner.join(task, original, result);
            }
            merger.out.send(result);
        }
        for (int i = 0; i < task.kept.size; i++) {
            lane.cache.release(task.keptPart(i));
        }
        task.kept.size = 0;
    }

    /** An outer Merger counts a dropped inner task under the error that spoiled it. */
    private static void passOnError(Task task, Packet result) {
        if (task.exceptions != 0) {
            result.set(Metadata.EXCEPTION_ID, Long.numberOfTrailingZeros(task.exceptions));
        }
        if (task.validateErrors != 0) {
            result.set(Metadata.VALIDATE_ERROR_ID, Long.numberOfTrailingZeros(task.validateErrors));
        }
    }

    private Packet supersede(Task task, Packet original) {
        Packet copy = lane.cache.takeFromReserve();
        copy.standIn(original);
        original.superseded = true;
        original.partsOut = task.partsOut;
        original.ghostsOut = task.ghostsOut;
        return copy;
    }
}
